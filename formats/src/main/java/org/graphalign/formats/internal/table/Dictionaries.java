package org.graphalign.formats.internal.table;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an edge's attributes as NetworkX writes them: <code>{'type': 'a', 'weight': 2}</code>. */
public final class Dictionaries {
  private static final Pattern ENTRY =
      Pattern.compile(
          "[{,]\\s*+u?['\"]([^'\"]*+)['\"]\\s*+:\\s*+(?:(?:np|numpy)\\.\\w++\\()?+(?:u?'([^']*+)'|u?\"([^\"]*+)\"|([^,})]*+))");

  private Dictionaries() {}

  public static Map<String, String> entries(String cell) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (Matcher entry = ENTRY.matcher(cell.startsWith("{") ? cell : ""); entry.find(); ) {
      int value = entry.group(2) != null ? 2 : entry.group(3) != null ? 3 : 4;
      entries.putIfAbsent(entry.group(1), entry.group(value).strip());
    }
    return entries;
  }
}
