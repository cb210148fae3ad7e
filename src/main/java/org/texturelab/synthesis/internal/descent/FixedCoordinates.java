package org.texturelab.synthesis.internal.descent;

import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.fast.Precision;
import org.texturelab.synthesis.internal.problem.FixedSamples;
import org.texturelab.synthesis.internal.problem.Problem;

/** Other coordinates, whose changes reach only the samples that are free. */
final class FixedCoordinates implements Coordinates {

  private final Coordinates free;
  private final FixedSamples fixed;
  private final double[] origin;
  private final Precision precision;
  private final int length;

  FixedCoordinates(Coordinates free, Problem problem, FixedSamples fixed, double[] origin) {
    this.free = free;
    this.fixed = fixed;
    this.origin = origin.clone();
    precision = problem.precision();
    length = problem.grid().length();
  }

  @Override
  public int size() {
    return free.size();
  }

  @Override
  public void toSpectrum(double[] point, double[] spectrum) {
    free.toSpectrum(point, spectrum);
    Vectors.addScaled(spectrum, -1, origin);
    mask(spectrum);
    Vectors.addScaled(spectrum, 1, origin);
  }

  @Override
  public void toGradient(double[] bySound, double[] gradient) {
    mask(bySound);
    free.toGradient(bySound, gradient);
  }

  /** It is its own adjoint. */
  private void mask(double[] spectrum) {
    precision.realBackward(spectrum, length);
    fixed.mask(spectrum);
    precision.realForward(spectrum, length);
    Vectors.scale(spectrum, 1.0 / length);
  }
}
