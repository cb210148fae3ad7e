package org.texturelab.dsp.internal.filters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.exact.Numerics;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;

/** A filter B(z)/A(z), whose coefficients go with rising powers of z⁻¹. */
public final class TransferFunction {
  /** Finding roots takes time as the cube of the order, and cannot be interrupted. */
  private static final int MAX_ORDER_FOR_ROOTS = 1000;

  /** An unstable filter has blown up when its output is this many times what B alone could give. */
  private static final double BLOWN_UP = 1e3;

  private final double[] b;
  private final double[] a;

  /** Both are padded to one length, so that they have their roots at the origin too. */
  public TransferFunction(double[] b, double[] a) {
    if (b.length == 0
        || a.length == 0
        || a[0] == 0
        || !Double.isFinite(Vectors.sum(b) + Vectors.sum(a))) {
      throw new TextureLabException(
          "A filter needs finite coefficients in both b and a, and a[0] must not be 0. With no feedback, a is {1}.");
    }
    this.b = Vectors.scale(Arrays.copyOf(b, Math.max(b.length, a.length)), 1 / a[0]);
    this.a = Vectors.scale(Arrays.copyOf(a, this.b.length), 1 / a[0]);
  }

  /** Filters from rest, in the transposed direct form II. */
  public double[] apply(double[] input) {
    double[] output = new double[input.length];
    double[] delays = new double[a.length];
    for (int t = 0; t < input.length; t++) {
      CancelledException.throwIfInterrupted();
      output[t] = b[0] * input[t] + delays[0];
      for (int k = 1; k < a.length; k++) {
        delays[k - 1] = delays[k] + b[k] * input[t] - a[k] * output[t];
      }
    }
    double peak = Vectors.peak(output);
    double bound = BLOWN_UP * Vectors.peak(input) * Arrays.stream(b).map(Math::abs).sum();
    if (!Double.isFinite(peak) || (peak > bound && !isStable())) {
      throw new TextureLabException("The filter's output blows up. " + instability());
    }
    return output;
  }

  /** Whether every pole lies inside the unit circle. */
  public boolean isStable() {
    return Arrays.stream(LinearPrediction.reflections(a)).allMatch(k -> Math.abs(k) < 1);
  }

  /** Sentences on the outermost pole. */
  public String instability() {
    String advice = "Every pole must lie inside the unit circle: see zplane(b, a).";
    if (a.length > MAX_ORDER_FOR_ROOTS + 1) {
      return advice;
    }
    return poles().stream()
        .filter(pole -> pole.getImaginary() >= 0)
        .max(Comparator.comparingDouble(Complex::abs))
        .map(
            pole ->
                "A(z) has a pole at "
                    + Numbers.brief(pole.getReal())
                    + (pole.getImaginary() == 0
                        ? ""
                        : " ± " + Numbers.brief(pole.getImaginary()) + "i")
                    + ", of radius "
                    + Numbers.significant(pole.abs(), 6)
                    + ". "
                    + advice)
        .orElse("Use smaller coefficients.");
  }

  public List<Complex> poles() {
    return roots(a);
  }

  public List<Complex> zeros() {
    return roots(Arrays.stream(b).dropWhile(coefficient -> coefficient == 0).toArray());
  }

  /** The eigenvalues of the companion matrix. */
  private static List<Complex> roots(double[] polynomial) {
    int order =
        Require.between(
            "To find poles or zeros, the order", polynomial.length - 1, -1, MAX_ORDER_FOR_ROOTS);
    var roots = new ArrayList<Complex>();
    for (; order > 0 && polynomial[order] == 0; order--) {
      roots.add(Complex.ZERO);
    }
    if (order > 0) {
      var companion = new DMatrixRMaj(order, order);
      for (int i = 0; i < order; i++) {
        companion.set(0, i, -polynomial[i + 1] / polynomial[0]);
        if (i > 0) {
          companion.set(i, i - 1, 1);
        }
      }
      var eigen = Numerics.STRICT.eigen(order, false);
      if (!eigen.decompose(companion)) {
        throw new TextureLabException(
            "The roots of this polynomial could not be found. Try another order.");
      }
      IntStream.range(0, order)
          .mapToObj(eigen::getEigenvalue)
          .forEach(root -> roots.add(new Complex(root.real, root.imaginary)));
    }
    return roots;
  }
}
