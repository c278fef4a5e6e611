package org.graphalign.numerics.internal.dense;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.graphalign.numerics.Matrix;

/** Native arrays that are freed together, on closing, and not when the garbage collector comes. */
final class NativeMemory implements AutoCloseable {
  private final List<Long> blocks = new ArrayList<>();

  Pointer ints(long count) {
    return allocate(count * Integer.BYTES);
  }

  Pointer floats(long count) {
    return allocate(count * Float.BYTES);
  }

  Pointer doubles(long count) {
    return allocate(count * Double.BYTES);
  }

  Pointer copyOf(Matrix matrix) {
    int columns = matrix.columns();
    Pointer copy = floats((long) matrix.rows() * columns);
    for (int i = 0; i < matrix.rows(); i++) {
      copy.write((long) i * columns * Float.BYTES, matrix.row(i), 0, columns);
    }
    return copy;
  }

  Pointer copyOf(DMatrixRMaj matrix) {
    Pointer copy = doubles(matrix.getNumElements());
    copy.write(0, matrix.data, 0, matrix.getNumElements());
    return copy;
  }

  /** Fills an array from a matrix whose rows are as long as it is. */
  static void readRow(Pointer matrix, int row, float[] into) {
    matrix.read((long) row * into.length * Float.BYTES, into, 0, into.length);
  }

  private Pointer allocate(long bytes) {
    long address = Native.malloc(bytes);
    if (address == 0) {
      throw new OutOfMemoryError("no " + bytes + " bytes of native memory for a dense matrix");
    }
    blocks.add(address);
    return new Pointer(address);
  }

  @Override
  public void close() {
    blocks.forEach(Native::free);
    blocks.clear();
  }
}
