package org.texturelab.synthesis.internal.descent;

import java.util.Arrays;
import org.texturelab.synthesis.internal.problem.Equalizer;

/** A gain on each number of a spectrum: unknowns that add no rounding of their own. */
final class Bins implements Coordinates {
  private final double[] origin;
  private final double[] scales;

  Bins(double[] origin) {
    this.origin = origin;
    scales = origin.clone();
    Equalizer.clearEnds(scales);
  }

  @Override
  public int size() {
    return origin.length;
  }

  @Override
  public void toSpectrum(double[] point, double[] spectrum) {
    Arrays.setAll(spectrum, i -> origin[i] + scales[i] * point[i]);
  }

  @Override
  public void toGradient(double[] bySpectrum, double[] gradient) {
    Arrays.setAll(gradient, i -> 2 * scales[i] * bySpectrum[i]); // each bin has a twin below 0 Hz
  }
}
