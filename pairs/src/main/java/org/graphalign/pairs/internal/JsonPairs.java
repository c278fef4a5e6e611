package org.graphalign.pairs.internal;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.graphalign.api.InputException;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Limits;
import org.graphalign.formats.internal.io.TokenLimit;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.Weights;

/**
 * Reads pairs in JSON: the objects that {@code align} writes, or Python's dict or list of pairs.
 */
final class JsonPairs {
  private static final int LOOK_AHEAD = 256;
  private static final Pattern START =
      Pattern.compile("\\s*+(\\[\\s*+(\\{\\s*+\"|\\[|]\\s*+$)|\\{\\s*+\"[^\"]*+\"\\s*+:)");
  private static final List<String> FIELDS = List.of("source", "target", "score", "weight");

  private final InputFile file;
  private final PairReading reading;
  private final PairReader.Visitor visitor;
  private final TokenLimit limit;
  private final JsonReader json;
  private final Weights weights;

  JsonPairs(InputFile file, PairReading reading, PairReader.Visitor visitor) {
    this.file = file;
    this.reading = reading;
    this.visitor = visitor;
    limit = new TokenLimit(file.reader());
    json = new JsonReader(limit);
    weights = new Weights(file);
  }

  static boolean recognises(InputFile file) throws IOException {
    return START.matcher(file.text().lookAhead(LOOK_AHEAD)).lookingAt();
  }

  void read() throws IOException {
    try {
      if (json.peek() == JsonToken.BEGIN_OBJECT) {
        json.beginObject();
        while (json.hasNext()) {
          visit(Map.of("source", json.nextName(), "target", value()));
        }
        json.endObject();
      } else {
        json.beginArray();
        while (json.hasNext()) {
          visit(json.peek() == JsonToken.BEGIN_ARRAY ? readList() : readObject());
        }
        json.endArray();
      }
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw unexpected();
      }
    } catch (MalformedJsonException | IllegalStateException e) {
      throw unexpected();
    }
  }

  private InputException unexpected() {
    return file.error(
        "the JSON is not as expected at "
            + Words.quote(json.getPath())
            + ". Write [{\"source\": \"a\", \"target\": \"x\"}, ...].");
  }

  private String value() throws IOException {
    limit.nextToken();
    return Limits.checked(json.nextString());
  }

  private Map<String, String> readList() throws IOException {
    Map<String, String> fields = new HashMap<>();
    json.beginArray();
    for (int at = 0; at < FIELDS.indexOf("weight") && json.hasNext(); at++) {
      fields.put(FIELDS.get(at), value());
    }
    json.endArray();
    return fields;
  }

  private Map<String, String> readObject() throws IOException {
    Map<String, String> fields = new HashMap<>();
    json.beginObject();
    while (json.hasNext()) {
      fields.put(json.nextName(), value());
      fields.keySet().retainAll(FIELDS);
    }
    json.endObject();
    return fields;
  }

  private void visit(Map<String, String> fields) {
    String source = fields.get("source");
    String target = fields.get("target");
    if (source == null || target == null) {
      throw file.error(
          "the pair before " + json.getPath() + " lacks a \"source\" or a \"target\". Add it.");
    }
    String number = fields.getOrDefault("weight", fields.getOrDefault("score", ""));
    visitor.visit(
        source,
        target,
        reading.role() == PairReading.Role.PRIOR
            ? PriorColumns.weight(weights.parse(number, 0), reading.values())
            : new Numbers(file).parse(number));
  }
}
