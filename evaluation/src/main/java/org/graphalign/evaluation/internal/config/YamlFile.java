package org.graphalign.evaluation.internal.config;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.graphalign.api.InputException;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.formats.internal.io.TextCursor;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Reads YAML as a tree of text. No object is ever built from it, so a tag can name no class. */
final class YamlFile {
  private static final int LONGEST = 1 << 20;
  private static final int DEEPEST = 32;

  private static final char BYTE_ORDER_MARK = 0xfeff;
  private static final char NO_BREAK_SPACE = 0xa0;

  private YamlFile() {}

  static String text(Path path) {
    return InputFile.read(
        path,
        ReadOptions.DETECT,
        file -> {
          StringBuilder text = new StringBuilder();
          if (file.text().peek() == BYTE_ORDER_MARK) {
            file.text().read();
          }
          for (int next = read(file); next >= 0; next = read(file)) {
            if (text.append((char) next).length() > LONGEST) {
              throw file.error("this is too long for a config. Give the experiment's YAML file.");
            }
          }
          return text.toString();
        });
  }

  static Value parse(Path path, String text) {
    LoadSettings settings =
        LoadSettings.builder()
            .setSchema(new CoreSchema())
            .setMaxAliasesForCollections(1000)
            .build();
    try {
      requireShallow(path, new Parse(settings).parseString(text));
      Node root =
          new Compose(settings)
              .composeString(text)
              .orElseThrow(
                  () ->
                      new InputException(
                          path + ": the config is empty. Give it 'datasets' and 'aligners'."));
      return new Value(path, "the config", root);
    } catch (MarkedYamlEngineException broken) {
      throw new InputException(
          place(path, broken.getProblemMark())
              + ": this is not valid YAML: "
              + broken.getProblem().strip()
              + remedy(text),
          broken);
    } catch (ReaderException broken) {
      long line =
          1 + text.codePoints().limit(broken.getPosition()).filter(point -> point == '\n').count();
      throw new InputException(
          InputFile.place(path, line) + ": YAML allows no control characters. Remove this one.",
          broken);
    } catch (YamlEngineException broken) {
      throw new InputException(
          path
              + ": this is not valid YAML: "
              + broken.getMessage()
              + ". Give the experiment's YAML file.",
          broken);
    }
  }

  private static String remedy(String text) {
    int space = text.indexOf(NO_BREAK_SPACE);
    return space < 0
        ? ". Check the indentation (spaces, no tabs), brackets and quotes here and just above."
        : ". Line "
            + text.substring(0, space + 1).lines().count()
            + " has a no-break space, as pasted text may: type a plain one.";
  }

  static String place(Path path, Optional<Mark> mark) {
    return InputFile.place(path, mark.map(known -> known.getLine() + 1).orElse(0));
  }

  // The composer recurses, and would overflow the stack.
  private static void requireShallow(Path path, Iterable<Event> events) {
    int depth = 0;
    for (Event event : events) {
      depth +=
          event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
      if (depth > DEEPEST) {
        throw new InputException(
            place(path, event.getStartMark())
                + ": this is nested more than "
                + DEEPEST
                + " deep. Check the brackets.");
      }
    }
  }

  private static int read(InputFile file) throws IOException {
    if (file.text().peek() == TextCursor.UNDECODABLE) {
      throw file.error(
          file.text().nextLineNumber(), "this is not UTF-8 text. Save the config as UTF-8.");
    }
    return file.text().read();
  }
}
