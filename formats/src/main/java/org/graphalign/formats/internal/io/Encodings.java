package org.graphalign.formats.internal.io;

import com.google.common.base.Splitter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graphalign.api.InputException;
import org.graphalign.common.internal.text.Words;

/**
 * What the user has said of the encodings: {@code NAME} for all files, {@code FILE=NAME} for one.
 */
public record Encodings(Optional<Charset> ofAll, Map<Path, Charset> byFile) {
  static final Encodings UNSAID = new Encodings(Optional.empty(), Map.of());

  /** Reads a list with commas between its entries. */
  public static Encodings parse(String list) {
    Optional<Charset> ofAll = Optional.empty();
    Map<Path, Charset> byFile = new HashMap<>();
    String pending = "";
    for (String part : Splitter.on(',').omitEmptyStrings().split(list)) {
      String entry = pending + part;
      int sign = entry.lastIndexOf('=');
      pending = "";
      if (sign >= 0) {
        byFile.put(
            Bundle.of(Bundle.path(entry.substring(0, sign))).file(),
            charset(entry.substring(sign + 1)));
      } else if (list.endsWith(entry)
          || (entry.matches("\\w[\\w-]*") && Charset.isSupported(entry))) {
        ofAll = Optional.of(charset(entry));
      } else {
        // A file's name may hold commas too.
        pending = entry + ",";
      }
    }
    return new Encodings(ofAll, byFile);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException unknown) {
      throw new InputException(
          "there is no encoding '" + name + "'. Give one such as UTF-8, UTF-16 or windows-1252.",
          unknown);
    }
  }

  /** Finds the input that each entry names, by its whole path or by the end of it. */
  public Encodings among(List<Path> inputs) {
    List<Path> files = inputs.stream().map(Encodings::whole).distinct().toList();
    Map<Path, Charset> found = new HashMap<>();
    byFile.forEach((named, charset) -> found.put(find(named, files), charset));
    return new Encodings(ofAll, found);
  }

  private static Path find(Path named, List<Path> files) {
    Path end = Path.of(named.normalize().toString().replaceFirst("^(\\.\\.[/\\\\])+", ""));
    List<Path> fitting =
        files.contains(whole(named))
            ? List.of(whole(named))
            : files.stream().filter(file -> file.endsWith(end)).toList();
    if (fitting.size() != 1) {
      throw new InputException(
          "--encoding names %s, which is %s of the inputs. Give the path of one: %s."
              .formatted(
                  Words.quote(named.toString()),
                  fitting.isEmpty() ? "none" : "more than one",
                  files.stream().map(Path::toString).collect(Collectors.joining(", "))));
    }
    return fitting.get(0);
  }

  private static Path whole(Path path) {
    return Bundle.of(path).file().toAbsolutePath().normalize();
  }

  /** Returns the encoding of this very file, once {@link #among} has found it. */
  Optional<Charset> of(Path file) {
    return Optional.ofNullable(byFile.get(whole(file)));
  }
}
