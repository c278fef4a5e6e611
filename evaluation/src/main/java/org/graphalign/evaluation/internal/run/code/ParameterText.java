package org.graphalign.evaluation.internal.run.code;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphalign.api.Parameter;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.Provider;
import org.graphalign.common.internal.plugin.RunsProgram;
import org.graphalign.evaluation.internal.config.Choice;
import org.graphalign.evaluation.internal.config.Method;

/**
 * The text that a parameter is given, which may name scripts and programs. It may hold a shell's or
 * any other language, so it is not parsed: whatever in it could be a path is looked up.
 *
 * @param isLine whether it is the command line of an outside program
 */
public record ParameterText(String text, boolean isLine) {
  private static final List<Pattern> WORDS =
      Stream.of("\"([^\"]+)\"", "'([^']+)'", "([^\\s\"'=;&|<>`]+)", "([^\\s\"'=;&|<>`(),:]+)")
          .map(Pattern::compile)
          .toList();
  // As in 'python3 -m a.b', 'java a.B' and 'matlab -batch b'.
  private static final List<String> MODULE_ENDINGS = List.of(".py", "/__main__.py", ".class", ".m");
  private static final String BEFORE_A_SCRIPT =
      "(?i)\\b((python|pypy)[\\d.]*|(ba|da|k|z)?sh|perl|ruby|node|r?script|julia|octave|lua|php|java|g?awk|papermill)"
          + "[\"']?(\\s+-\\S+(\\s+[\\d.]+)?)*[\\s=<]+([\"'][^\"']*/|[\"']|\\S*/)?";

  /** Returns the texts of a method's aligner and refiner. */
  public static List<ParameterText> of(Plugins plugins, Method method) {
    List<ParameterText> texts = new ArrayList<>();
    method.parts().forEach((kind, choice) -> texts.addAll(of(plugins, kind, choice)));
    return texts;
  }

  /** Returns the texts of a plugin, and of those that its parameters name. */
  public static List<ParameterText> of(Plugins plugins, PluginKind<?> kind, Choice choice) {
    List<Provider<?>> providers = new ArrayList<>(List.of(plugins.provider(kind, choice.id())));
    List<ParameterText> texts = new ArrayList<>();
    for (Parameter<?> parameter : plugins.declaredParameters(kind, choice.id(), choice.params())) {
      String value = choice.params().get(parameter.name());
      if (value != null && parameter.pluginKind().isPresent()) {
        providers.add(plugins.provider(parameter.pluginKind().get(), value));
      } else if (value != null && parameter.type() == String.class) {
        boolean isLine =
            providers.stream()
                .anyMatch(
                    each ->
                        each instanceof RunsProgram runs
                            && ("." + parameter.fullName()).endsWith("." + runs.lineParameter()));
        texts.add(new ParameterText(value, isLine));
      }
    }
    return texts;
  }

  /** Returns the scripts and programs that it names, but for installed interpreters and tools. */
  public List<Path> programs(Path directory) {
    List<String> words =
        WORDS.stream()
            .flatMap(word -> word.matcher(text).results().map(found -> found.group(1)))
            .distinct()
            .toList();
    List<Path> paths = resolve(List.of(directory), words).toList();
    return Stream.concat(
            paths.stream(), isLine ? lookedUp(words, paths, directory) : Stream.empty())
        .filter(file -> Files.isRegularFile(file) && isProgram(file, directory))
        .distinct()
        .toList();
  }

  /** A folder on the line may be where the rest starts from, as after 'cd' or in a search path. */
  private static Stream<Path> lookedUp(List<String> words, List<Path> paths, Path directory) {
    List<Path> starts =
        Stream.concat(Stream.of(directory), paths.stream().filter(Files::isDirectory)).toList();
    List<String> modules =
        words.stream()
            .flatMap(word -> MODULE_ENDINGS.stream().map(ending -> word.replace('.', '/') + ending))
            .toList();
    List<String> searchPath =
        List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1));
    List<Path> bins = resolve(List.of(directory), searchPath).toList();
    Stream<Path> commands =
        words.stream()
            .flatMap(word -> resolve(bins, List.of(word)).filter(Files::isExecutable).limit(1));
    return Stream.concat(Stream.concat(resolve(starts, words), resolve(starts, modules)), commands);
  }

  private boolean isProgram(Path file, Path directory) {
    if (CodeFiles.hasEnding(file) && CodeFiles.isCode(file)) {
      return true;
    }
    boolean mayRun =
        Files.isExecutable(file)
            || CodeFiles.startsAsScript(file)
            || (isLine && isInterpreted(file));
    return mayRun && !CodeFiles.isInstalled(file, directory);
  }

  /** In 'python3 al log', only its place tells the script from the file that it writes. */
  private boolean isInterpreted(Path file) {
    return Pattern.compile(BEFORE_A_SCRIPT + Pattern.quote(CodeFiles.name(file)) + "(?![\\w.-])")
        .matcher(text)
        .find();
  }

  private static Stream<Path> resolve(List<Path> folders, List<String> words) {
    List<Path> paths = new ArrayList<>();
    for (Path folder : folders) {
      for (String word : words) {
        try {
          paths.add(folder.resolve(word).normalize());
        } catch (InvalidPathException noPath) {
          // Most words are not paths.
        }
      }
    }
    return paths.stream();
  }
}
