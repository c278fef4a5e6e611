package org.graphalign.store.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphalign.api.InputException;
import org.jspecify.annotations.Nullable;

/** Reads and writes {@code manifest.json}. */
final class ManifestFile {
  static final String NAME = "manifest.json";
  private static final List<String> PARTS =
      List.of(
          "format",
          "name",
          "created",
          "config",
          "config_file",
          "inputs",
          "code",
          "environment",
          "metrics",
          "references",
          "runs");

  private static final List<String> RUN_PARTS =
      List.of("key", "pair", "method", "dataset", "noise_model", "noise", "trial", "aligner");

  private ManifestFile() {}

  static boolean existsIn(Path folder) {
    return Files.exists(folder.resolve(NAME));
  }

  static Manifest read(Path folder) {
    Path file = folder.resolve(NAME);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          folder
              + ": this is no result folder, as it has no "
              + NAME
              + ". Give the folder that an experiment wrote.");
    }
    try {
      String text = Files.readString(file, StandardCharsets.UTF_8);
      requireKnownFormat(file, Json.parse(text, JsonObject.class));
      Manifest manifest = Json.parse(text, Manifest.class);
      if (!manifest.expectations().stream().allMatch(Expectation::isWhole)) {
        throw new JsonParseException("an expected score lacks a part");
      }
      return manifest;
    } catch (IOException
        | JsonParseException
        | NumberFormatException
        | ClassCastException
        | IllegalStateException
        | UnsupportedOperationException damaged) {
      throw new InputException(
          file
              + ": this file is damaged, unreadable, or not graphalign's. Move it away and run the config again, which keeps any finished runs, or choose another folder.",
          damaged);
    }
  }

  private static void requireKnownFormat(Path file, @Nullable JsonObject json) {
    if (json != null && json.has("format") && json.get("format").getAsInt() > Manifest.FORMAT) {
      throw new InputException(
          file
              + ": this folder has format "
              + json.get("format")
              + ", from a later graphalign. Upgrade to read it.");
    }
    if (json == null
        || !has(json, PARTS)
        || !json.getAsJsonArray("runs").asList().stream().allMatch(run -> has(run, RUN_PARTS))) {
      throw new JsonParseException("a part is missing");
    }
  }

  private static boolean has(JsonElement json, List<String> parts) {
    return json instanceof JsonObject object
        && parts.stream().allMatch(part -> object.has(part) && !object.get(part).isJsonNull());
  }
}
