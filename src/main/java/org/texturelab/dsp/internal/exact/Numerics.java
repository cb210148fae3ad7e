package org.texturelab.dsp.internal.exact;

import org.ejml.data.DMatrixRMaj;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * What we ask of JTransforms and of EJML's iterative algorithms. Both call {@code Math.sin} and its
 * kin, whose last bit depends on the processor, so we run copies that call {@code StrictMath}.
 */
public interface Numerics {
  /** The only way in: no other class of ours calls those algorithms. */
  Numerics STRICT = StrictLoader.load();

  /** The transforms of one size, in JTransforms' layout. Any number of threads may share them. */
  interface Plan {
    void complexForward(double[] data);

    /** Unscaled. */
    void complexBackward(double[] data);

    void realForward(double[] data);

    /** Unscaled, but at powers of two it gives half as much. */
    void realBackward(double[] data);
  }

  /** The singular values from the largest down, and the right singular vector of each. */
  @SuppressWarnings("ArrayRecordComponent") // it is only read, and never compared
  record Singular(double[] values, double[][] vectors) {}

  Plan plan(int size);

  /** For a symmetric matrix it finds vectors too, and for another only the values. */
  EigenDecomposition_F64<DMatrixRMaj> eigen(int size, boolean symmetric);

  Singular singular(double[][] rows);

  DMatrixRMaj pseudoInverse(double[][] rows);
}
