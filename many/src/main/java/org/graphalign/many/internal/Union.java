package org.graphalign.many.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graphalign.api.Arcs;
import org.graphalign.api.Graph;
import org.jspecify.annotations.Nullable;

/** Some graphs laid over each other by their slots: how strongly each two slots are linked. */
final class Union {

  /** Strengths are whole numbers of these, so that taking a graph out leaves exactly nothing. */
  private static final double UNIT = 1 << 20;

  private final Placement placement;
  private final double faint;
  private final boolean directed;
  private final List<Arcs> layers;
  private final Map<Link, Long> strengths = new HashMap<>();
  private final Set<Integer> members = new TreeSet<>();

  private record Link(int from, int to, String type, boolean negative) {
    @Override
    public int hashCode() {
      return from * 0x9e3779b1 + to + type.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Link that
          && from == that.from
          && to == that.to
          && negative == that.negative
          && type.equals(that.type);
    }
  }

  /** Takes the strength at which a link is worth log 2. */
  Union(Placement placement, double faint) {
    this.placement = placement;
    this.faint = faint;
    List<Graph> graphs = placement.problem.graphs();
    directed = graphs.stream().anyMatch(graph -> graph.hasArcs() && graph.arcs().isDirected());
    layers = graphs.stream().map(graph -> layer(graph.arcs())).toList();
  }

  /**
   * Merges repeats, and evens out the weights to their roots with a mean of 1, so that no unit
   * matters.
   */
  private Arcs layer(Arcs arcs) {
    Map<Link, Double> merged = new LinkedHashMap<>();
    for (int arc = 0; arc < arcs.count(); arc++) {
      double size = Math.abs(arcs.weight(arc));
      merged.merge(link(arcs, arc, arcs.from(arc), arcs.to(arc)), size, Double::sum);
      if (directed && !arcs.isDirected()) {
        merged.merge(link(arcs, arc, arcs.to(arc), arcs.from(arc)), size, Double::sum);
      }
    }
    double mean = merged.values().stream().mapToDouble(Math::sqrt).average().orElse(1);
    Arcs.Builder layer = Arcs.builder().directed(directed);
    merged.forEach((link, size) -> add(layer, link, link.from, link.to, Math.sqrt(size) / mean));
    return layer.build();
  }

  private static void add(Arcs.Builder arcs, Link link, int from, int to, double strength) {
    arcs.add(from, to, link.type, link.negative ? -strength : strength);
  }

  private Link link(Arcs arcs, int arc, int from, int to) {
    boolean turned = !directed && from > to;
    return new Link(
        turned ? to : from, turned ? from : to, arcs.typeName(arc), arcs.weight(arc) < 0);
  }

  Arcs layer(int graph) {
    return layers.get(graph);
  }

  List<Integer> members() {
    return List.copyOf(members);
  }

  void add(int graph) {
    members.add(graph);
    count(graph, 1);
  }

  /** Takes a graph out, which must not have moved since it was added. */
  void remove(int graph) {
    members.remove(graph);
    count(graph, -1);
  }

  private void count(int graph, int sign) {
    Arcs arcs = layer(graph);
    int[] slots = placement.slots[graph];
    for (int arc = 0; arc < arcs.count(); arc++) {
      strengths.merge(
          link(arcs, arc, slots[arcs.from(arc)], slots[arcs.to(arc)]),
          sign * (long) Math.ceil(UNIT * Math.abs(arcs.weight(arc))),
          (old, more) -> old + more == 0 ? null : old + more);
    }
  }

  /** Returns what an arc of a layer is worth if its ends lie in these slots. */
  double worth(Arcs arcs, int arc, int from, int to) {
    long strength = strengths.getOrDefault(link(arcs, arc, from, to), 0L);
    return Math.abs(arcs.weight(arc)) * Math.log1p(strength / UNIT / faint);
  }

  /** Returns what a graph that is no member is worth in its present slots. */
  double worth(int graph) {
    Arcs arcs = layer(graph);
    int[] slots = placement.slots[graph];
    return IntStream.range(0, arcs.count())
        .mapToDouble(arc -> worth(arcs, arc, slots[arcs.from(arc)], slots[arcs.to(arc)]))
        .sum();
  }

  /**
   * Returns the links as arcs, weighted by their strengths, between the nodes that stand for the
   * slots.
   */
  Arcs arcs(int[] nodeOfSlot) {
    Arcs.Builder arcs = Arcs.builder().directed(directed);
    strengths.forEach(
        (link, strength) ->
            add(arcs, link, nodeOfSlot[link.from], nodeOfSlot[link.to], strength / UNIT));
    return arcs.build();
  }
}
