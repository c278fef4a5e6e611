package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands on the files of a temporary folder. */
abstract class AtTheCommandLine {
  @TempDir Path folder;

  record Result(int status, String out, String err) {
    JsonObject json() {
      assertThat(status).as(err).isZero();
      return JsonParser.parseString(out).getAsJsonObject();
    }

    double accuracy() {
      Matcher line = Pattern.compile("accuracy: ([\\d.]+)").matcher(err);
      assertThat(line.find()).as(err).isTrue();
      return Double.parseDouble(line.group(1));
    }
  }

  /**
   * A word that starts with '@' is a file in the test's folder. Each '?' is the next path, which
   * may hold spaces.
   */
  Result run(String words, Path... paths) {
    Iterator<Path> next = List.of(paths).iterator();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args =
        Stream.of(words.split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .map(word -> word.equals("?") ? next.next().toString() : word)
            .toArray(String[]::new);
    int status =
        new CommandLine(new Shell(new PrintWriter(out), new PrintWriter(err), false)).execute(args);
    return new Result(status, out.toString(), err.toString());
  }

  void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }
}
