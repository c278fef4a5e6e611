package org.graphalign.finalalign.internal;

import java.util.List;
import org.graphalign.api.Attribute;

/**
 * The attributes of nodes or edges as vectors of length 1, categories one-hot and gaps 0. Each
 * attribute sets at most one component, so many categories cost no memory.
 */
final class UnitVectors {
  /** By attribute, then row: the component that it sets, and to what. */
  private final int[][] components;

  private final double[][] values;

  UnitVectors(List<Attribute> attributes, int rows) {
    this(attributes, List.of(), rows);
  }

  /** Takes further columns of codes, or -1 for none, which all share one range of components. */
  UnitVectors(List<Attribute> attributes, List<int[]> codes, int rows) {
    components = new int[attributes.size() + codes.size()][rows];
    values = new double[components.length][rows];
    int first = 0;
    for (int a = 0; a < attributes.size(); a++) {
      Attribute attribute = attributes.get(a);
      for (int row = 0; row < rows; row++) {
        components[a][row] = first;
        if (!attribute.isMissing(row)) {
          components[a][row] += attribute.isCategorical() ? (int) attribute.value(row) : 0;
          values[a][row] = attribute.isCategorical() ? 1 : attribute.value(row);
        }
      }
      first += Math.max(1, attribute.categories().size());
    }
    for (int row = 0; row < rows; row++) {
      for (int k = 0; k < codes.size(); k++) {
        components[attributes.size() + k][row] = first + codes.get(k)[row];
        values[attributes.size() + k][row] = codes.get(k)[row] < 0 ? 0 : 1;
      }
      normalize(row);
    }
  }

  private void normalize(int row) {
    double length = 0;
    for (double[] column : values) {
      length = Math.hypot(length, column[row]);
    }
    for (double[] column : values) {
      column[row] = length > 0 ? column[row] / length : 0;
    }
  }

  int attributeCount() {
    return values.length;
  }

  int component(int attribute, int row) {
    return components[attribute][row];
  }

  double value(int attribute, int row) {
    return values[attribute][row];
  }

  /** Adds the row's inner product with each of the other's rows. */
  void addCosines(int row, UnitVectors other, float[] out) {
    for (int a = 0; a < values.length; a++) {
      for (int j = 0; j < out.length; j++) {
        if (other.components[a][j] == components[a][row]) {
          out[j] += (float) (values[a][row] * other.values[a][j]);
        }
      }
    }
  }
}
