package org.graphalign.evaluation.internal.config;

import java.util.stream.Stream;
import org.graphalign.api.Parameter;

/** The declaration of one key of a config. */
public final class Key {
  private final String name;
  private final Form form;
  private final String help;
  private final boolean required;

  Key(String name, Form form, String help) {
    this(name, form, help, false);
  }

  private Key(String name, Form form, String help, boolean required) {
    this.name = name;
    this.form = form;
    this.help = help;
    this.required = required;
  }

  static Key of(Parameter<?> parameter) {
    return new Key(parameter.name(), new Form.Typed(parameter), parameter.help());
  }

  /** Declares a parameter whose value may be a list, which is a grid. */
  static Key grid(Parameter<?> parameter) {
    return new Key(
        parameter.name(), new Form.OneOrMore(new Form.Typed(parameter)), parameter.help());
  }

  /** Declares the same under each of its names. */
  static Stream<Key> gridByEitherName(Parameter<?> parameter) {
    return Stream.of(parameter.name(), parameter.fullName())
        .distinct()
        .map(name -> new Key(name, grid(parameter).form(), parameter.help()));
  }

  static Key text(String name, String help) {
    return new Key(name, new Form.Text(), help);
  }

  Key required() {
    return new Key(name, form, help, true);
  }

  public String name() {
    return name;
  }

  Form form() {
    return form;
  }

  String help() {
    return help;
  }

  boolean isRequired() {
    return required;
  }
}
