package org.texturelab.synthesis.internal.descent;

import java.util.Arrays;

/** A gain on each number of a spectrum: unknowns that add no rounding of their own. */
final class Bins implements Coordinates {
  private final double[] origin;

  Bins(double[] origin) {
    this.origin = origin;
  }

  @Override
  public int size() {
    return origin.length;
  }

  @Override
  public void toSpectrum(double[] point, double[] spectrum) {
    Arrays.setAll(spectrum, i -> origin[i] * (1 + point[i]));
  }

  @Override
  public void toGradient(double[] bySpectrum, double[] gradient) {
    Arrays.setAll(gradient, i -> origin[i] * bySpectrum[i]);
  }
}
