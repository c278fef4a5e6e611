package org.graphalign.evaluation.internal.config;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphalign.evaluation.internal.memory.ByteSize;

/**
 * Reads a config's {@code slurm} section. Slurm lets an option overrule a key, so an option that
 * sets the CPUs or the memory does that for our threads and limits too.
 */
final class SlurmReader {
  // Like every GNU program, sbatch takes any unique start of a long option.
  private static final Pattern CPUS = option("-c\\s*|--cpus-per-t(?:a|as|ask)?[=\\s]+", "\\d+");
  private static final Pattern MEMORY = option("--mem[=\\s]+", "\\w+");
  private static final Pattern MEMORY_PER_CPU = option("--mem-per-c(?:p|pu)?[=\\s]+", "\\w+");

  private SlurmReader() {}

  private static Pattern option(String name, String value) {
    return Pattern.compile("(?:" + name + ")[\"']?(" + value + ")[\"']?");
  }

  static SlurmSettings defaults() {
    return new SlurmSettings(
        Keys.SHARDS.defaultValue().orElseThrow(),
        Keys.MAX_RUNNING.defaultValue().orElseThrow(),
        null,
        null,
        null,
        null,
        Keys.CPUS.defaultValue().orElseThrow(),
        List.of());
  }

  static SlurmSettings read(Value section) {
    Fields fields = new Fields(section, Keys.SLURM_SETTINGS);
    List<Value> options =
        fields
            .find(Keys.OPTIONS)
            .filter(list -> !list.isEmptyList())
            .map(Value::items)
            .orElse(List.of());
    Optional<Value> whole = last(options, MEMORY);
    Optional<Value> perCpu = last(options, MEMORY_PER_CPU);
    Optional<Long> asked = fields.find(Keys.MEMORY).map(SlurmReader::memory);
    if (perCpu.isPresent() && (whole.isPresent() || asked.isPresent())) {
      throw perCpu
          .get()
          .error("Slurm takes the memory of a job or that of each CPU, but not both. Keep one.");
    }
    int cpus = fields.get(Keys.CPUS);
    return new SlurmSettings(
        fields.get(Keys.SHARDS),
        fields.get(Keys.MAX_RUNNING),
        fields.find(Keys.PARTITION).map(Value::name).orElse(null),
        fields
            .find(Keys.TIME)
            .map(value -> value.parse(text -> Durations.parseAsSlurm(Keys.TIME.name(), text)))
            .orElse(null),
        (whole.isPresent() ? whole.flatMap(SlurmReader::size) : asked).orElse(null),
        perCpu.flatMap(SlurmReader::size).orElse(null),
        last(options, CPUS).map(value -> value.as(Keys.CPUS)).orElse(cpus),
        options.stream()
            .map(SlurmReader::checked)
            .filter(CPUS.asMatchPredicate().negate())
            .toList());
  }

  /** Returns the value of the last option of this kind. */
  private static Optional<Value> last(List<Value> options, Pattern kind) {
    Optional<Value> found = Optional.empty();
    for (Value option : options) {
      Matcher parts = kind.matcher(option.name());
      if (parts.matches()) {
        found = Optional.of(option.withText(parts.group(1)));
      }
    }
    return found;
  }

  private static long memory(Value value) {
    return size(value)
        .filter(bytes -> bytes >= ByteSize.LEAST && value.text().matches("\\d+"))
        .orElseGet(() -> value.parse(text -> ByteSize.parse("'memory'", text)));
  }

  private static Optional<Long> size(Value value) {
    return ByteSize.ofSlurm(value.text());
  }

  private static String checked(Value value) {
    String option = value.name();
    if (!option.matches("--?[A-Za-z].*")) {
      throw value.error("'" + option + "' is no option of sbatch. Write it as in --account=lab.");
    }
    if (option.matches("(--array|--wrap|-a)\\b.*|-a\\d.*")) {
      throw value.error(
          "'"
              + option
              + "' would replace the jobs. Set their number with 'shards', and how many run at once with 'max-running'.");
    }
    return option;
  }
}
