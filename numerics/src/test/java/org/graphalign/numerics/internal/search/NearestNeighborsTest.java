package org.graphalign.numerics.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Search;
import org.graphalign.numerics.internal.Samples;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.junit.jupiter.api.Test;

class NearestNeighborsTest {
  private final LinearAlgebra algebra = LinearAlgebra.of(Samples.threads(2));

  enum Cloud {
    SPREAD,
    FULL_OF_TIES,
    FAR_FROM_THE_ORIGIN
  }

  @Property(seed = "1")
  void everyMethodAgreesWithSorting(
      @ForAll @IntRange(max = 300) int size,
      @ForAll @IntRange(max = 20) int dimension,
      @ForAll @IntRange(max = 7) int count,
      @ForAll Cloud cloud,
      @ForAll long seed) {
    Matrix points = draw(cloud, size, dimension, seed);
    Matrix queries = draw(cloud, 8, dimension, seed + 1);
    for (Search method : Search.values()) {
      Neighbors[] found = NearestNeighbors.find(queries, points, count, algebra, method);
      for (int i = 0; i < found.length; i++) {
        double[] distances = distances(queries.row(i), points);
        List<Integer> expected =
            IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> distances[j]))
                .limit(count)
                .toList();
        assertThat(found[i].count()).isEqualTo(expected.size());
        for (int rank = 0; rank < expected.size(); rank++) {
          assertThat(found[i].index(rank)).as("%s", method).isEqualTo(expected.get(rank));
          assertThat(found[i].distance(rank)).isEqualTo(distances[expected.get(rank)]);
        }
      }
    }
  }

  @Test
  void refusesNaN() {
    Matrix broken = Matrix.filled(1, 2, Float.NaN);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NearestNeighbors.find(broken, Matrix.zeros(3, 2), 1, algebra));
  }

  private static Matrix draw(Cloud cloud, int size, int dimension, long seed) {
    float[] values = Samples.random(size, dimension, seed).toArray();
    for (int k = 0; k < values.length; k++) {
      values[k] =
          switch (cloud) {
            case SPREAD -> values[k];
            case FULL_OF_TIES -> Math.round(values[k]);
            case FAR_FROM_THE_ORIGIN -> values[k] + 3000;
          };
    }
    return Matrix.of(size, dimension, values);
  }

  private static double[] distances(float[] query, Matrix points) {
    double[] distances = new double[points.rows()];
    for (int j = 0; j < distances.length; j++) {
      for (int k = 0; k < query.length; k++) {
        distances[j] += Math.pow((double) query[k] - points.row(j)[k], 2);
      }
      distances[j] = Math.sqrt(distances[j]);
    }
    return distances;
  }
}
