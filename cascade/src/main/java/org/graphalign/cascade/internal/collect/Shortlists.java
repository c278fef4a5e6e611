package org.graphalign.cascade.internal.collect;

import java.util.Arrays;
import java.util.stream.IntStream;

/** For each row, the few target nodes with the highest values, best first, in flat arrays. */
public final class Shortlists {
  public final int width;
  public final int[] targets;
  public final float[] values;
  private final byte[] lengths;

  public Shortlists(int rows, int width) {
    this.width = width;
    targets = new int[Math.multiplyExact(rows, width)];
    values = new float[targets.length];
    lengths = new byte[rows];
  }

  public int start(int row) {
    return row * width;
  }

  public int end(int row) {
    return row * width + lengths[row];
  }

  public int length(int row) {
    return lengths[row];
  }

  public IntStream targetsOf(int row) {
    return Arrays.stream(targets, start(row), end(row));
  }

  public void truncate(int row, int length) {
    lengths[row] = (byte) length;
  }

  /** Returns the row's highest value, or 0 if it is empty. */
  public float best(int row) {
    return lengths[row] == 0 ? 0 : values[start(row)];
  }

  /** Returns the value that a newcomer to the row must beat. */
  public float threshold(int row) {
    return lengths[row] < width ? Float.NEGATIVE_INFINITY : values[end(row) - 1];
  }

  /** Returns the target's value in the row, or 0 if it is not listed. */
  public float valueOf(int row, int target) {
    int at = find(row, target);
    return at < 0 ? 0 : values[at];
  }

  /** Lists a target that is not yet listed, if its value is high enough. */
  public void offer(int row, int target, float value) {
    if (value > threshold(row)) {
      if (lengths[row] < width) {
        lengths[row]++;
      }
      raise(row, end(row) - 1, target, value);
    }
  }

  /** Offers a target, and returns the value that is then left out, or minus infinity. */
  public float displace(int row, int target, float value) {
    float last = threshold(row);
    if (value <= last) {
      return value;
    }
    offer(row, target, value);
    return last;
  }

  /** Adds a positive amount to a target's value. */
  public void add(int row, int target, float amount) {
    int at = find(row, target);
    if (at < 0) {
      offer(row, target, amount);
    } else {
      raise(row, at, target, values[at] + amount);
    }
  }

  /** Takes a target that is listed off the list. */
  public void remove(int row, int target) {
    int at = find(row, target);
    System.arraycopy(targets, at + 1, targets, at, end(row) - at - 1);
    System.arraycopy(values, at + 1, values, at, end(row) - at - 1);
    lengths[row]--;
  }

  /** Drops the entries below a value. */
  public void dropBelow(int row, float least) {
    while (lengths[row] > 0 && values[end(row) - 1] < least) {
      lengths[row]--;
    }
  }

  public float sum(int row) {
    float sum = 0;
    for (int at = start(row); at < end(row); at++) {
      sum += values[at];
    }
    return sum;
  }

  public void scale(int row, float factor) {
    for (int at = start(row); at < end(row); at++) {
      values[at] *= factor;
    }
  }

  private int find(int row, int target) {
    for (int at = start(row); at < end(row); at++) {
      if (targets[at] == target) {
        return at;
      }
    }
    return -1;
  }

  private void raise(int row, int from, int target, float value) {
    int at = from;
    for (; at > start(row) && values[at - 1] < value; at--) {
      targets[at] = targets[at - 1];
      values[at] = values[at - 1];
    }
    targets[at] = target;
    values[at] = value;
  }

  /** Returns, for each of so many targets, the rows that have the highest values for it. */
  public Shortlists turned(int targetCount) {
    Shortlists turned = new Shortlists(targetCount, width);
    for (int row = 0; row < lengths.length; row++) {
      for (int at = start(row); at < end(row); at++) {
        turned.offer(targets[at], row, values[at]);
      }
    }
    return turned;
  }
}
