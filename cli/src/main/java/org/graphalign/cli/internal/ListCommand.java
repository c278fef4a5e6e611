package org.graphalign.cli.internal;

import com.beust.jcommander.Parameters;
import com.beust.jcommander.ParametersDelegate;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Input;
import org.graphalign.api.InputException;
import org.graphalign.api.Parameter;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.internal.Family;
import org.graphalign.api.internal.Suggestions;
import org.graphalign.pairs.internal.catalogue.Entry;

/** Shows what is installed, from each plugin's own declaration. */
@Parameters(
    commandNames = "list",
    commandDescription =
        "List the aligners and other plugins, or describe one with its parameters.")
final class ListCommand implements Command {
  @com.beust.jcommander.Parameter(description = "[ID]")
  private List<String> operands = new ArrayList<>();

  @ParametersDelegate private PluginOptions pluginOptions = new PluginOptions();

  @Override
  public int run(Terminal terminal) {
    Map<String, List<Descriptor>> kinds =
        declarations(pluginOptions.load(terminal), operands.isEmpty() ? "" : operands.get(0));
    if (operands.isEmpty()) {
      listAll(kinds, terminal.out());
    } else {
      Arguments.requireOperands(operands, "ID");
      describe(operands.get(0), kinds, terminal.out());
    }
    return DONE;
  }

  /**
   * An id that is asked for, such as {@code hits@30}, takes the place of its family's usual one.
   */
  private static Map<String, List<Descriptor>> declarations(Plugins plugins, String asked) {
    Map<String, List<Descriptor>> kinds = new LinkedHashMap<>();
    for (PluginKind<?> kind : PluginKind.all()) {
      kinds.put(
          kind.toString(),
          plugins.providers(kind).stream()
              .map(provider -> Family.memberOf(provider, asked).orElse(provider).descriptor())
              .toList());
    }
    kinds.values().removeIf(List::isEmpty);
    return kinds;
  }

  private static void listAll(Map<String, List<Descriptor>> kinds, PrintWriter out) {
    kinds.forEach(
        (kind, descriptors) -> {
          out.println(Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + "s");
          Map<String, String> rows = new LinkedHashMap<>();
          descriptors.forEach(descriptor -> rows.put(descriptor.id(), descriptor.description()));
          Help.columns(rows, out);
          out.println();
        });
    out.println("Datasets");
    Map<String, String> datasets = new LinkedHashMap<>();
    Entry.all().forEach(dataset -> datasets.put(dataset.name(), dataset.summary()));
    Help.columns(datasets, out);
    out.println();
    out.println("'graphalign list ID' gives the parameters and the paper of one.");
  }

  private static void describe(String id, Map<String, List<Descriptor>> kinds, PrintWriter out) {
    List<String> ids =
        Stream.concat(
                kinds.values().stream().flatMap(List::stream).map(Descriptor::id),
                Entry.all().stream().map(Entry::name))
            .distinct()
            .toList();
    if (!ids.contains(id)) {
      throw new InputException("nothing has the id '" + id + "'." + Suggestions.remedy(id, ids));
    }
    kinds.forEach(
        (kind, descriptors) ->
            descriptors.stream()
                .filter(each -> each.id().equals(id))
                .forEach(each -> describe(kind, each, out)));
    Entry.all().stream()
        .filter(dataset -> dataset.name().equals(id))
        .forEach(
            dataset -> {
              out.println(id + " (dataset): " + dataset.summary());
              dataset
                  .downloads()
                  .forEach(
                      file -> file.addresses().forEach(address -> out.println("From: " + address)));
            });
  }

  private static void describe(String kind, Descriptor descriptor, PrintWriter out) {
    out.println(descriptor.id() + " (" + kind + "): " + descriptor.description());
    if (!descriptor.inputs().isEmpty()) {
      out.println(
          "Uses: "
              + descriptor.inputs().stream().map(Input::label).collect(Collectors.joining(", ")));
    }
    descriptor.citations().forEach(citation -> out.println("Cite: " + citation));
    Map<String, String> rows = new LinkedHashMap<>();
    descriptor.parameters().forEach(parameter -> rows.put(parameter.name(), explain(parameter)));
    out.println(rows.isEmpty() ? "No parameters." : "Parameters:");
    Help.columns(rows, out);
    out.println();
  }

  private static <T> String explain(Parameter<T> parameter) {
    String preset =
        parameter
            .defaultValue()
            .map(value -> "default " + parameter.format(value))
            .orElse("required");
    String parts =
        parameter
            .pluginKind()
            .map(
                kind ->
                    " The "
                        + kind
                        + "'s own parameters go in the same list, as "
                        + parameter.name()
                        + ".NAME, or as NAME if no other has it.")
            .orElse("");
    return parameter.help() + parts + " [" + parameter.allowedValues() + "; " + preset + "]";
  }
}
