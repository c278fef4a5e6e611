package org.graphalign.api.internal;

import java.util.Optional;
import java.util.regex.Pattern;
import org.graphalign.api.Provider;

/** A provider that also stands for the ids {@code STEM@1}, {@code STEM@2} and so on. */
public interface Family {
  /** Returns what comes before the {@code @}. */
  String stem();

  /** Returns the provider for a number. Its implementation may ask for its descriptor. */
  Provider<?> member(int number);

  /** Returns what the members' ids match. */
  default Pattern ids() {
    return Pattern.compile("^" + stem() + "@[1-9][0-9]{0,8}$");
  }

  /** Returns the member with this id, if the provider is a family that has one. */
  static Optional<Provider<?>> memberOf(Provider<?> provider, String id) {
    return provider instanceof Family family && family.ids().matcher(id).matches()
        ? Optional.of(family.member(numberIn(id)))
        : Optional.empty();
  }

  /** Returns the number in a member's id. */
  static int numberIn(String id) {
    return Integer.parseInt(id.substring(id.indexOf('@') + 1));
  }
}
