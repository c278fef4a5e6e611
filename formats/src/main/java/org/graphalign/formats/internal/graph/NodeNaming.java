package org.graphalign.formats.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.jspecify.annotations.Nullable;

/** Decides whether a file's nodes go by their ids or by one of their attributes. */
final class NodeNaming {
  private static final List<String> NAME_LIKE =
      List.of(
          "name",
          "label",
          "id",
          "shared name",
          "shared_name",
          "SUID",
          "canonicalName",
          "id_original",
          // What igraph and NetworkX note when they convert each other's graphs.
          "_nx_name",
          "nxname",
          "igraphnxname",
          "_igraph_index");

  private final InputFile file;
  private final AttributeColumns attributes;
  private final List<String> unwanted = new ArrayList<>();
  private final Set<String> kept = new HashSet<>();
  private List<String> preferred = List.of();
  private @Nullable UnaryOperator<String> aliasOfId;

  NodeNaming(InputFile file, AttributeColumns attributes) {
    this.file = file;
    this.attributes = attributes;
  }

  static boolean isNameLike(String attribute) {
    return NAME_LIKE.contains(attribute);
  }

  /** Names the nodes by the first of these attributes that tells them all apart. */
  void prefer(String... attributeNames) {
    preferred = List.of(attributeNames);
  }

  /** Says that an attribute may give names, but says nothing else about the nodes. */
  void keepOut(String attribute) {
    unwanted.add(attribute);
  }

  /** Says that an attribute is no name, whatever it is called. */
  void keepIn(String attribute) {
    kept.add(attribute);
  }

  /** Lets the files that come with the graph call a node by this function of its id too. */
  void allowAlias(UnaryOperator<String> ofId) {
    aliasOfId = ofId;
  }

  /**
   * Returns the aliases of the nodes in this order, or none unless they are a second set of names.
   */
  List<String> aliases(NameTable ids, int[] order, List<String> names) {
    if (aliasOfId == null) {
      return List.of();
    }
    List<String> aliases = Arrays.stream(order).mapToObj(ids::name).map(aliasOfId).toList();
    return aliases.equals(names) || Set.copyOf(aliases).size() < aliases.size()
        ? List.of()
        : aliases;
  }

  /** Returns the names, numbered as the ids are, and takes them out of the attributes. */
  NameTable choose(NameTable ids) {
    NameTable names =
        file.options().names().map(asked -> asAsked(asked, ids)).orElseGet(() -> asPreferred(ids));
    // A second name is no attribute: through it, an aligner would see the names.
    NAME_LIKE.stream()
        .filter(name -> !kept.contains(name) && attributes.asNames(name, ids.size()).isPresent())
        .forEach(attributes::remove);
    unwanted.forEach(attributes::remove);
    // Cytoscape's serial number says nothing, even where some node lacks it.
    attributes.remove("SUID");
    return names;
  }

  private NameTable asAsked(String attribute, NameTable ids) {
    Optional<NameTable> names = take(attribute, ids);
    if (names.isPresent() || attribute.equals("id")) {
      return names.orElse(ids);
    } else if (file.options().namesAreOptional() && !attributes.names().contains(attribute)) {
      file.notice(
          "it has no attribute "
              + Words.quote(attribute)
              + ", so its nodes go by their usual names.");
      return asPreferred(ids);
    }
    throw file.error(
        "no attribute "
            + Words.quote(attribute)
            + " gives every node a name of its own. "
            + (attributes.names().isEmpty()
                ? "The file has no node attributes: leave out --names."
                : "Give --names id, or one of " + Words.list(attributes.names()) + "."));
  }

  private NameTable asPreferred(NameTable ids) {
    Optional<NameTable> names =
        preferred.stream().flatMap(attribute -> take(attribute, ids).stream()).findFirst();
    if (names.isEmpty()) {
      preferred.stream()
          .filter(attributes.names()::contains)
          .findFirst()
          .ifPresent(
              attribute ->
                  file.notice(
                      "the nodes go by their ids, since "
                          + Words.quote(attribute)
                          + " is missing or the same for some of them."));
    }
    return names.orElse(ids);
  }

  private Optional<NameTable> take(String attribute, NameTable ids) {
    return attributes
        .asNames(attribute, ids.size())
        .map(
            values -> {
              NameTable names = new NameTable();
              values.forEach(names::add);
              attributes.remove(attribute);
              file.describe("names", attribute);
              return names;
            });
  }
}
