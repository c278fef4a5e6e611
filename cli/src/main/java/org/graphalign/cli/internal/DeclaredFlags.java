package org.graphalign.cli.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.graphalign.formats.internal.io.Option;
import org.graphalign.pairs.internal.PairSpec;

/** The flags that follow from declared options, and the values that they were given. */
final class DeclaredFlags {
  private final List<Option> options;
  private final Map<String, String> values = new HashMap<>();

  DeclaredFlags(List<List<Option>> groups) {
    options = groups.stream().flatMap(List::stream).toList();
  }

  List<Option> options() {
    return options;
  }

  void set(Option option, String value) {
    if (values.containsKey(option.name()) && !option.is(Option.Trait.REPEATED)) {
      throw new InputException(option.flag() + " is given twice. Keep one.");
    }
    values.merge(option.name(), value, (earlier, later) -> earlier + "," + later);
  }

  Map<String, String> values() {
    return values;
  }

  /**
   * Returns the pair. The operands are its two graphs unless they are combined, and then the files
   * that are named here.
   */
  PairSpec pair(List<String> operands, String... furtherOperands) {
    Map<String, String> keys = new HashMap<>(values);
    if (!values.containsKey("combined")) {
      Arguments.requireOperands(
          operands,
          Stream.concat(Stream.of("SOURCE", "TARGET"), Stream.of(furtherOperands))
              .toArray(String[]::new));
      keys.put("source", operands.get(0));
      keys.put("target", operands.get(1));
    } else if (operands.size() > furtherOperands.length) {
      throw new InputException("--combined holds both graphs. Leave out SOURCE and TARGET.");
    } else {
      Arguments.requireOperands(operands, furtherOperands);
    }
    return PairSpec.parse(
        keys,
        Path.of(""),
        operands.stream()
            .skip((long) operands.size() - furtherOperands.length)
            .map(Path::of)
            .toArray(Path[]::new));
  }
}
