package org.graphalign.numerics.internal.search;

import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Embedding;
import org.graphalign.api.internal.VectorSearch;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/** Among vectors of length 1, the nearest have the largest cosines. A vector of zeros has none. */
public final class CosineSearch implements VectorSearch {
  @Override
  public Candidates nearest(Embedding source, Embedding target, int count, Context context) {
    Matrix queries = unitRows(source);
    Matrix points = unitRows(target);
    int[] sources = queries.nonzeroRows();
    int[] targets = points.nonzeroRows();
    Neighbors[] found =
        NearestNeighbors.find(
            queries.selectRows(sources),
            points.selectRows(targets),
            count,
            LinearAlgebra.of(context));
    Candidates.Builder nearest = Candidates.builder(source.nodeCount(), target.nodeCount());
    for (int query = 0; query < found.length; query++) {
      for (int rank = 0; rank < found[query].count(); rank++) {
        int point = targets[found[query].index(rank)];
        double cosine = Vectors.dot(queries.row(sources[query]), points.row(point));
        if (cosine > 0) {
          nearest.add(sources[query], point, Math.min(1, cosine));
        }
      }
    }
    return nearest.build();
  }

  private static Matrix unitRows(Embedding embedding) {
    Matrix rows = Matrix.of(embedding);
    rows.normalizeRows(0);
    return rows;
  }
}
