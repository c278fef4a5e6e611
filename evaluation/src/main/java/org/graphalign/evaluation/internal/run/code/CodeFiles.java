package org.graphalign.evaluation.internal.run.code;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells code from data, and the user's own folders from those of tools. */
final class CodeFiles {
  private static final Pattern SOURCE =
      Pattern.compile(
          "(?i).+\\.(py|pyx|pxd|sage|m|mlx|r|jl|sh|bash|zsh|ksh|csh|fish|bat|cmd|ps1|pl|pm|rb|lua|tcl|awk|php"
              + "|js|mjs|cjs|ts|java|kt|kts|scala|sc|groovy|clj|c|cc|cpp|cxx|h|hh|hpp|cu|cuh|f|f90|f95"
              + "|rs|go|cs|fsx|swift|hs|ml|nim|zig|lisp|scm|rkt|exs|erl|wl|wls|mk|smk|nf)|(gnu)?makefile|snakefile");
  private static final Pattern COMPILED =
      Pattern.compile("(?i).+\\.(jar|class|exe|so|dll|dylib|pyd|pyz|oct|mex\\w*)");
  private static final Set<String> TOOLS_FOLDERS =
      Set.of(
          "site-packages",
          "dist-packages",
          "node_modules",
          "renv",
          "packrat",
          "shims",
          "__pycache__");
  private static final Set<String> ENVIRONMENT_MARKS = Set.of("pyvenv.cfg", "conda-meta");
  private static final Pattern SYSTEM = Pattern.compile("(/usr)?/(s?bin|lib\\w*|share)");

  private CodeFiles() {}

  static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  static boolean isScript(Path file) {
    return SOURCE.matcher(name(file)).matches() || (!hasEnding(file) && startsAsScript(file));
  }

  static boolean isCompiled(Path file) {
    return COMPILED.matcher(name(file)).matches();
  }

  /** Some file systems call every file executable, so that counts only without an ending. */
  static boolean isCode(Path file) {
    return isScript(file) || isCompiled(file) || (!hasEnding(file) && Files.isExecutable(file));
  }

  static boolean hasEnding(Path file) {
    return name(file).contains(".");
  }

  static boolean startsAsScript(Path file) {
    try (InputStream start = Files.newInputStream(file)) {
      return new String(start.readNBytes(2), StandardCharsets.ISO_8859_1).equals("#!");
    } catch (IOException unreadable) {
      return false;
    }
  }

  static boolean belongsToATool(Path folder) {
    return TOOLS_FOLDERS.contains(name(folder))
        || ENVIRONMENT_MARKS.stream().anyMatch(mark -> Files.exists(folder.resolve(mark)));
  }

  /** The config's folder, and those above it, are the user's whatever they look like. */
  static boolean isInstalled(Path file, Path directory) {
    return Stream.iterate(file, up -> up != null && !directory.startsWith(up), Path::getParent)
        .anyMatch(up -> SYSTEM.matcher(up.toString()).matches() || belongsToATool(up));
  }
}
