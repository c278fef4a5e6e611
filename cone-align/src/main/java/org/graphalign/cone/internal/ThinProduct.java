package org.graphalign.cone.internal;

import org.graphalign.numerics.Matrix;

/** The square matrix {@code factor left' right}, held as its factors, which have few rows. */
record ThinProduct(double factor, Matrix left, Matrix right) {}
