package org.texturelab.dsp.internal.exact;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Correlation matrices: symmetric, with a diagonal of 1 and no negative eigenvalue. */
public final class Correlations {
  private static final int MOST_ROUNDS = 100;
  private static final double TOLERANCE = 1e-6;

  private Correlations() {}

  /** A symmetric matrix with the same eigenvectors, and each eigenvalue changed. */
  public static DMatrixRMaj withEigenvalues(DMatrixRMaj matrix, DoubleUnaryOperator change) {
    int size = matrix.numRows;
    var eigen = Numerics.STRICT.eigen(size, true);
    if (!eigen.decompose(matrix.copy())) {
      throw new IllegalStateException("A symmetric matrix has no eigenvectors.");
    }
    var result = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      DMatrixRMaj vector = eigen.getEigenVector(i);
      double weight = change.applyAsDouble(eigen.getEigenvalue(i).real);
      CommonOps_DDRM.multAddTransB(weight, vector, vector, result);
    }
    return result;
  }

  /**
   * The nearest one, by alternating projections (Higham, 2002). One that is valid stays as it is.
   */
  public static DMatrixRMaj nearest(DMatrixRMaj given) {
    int size = given.numRows;
    var matrix = new DMatrixRMaj(size, size);
    double[] all = given.data;
    Arrays.setAll(
        matrix.data, i -> i % (size + 1) == 0 ? 1 : (all[i] + all[i % size * size + i / size]) / 2);
    var negative = withEigenvalues(matrix, value -> Math.min(0, value));
    if (CommonOps_DDRM.elementMaxAbs(negative) < TOLERANCE) {
      return matrix;
    }
    // Only the diagonal moves, until the matrix less its negative part has ones there.
    for (int round = 0; round < MOST_ROUNDS; round++) {
      for (int i = 0; i < size; i++) {
        matrix.set(i, i, 1 + negative.get(i, i));
      }
      negative = withEigenvalues(matrix, value -> Math.min(0, value));
    }
    double[] valid = CommonOps_DDRM.subtract(matrix, negative, null).data;
    Arrays.setAll(
        matrix.data,
        i -> {
          int row = Math.min(i / size, i % size);
          int column = Math.max(i / size, i % size);
          double scale = Math.sqrt(valid[row * (size + 1)] * valid[column * (size + 1)]);
          return row == column ? 1 : Math.max(-1, Math.min(1, valid[row * size + column] / scale));
        });
    return matrix;
  }
}
