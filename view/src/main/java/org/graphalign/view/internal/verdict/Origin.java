package org.graphalign.view.internal.verdict;

import java.util.List;

/**
 * Where an alignment came from.
 *
 * @param source what to call the source, such as its file's name
 * @param target the same for the target
 * @param maker the aligner, or the mapping's file
 * @param fromFile whether the mapping was read, so that its scores mean what its program meant, and
 *     its candidates have an order alone
 * @param remarks the aligner's notices
 * @param notices all else that the user was told on the way
 */
public record Origin(
    String source,
    String target,
    String maker,
    boolean fromFile,
    List<String> remarks,
    List<String> notices) {
  public Origin {
    remarks = List.copyOf(remarks);
    notices = List.copyOf(notices);
  }
}
