package org.texturelab.dsp.internal.exact;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.simple.SimpleMatrix;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The calls themselves. {@link StrictLoader} loads this class beside its copies. */
public final class Libraries implements Numerics {
  /** JTransforms' threads would keep the JVM alive for a minute. The user's copy keeps them. */
  public Libraries() {
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private record Transforms(DoubleFFT_1D fft) implements Plan {
    @Override
    public void complexForward(double[] data) {
      fft.complexForward(data);
    }

    @Override
    public void complexBackward(double[] data) {
      fft.complexInverse(data, false);
    }

    @Override
    public void realForward(double[] data) {
      fft.realForward(data);
    }

    @Override
    public void realBackward(double[] data) {
      fft.realInverse(data, false);
    }
  }

  @Override
  public Plan plan(int size) {
    return new Transforms(new DoubleFFT_1D(size));
  }

  @Override
  public EigenDecomposition_F64<DMatrixRMaj> eigen(int size, boolean symmetric) {
    return DecompositionFactory_DDRM.eig(size, symmetric, symmetric);
  }

  @Override
  public Singular singular(double[][] rows) {
    var svd = new SimpleMatrix(rows).svd(true);
    int count = Math.min(rows.length, rows[0].length);
    return new Singular(
        IntStream.range(0, count).mapToDouble(svd::getSingleValue).toArray(),
        svd.getV().transpose().toArray2());
  }

  @Override
  public DMatrixRMaj pseudoInverse(double[][] rows) {
    return new SimpleMatrix(rows).pseudoInverse().getDDRM();
  }
}
