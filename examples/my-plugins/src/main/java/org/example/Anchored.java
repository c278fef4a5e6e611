package org.example;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.Aligner;
import org.graphalign.api.AlignerProvider;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Embedder;
import org.graphalign.api.Graph;
import org.graphalign.api.Input;
import org.graphalign.api.Mapping;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.PluginKind;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Toolbox;

/** An aligner that calls an embedder, and uses the toolbox. */
public final class Anchored implements AlignerProvider {
  static final Parameter<String> EMBEDDER =
      Parameter.plugin("embedder", PluginKind.EMBEDDER, "netmf", "Embeds each graph.");
  static final Parameter<Integer> DIMENSION =
      Parameter.integer("dimension", 16, "The length of a vector.").atLeast(1).atMost(1024);

  @Override
  public Descriptor descriptor() {
    return Descriptor.builder("anchored", "Rotates one embedding onto the other by known pairs.")
        .parameters(EMBEDDER, DIMENSION)
        .uses(Input.KNOWN_PAIRS)
        .build();
  }

  @Override
  public Class<? extends Aligner> implementation() {
    return Method.class;
  }

  static final class Method implements Aligner {
    private final Embedder embedder;
    private final int dimension;

    @Inject
    Method(Parameters parameters, @Named("embedder") Embedder embedder) {
      this.embedder = embedder;
      dimension = parameters.get(DIMENSION);
    }

    @Override
    public Alignment align(AlignmentProblem problem, Context context) {
      Matrix source = embed(problem.source(), context.derive("source"));
      Matrix target = embed(problem.target(), context.derive("target"));
      Mapping known = problem.knownPairs();
      int[] anchors =
          IntStream.range(0, source.rows()).filter(u -> known.partner(u) != Mapping.NONE).toArray();
      int[] partners = Arrays.stream(anchors).map(known::partner).toArray();

      Toolbox tools = Toolbox.of(context);
      Matrix rotation = tools.procrustes(source.selectRows(anchors), target.selectRows(partners));
      Matrix scores = tools.innerProducts(tools.multiply(source, rotation), target);
      return tools.assign(scores, known);
    }

    private Matrix embed(Graph graph, Context context) {
      Matrix vectors = Matrix.of(embedder.embed(graph, dimension, context));
      vectors.normalizeRows(0);
      return vectors;
    }
  }
}
