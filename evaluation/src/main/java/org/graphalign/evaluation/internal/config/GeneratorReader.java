package org.graphalign.evaluation.internal.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Parameter;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.evaluation.internal.generate.Generators;

/** Reads a generated dataset, in which the generator's parameters stand among the other keys. */
record GeneratorReader(Plugins plugins) {
  /**
   * A dataset's entry, taken apart.
   *
   * @param points the graphs that the generator is asked for
   * @param rest the keys that are not the generator's parameters
   */
  record Generated(List<Grid.Point> points, Fields rest) {}

  Generated read(Value entry, Value choice) {
    String id = choice.text();
    Descriptor generator =
        choice.check(() -> plugins.provider(PluginKind.GENERATOR, id)).descriptor();
    List<Parameter<?>> declared = entry.check(() -> declared(id, firstValues(entry)));
    for (Key key : Keys.generatedDataset(generator, List.of()).keys()) {
      if (Fields.namesOf(declared).contains(key.name())) {
        throw choice.error(
            id
                + " has a parameter '"
                + key.name()
                + "', which is a dataset's own key. Rename the parameter.");
      }
    }
    List<Key> keys = declared.stream().flatMap(Key::gridByEitherName).toList();
    Fields fields = new Fields(entry, Keys.generatedDataset(generator, keys));
    List<Grid.Point> points =
        Grid.expand(entry, id, fields.only(declared), given -> declared(id, given));
    points.forEach(
        point -> entry.check(() -> new Generators(plugins).size(id, point.choice().params())));
    return new Generated(points, fields.without(declared));
  }

  private List<Parameter<?>> declared(String id, Map<String, String> given) {
    return plugins.declaredParameters(PluginKind.GENERATOR, id, given);
  }

  /** Which keys there are depends on the plugins that some of them name. */
  private static Map<String, String> firstValues(Value entry) {
    Map<String, String> values = new HashMap<>();
    entry
        .entries()
        .forEach(
            (name, field) ->
                field.value().itemsOrNone().stream()
                    .findFirst()
                    .filter(Value::isText)
                    .ifPresent(first -> values.put(name, first.text())));
    return values;
  }
}
