package org.graphalign.evaluation.internal.config;

import java.util.List;
import org.graphalign.api.internal.Suggestions;

/**
 * The names that one part of a config may use for another's things.
 *
 * @param complete false if that part has a mistake, so that a name may be missing through no fault
 *     of its user
 */
record Names(String noun, List<String> known, boolean complete) {
  String check(Value value) {
    String name = value.name();
    if (complete && !known.contains(name)) {
      throw value.error(
          "there is no " + noun + " '" + name + "' here." + Suggestions.remedy(name, known));
    }
    return name;
  }
}
