package org.graphalign.formats.internal.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.ByteOrderMark;
import org.graphalign.api.InputException;
import org.graphalign.api.internal.Suggestions;
import org.graphalign.common.internal.text.Words;

/**
 * A user's file, open and unpacked. Every reader starts here, so that every fault becomes one
 * message with the file and the line.
 */
public final class InputFile {
  /** The first bytes of what the Python package hands over. */
  public static final String PACKET_MAGIC = "\223GRAPHALIGN1";

  private static final List<ByteOrderMark> MARKS =
      List.of(
          ByteOrderMark.UTF_8,
          ByteOrderMark.UTF_32LE,
          ByteOrderMark.UTF_32BE,
          ByteOrderMark.UTF_16LE,
          ByteOrderMark.UTF_16BE);
  private static final int HEAD = 1024;
  private static final int ZIP_NAME_AT = 30;

  private final Path path;
  private final ReadOptions options;
  private final Unpacker unpacker;
  private final BufferedInputStream bytes;
  private final byte[] head;
  private final Charset charset;
  private final TextCursor text;
  private final Map<String, String> layout = new LinkedHashMap<>();
  private final List<String> notices = new ArrayList<>();

  private InputFile(Path path, ReadOptions options, Unpacker unpacker, BufferedInputStream bytes)
      throws IOException {
    this.path = path;
    this.options = options;
    this.unpacker = unpacker;
    this.bytes = bytes;
    bytes.mark(HEAD);
    head = bytes.readNBytes(HEAD);
    bytes.reset();
    charset = charset();
    text = new TextCursor(bytes, charset, this::undecodable);
  }

  /** Goes by a byte-order mark, or else by the most specific word. Nothing is guessed. */
  private Charset charset() {
    Encodings given = options.encodings();
    return MARKS.stream()
        .filter(mark -> head().startsWith(new String(mark.getBytes(), StandardCharsets.ISO_8859_1)))
        .map(mark -> Charset.forName(mark.getCharsetName()))
        .findFirst()
        .or(() -> given.of(path))
        .or(() -> XmlCursor.declaredEncoding(head()))
        .or(given::ofAll)
        .orElse(StandardCharsets.UTF_8);
  }

  private String undecodable() {
    return "this is not %s text. If it is text, save it as UTF-8 or name its encoding, as in --encoding %s=%s. If it is binary, export it in a format that docs/formats.md lists, such as CSV."
        .formatted(
            charset,
            path().getFileName(),
            head().startsWith("\0", 1) ? "UTF-16LE" : "windows-1252");
  }

  /** Makes something of an open file. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(InputFile file) throws IOException;
  }

  /** Opens a file, parses it and closes it. Whatever goes wrong is an {@link InputException}. */
  public static <T> T read(Path path, ReadOptions options, Parser<T> parser) {
    if (Files.isDirectory(path) && HeldFiles.find(path).isEmpty()) {
      throw new InputException(path + ": this is a folder. Name a file in it.");
    }
    Bundle bundle = Bundle.of(path);
    ReadOptions asked = bundle.part().map(part -> options.with("variable", part)).orElse(options);
    Unpacker unpacker = new Unpacker(bundle.file(), options.member().orElse(null));
    InputFile file = null;
    try (BufferedInputStream bytes = unpacker.open(asked.variable())) {
      file =
          new InputFile(
              path, unpacker.sheet().isPresent() ? asked.forSheet() : asked, unpacker, bytes);
      unpacker.sheet().ifPresent(file::describeVariable);
      if (file.head.length == 0) {
        throw file.error("the file is empty. Check the step that wrote it.");
      }
      T result = parser.parse(file);
      if (bundle.part().isPresent() && !file.layout.containsKey("variable")) {
        throw file.error(
            "this file has no named parts. Leave out "
                + Words.quote(":" + bundle.part().get())
                + ".");
      }
      // The checksum of a packed file comes last.
      bytes.transferTo(OutputStream.nullOutputStream());
      return result;
    } catch (IOException e) {
      String message = explain(e, bundle.file(), !unpacker.layers().isEmpty());
      InputException fault =
          file == null ? new InputException(path + ": " + message) : file.errorHere(message);
      fault.addSuppressed(e);
      throw fault;
    }
  }

  /** Reads a file, and passes on its notices. */
  public static <T> T read(
      Path path, ReadOptions options, Consumer<String> notices, Parser<T> parser) {
    return read(
        path,
        options,
        file -> {
          T result = parser.parse(file);
          file.notices().forEach(notices);
          return result;
        });
  }

  private static String explain(IOException fault, Path path, boolean packed) {
    if (fault instanceof BadContentException) {
      return String.valueOf(fault.getMessage());
    } else if (fault instanceof NoSuchFileException) {
      String guess = Suggestions.didYouMean(String.valueOf(path.getFileName()), siblings(path));
      return "there is no such file." + (guess.isEmpty() ? " Check the path." : guess);
    } else if (fault instanceof AccessDeniedException) {
      return "you may not read this file. Check its permissions.";
    } else if (fault instanceof EOFException) {
      return "the file is cut off. Copy or download it again.";
    }
    return packed
        ? "the packed data is damaged or cut off ("
            + fault.getMessage()
            + "). Copy or download it again."
        : "it cannot be read (" + fault.getMessage() + "). Check the path and the disk.";
  }

  private static List<String> siblings(Path path) {
    Path folder = path.toAbsolutePath().getParent();
    String[] names = folder == null ? null : folder.toFile().list();
    return names == null ? List.of() : Stream.of(names).sorted().toList();
  }

  public ReadOptions options() {
    return options;
  }

  /** Returns what follows the last dot in the innermost file's name, in lower case. */
  public String extension() {
    String name = unpacker.name().toLowerCase(Locale.ROOT);
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  /** Returns the first kilobyte, a character to a byte. */
  public String head() {
    return new String(head, StandardCharsets.ISO_8859_1);
  }

  /** Tells whether these first bytes are those of a zip that starts with a NumPy array. */
  public static boolean isNpz(String head) {
    if (!head.startsWith("PK\003\004") || head.length() < ZIP_NAME_AT) {
      return false;
    }
    int nameLength = head.charAt(ZIP_NAME_AT - 4) + (head.charAt(ZIP_NAME_AT - 3) << Byte.SIZE);
    return head.startsWith(".npy", ZIP_NAME_AT + nameLength - ".npy".length());
  }

  /** Returns the file's path without the part of it that is being read. */
  public Path path() {
    return Bundle.of(path).file();
  }

  /** Returns the content as bytes. A parser uses either this or {@link #text()}. */
  public InputStream bytes() {
    return bytes;
  }

  public TextCursor text() {
    return text;
  }

  /** Returns the text for a parser that counts lines by itself. */
  public Reader reader() {
    return text.asReader();
  }

  /** Records one fact about how the file is being read. */
  public void describe(String aspect, String value) {
    layout.put(aspect, value);
  }

  /** Records which part of a bundle is being read. */
  public void describeVariable(String name) {
    describe("variable", name);
  }

  /** Returns the facts about how the file was read. */
  public Map<String, String> layout() {
    Map<String, String> all = new LinkedHashMap<>(layout);
    if (text.line() > 0) {
      all.put("encoding", charset.name());
    }
    if (!unpacker.layers().isEmpty()) {
      all.put("packing", String.join(", ", unpacker.layers()) + " (" + unpacker.name() + ")");
    }
    return all;
  }

  /** Records something that the user should hear. */
  public void notice(String message) {
    notices.add(path + ": " + message);
  }

  public List<String> notices() {
    return List.copyOf(notices);
  }

  /** Names a line of a file. An object that stands for a file has no lines that its user knows. */
  public static String place(Path path, long line) {
    return line > 0 && HeldFiles.find(path).isEmpty() ? path + ", line " + line : path.toString();
  }

  /** Makes the exception for a fault of the whole file. */
  public InputException error(String message) {
    return new InputException(path + ": " + message);
  }

  public InputException error(long line, String message) {
    return new InputException(place(path, line) + ": " + message);
  }

  /** Makes the exception for a fault in the line that is being read. */
  public InputException errorHere(String message) {
    return error(text.line(), message);
  }
}
