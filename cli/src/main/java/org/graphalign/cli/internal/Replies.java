package org.graphalign.cli.internal;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphalign.formats.internal.write.MappingWriter;
import org.graphalign.formats.internal.write.MappingWriter.Match;
import org.graphalign.view.internal.verdict.Verdict;

/**
 * What the resident JVM tells Python about one request. A reply is a line with a mark, and then a
 * JSON array of its kind and its value. Whatever else the process prints, as native code may, does
 * no harm.
 */
final class Replies implements Caller {
  private static final Gson GSON =
      new GsonBuilder().serializeSpecialFloatingPointValues().disableHtmlEscaping().create();
  // Python's texts may hold half of a pair, which UTF-8 cannot.
  private static final Pattern SURROGATE = Pattern.compile("\\p{Cs}");

  private final String mark;
  private final OutputStream out;
  private final Optional<String> earlierAnswer;

  Replies(String mark, OutputStream out, Optional<String> earlierAnswer) {
    this.earlierAnswer = earlierAnswer;
    this.mark = mark;
    this.out = out;
  }

  void begun() {
    send("begun", true);
  }

  void ended(int status, String output) {
    send("ended", List.of(status, output));
  }

  /** Returns a writer whose text is passed on at each flush and at each line's end. */
  PrintWriter progress() {
    return new PrintWriter(
        new StringWriter() {
          @Override
          public void flush() {
            String text = toString();
            getBuffer().setLength(0);
            if (!text.isEmpty()) {
              send("progress", text);
            }
          }
        },
        true);
  }

  @Override
  public String worded(String message) {
    return Keywords.inPlaceOfFlags(message);
  }

  @Override
  public void notice(String message) {
    send("notice", worded(message));
  }

  @Override
  public void failed(String message) {
    send("failed", worded(message));
  }

  @Override
  public void aligned(List<Match> rows, AlignSummary summary, String answer) {
    StringWriter text = new StringWriter();
    Map<String, Object> figures = summary.print(new PrintWriter(text));
    send(
        "aligned",
        Map.of(
            "sources", rows.stream().map(Match::source).toArray(String[]::new),
            "targets", rows.stream().map(Match::target).toArray(String[]::new),
            "scores",
                rows.stream().mapToDouble(row -> MappingWriter.rounded(row.score())).toArray(),
            "text", worded(text.toString()),
            "figures", figures,
            "answer", answer));
  }

  @Override
  public Optional<String> earlierAnswer() {
    return earlierAnswer;
  }

  @Override
  public void judged(Verdict verdict) {
    send("judged", Map.of("text", verdict.text(), "html", verdict.html()));
  }

  @Override
  public void swept(Path folder) {
    send("swept", folder.toAbsolutePath().toString());
  }

  private synchronized void send(String kind, Object value) {
    StringBuilder line = new StringBuilder("\n").append(mark);
    GSON.toJson(List.of(kind, value), line);
    String text = line.append('\n').toString();
    if (text.chars().anyMatch(unit -> Character.isSurrogate((char) unit))) {
      text = SURROGATE.matcher(text).replaceAll(half -> escaped(half.group().charAt(0)));
    }
    try {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String escaped(char unit) {
    return Matcher.quoteReplacement(String.format(Locale.ROOT, "\\u%04x", (int) unit));
  }
}
