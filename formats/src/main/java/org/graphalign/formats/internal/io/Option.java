package org.graphalign.formats.internal.io;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.graphalign.api.InputException;
import org.graphalign.api.internal.Suggestions;

/**
 * The one declaration of an option. Its flag, its key in a config and its keyword in Python all
 * follow from it.
 *
 * @param value what the help calls its value; a switch has none
 * @param words the values that have a meaning of their own
 */
public record Option(
    String name, String value, String help, List<String> words, Set<Trait> traits) {
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "true",
          "yes",
          "false",
          "no",
          "\t",
          "tab",
          "\\t",
          "tab",
          ",",
          "comma",
          ";",
          "semicolon",
          " ",
          "space",
          "|",
          "pipe",
          ".",
          "point");

  /** What sets an option apart. */
  public enum Trait {
    /** It takes nothing but its words. */
    CLOSED,
    /** Its value is a file, unless it is one of its words. */
    FILE,
    /** With "source-" or "target-" before it, it holds for one graph. */
    SIDED,
    /** It may be given several times, which makes a list with commas. */
    REPEATED,
    /** The help leaves it out. */
    HIDDEN
  }

  public static Option of(String name, String value, String help, String... words) {
    return new Option(name, value, help, List.of(words), Set.of());
  }

  public static Option file(String name, String help, String... words) {
    return of(name, "FILE", help, words).with(Trait.FILE);
  }

  public static Option choice(String name, String help, String... words) {
    return of(name, String.join("|", words), help, words).with(Trait.CLOSED);
  }

  public static Option toggle(String name, String help) {
    return of(name, "", help, "yes", "no").with(Trait.CLOSED);
  }

  public Option with(Trait trait) {
    return new Option(name, value, help, words, Sets.union(traits, Set.of(trait)));
  }

  public Option sided() {
    return with(Trait.SIDED);
  }

  public Option forSide(String side) {
    return new Option(side + "-" + name, value, help, words, traits).with(Trait.HIDDEN);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public String flag() {
    return "--" + name;
  }

  /** Returns a value in its usual spelling, or refuses it. */
  public String checked(String given) {
    if (!is(Trait.CLOSED)) {
      return given;
    }
    String word = given.toLowerCase(Locale.ROOT);
    String choice = SYNONYMS.getOrDefault(word, word);
    if (!words.contains(choice)) {
      throw new InputException(
          name + " cannot be '" + given + "'." + Suggestions.remedy(word, words));
    }
    return choice;
  }
}
