package org.graphalign.evaluation.internal.config;

import java.util.List;
import org.graphalign.api.Parameter;
import org.graphalign.api.PluginKind;

/** What a key's value looks like. */
sealed interface Form {
  /** One typed value, with a default and a range. */
  record Typed(Parameter<?> parameter) implements Form {}

  /** Any one word, number or line. */
  record Text() implements Form {}

  /** One of these words. */
  record Words(List<String> words) implements Form {}

  /** The id of a plugin. */
  record PluginId(PluginKind<?> kind) implements Form {}

  /** The parameters of the plugin that a neighbouring key names, each of which may be a grid. */
  record Params(PluginKind<?> kind, String idKey) implements Form {}

  /** A dataset from any generator, among whose keys are that generator's parameters. */
  record Generated() implements Form {}

  /** Keys that the config chooses, each with a section of parameters. */
  record ByName() implements Form {}

  /** A list, or one item that stands for a list of one. */
  record OneOrMore(Form item) implements Form {}

  /** Any of several forms. */
  record Either(List<Form> forms) implements Form {}

  /**
   * Keys with their values.
   *
   * @param what the section in plain words, for messages
   */
  record Section(String what, List<Key> keys) implements Form {}
}
