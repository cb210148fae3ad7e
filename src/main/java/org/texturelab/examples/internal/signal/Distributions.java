package org.texturelab.examples.internal.signal;

import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.SeededRandom;

/** The distributions that natural events follow. */
public final class Distributions {
  private Distributions() {}

  /** As likely in one octave as in the next, from low to high. */
  public static double logUniform(SeededRandom random, double low, double high) {
    return low * StrictMath.pow(high / low, random.uniform());
  }

  /** A factor around 1, whose level has this standard deviation in dB. */
  public static double spread(SeededRandom random, double decibels) {
    return Decibels.toAmplitude(decibels * random.gaussian());
  }

  /** The 1/r gain of a source anywhere on the ground from 1 to this far away: mostly faint. */
  public static double nearness(SeededRandom random, double farthest) {
    return 1 / Math.sqrt(random.uniform(1, farthest * farthest));
  }
}
