package org.graphalign.extra.internal.lightea;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.Arcs;
import org.graphalign.api.Graph;
import org.graphalign.numerics.internal.Capacity;
import org.graphalign.numerics.internal.SparseEntries;
import org.graphalign.numerics.internal.SparseMatrix;

/**
 * The distinct triples of both graphs, each also backwards under a relation of its own. The
 * target's nodes and relations are numbered after the source's.
 */
final class Triples {
  /** For each head, its tails and relations, as {@link #pack}ed and in ascending order. */
  private final long[][] ofHead;

  private final int relationCount;

  Triples(Graph source, Graph target) {
    Arcs first = source.arcs();
    Arcs second = target.arcs();
    int nodes = source.nodeCount() + target.nodeCount();
    Capacity.requireArray(
        4L * first.count() + 4L * second.count() + nodes,
        "lightea's triples",
        "Use smaller graphs.");
    relationCount = relationCount(first) + relationCount(second);
    int[] counts = new int[nodes];
    visit(first, second, source.nodeCount(), (head, relation, tail) -> counts[head]++);
    ofHead = new long[nodes][];
    Arrays.setAll(ofHead, head -> new long[counts[head]]);
    visit(
        first,
        second,
        source.nodeCount(),
        (head, relation, tail) -> ofHead[head][--counts[head]] = pack(tail, relation));
    Arrays.setAll(ofHead, head -> Arrays.stream(ofHead[head]).sorted().distinct().toArray());
  }

  private static int relationCount(Arcs arcs) {
    return 2 * Math.max(1, arcs.typeNames().size());
  }

  private static void visit(Arcs first, Arcs second, int sourceCount, Visitor visitor) {
    visit(first, 0, 0, visitor);
    visit(second, sourceCount, relationCount(first), visitor);
  }

  private static void visit(Arcs arcs, int firstNode, int firstRelation, Visitor visitor) {
    for (int arc = 0; arc < arcs.count(); arc++) {
      int from = firstNode + arcs.from(arc);
      int to = firstNode + arcs.to(arc);
      int relation = firstRelation + 2 * arcs.type(arc);
      visitor.visit(from, relation, to);
      visitor.visit(to, relation + 1, from);
      if (!arcs.isDirected()) {
        visitor.visit(to, relation, from);
        visitor.visit(from, relation + 1, to);
      }
    }
  }

  private static long pack(int tail, int relation) {
    return (long) tail << 32 | relation;
  }

  int nodeCount() {
    return ofHead.length;
  }

  int relationCount() {
    return relationCount;
  }

  /** Returns the number of triples that leave a node. */
  int count(int head) {
    return ofHead[head].length;
  }

  int tail(int head, int k) {
    return (int) (ofHead[head][k] >>> 32);
  }

  int relation(int head, int k) {
    return (int) ofHead[head][k];
  }

  /** Returns the counts of triples between nodes, with twice a node's own on the diagonal. */
  SparseMatrix nodesFromNodes() {
    SparseEntries entries = new SparseEntries();
    for (int head = 0; head < nodeCount(); head++) {
      int k = 0;
      for (; k < count(head) && tail(head, k) <= head; k++) {
        entries.add(head, tail(head, k), tail(head, k) == head ? 0 : 1);
      }
      entries.add(head, head, 2.0 * count(head));
      for (; k < count(head); k++) {
        entries.add(head, tail(head, k), 1);
      }
    }
    return entries.toMatrix(nodeCount(), nodeCount());
  }

  /** Returns a matrix with 1 where a relation has a node as a head. */
  SparseMatrix relationsFromHeads() {
    return incidence(0).transposed();
  }

  /** Returns a matrix with 1 where a node is a tail of a relation, and so a head of its reverse. */
  SparseMatrix tailsFromRelations() {
    return incidence(1);
  }

  private SparseMatrix incidence(int reversal) {
    SparseEntries entries = new SparseEntries();
    for (int node = 0; node < nodeCount(); node++) {
      int head = node;
      IntStream.range(0, count(head))
          .map(k -> relation(head, k) ^ reversal)
          .sorted()
          .distinct()
          .forEach(relation -> entries.add(head, relation, 1));
    }
    return entries.toMatrix(nodeCount(), relationCount);
  }

  @FunctionalInterface
  private interface Visitor {
    void visit(int head, int relation, int tail);
  }
}
