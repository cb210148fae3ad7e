package org.texturelab.synthesis.internal.descent;

/**
 * The unknowns that descent moves, as a linear change to a spectrum. They are scaled so that the
 * loss is about equally steep in all of them, which decides how many steps it takes.
 */
interface Coordinates {
  /** The number of unknowns. */
  int size();

  /** Writes the spectrum at a point. At zero it is the one that the coordinates were made for. */
  void toSpectrum(double[] point, double[] spectrum);

  /**
   * Writes the gradient by the unknowns, given the gradient of the spectrum, which it may spoil.
   */
  void toGradient(double[] bySound, double[] gradient);
}
