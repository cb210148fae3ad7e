package org.texturelab.synthesis.internal.problem;

import java.util.Optional;

/**
 * What a method ends with.
 *
 * @param spectrum that of the new sound
 * @param measured its SNRs in full, if the method has measured them anyway
 */
@SuppressWarnings("ArrayRecordComponent") // it is handed over, and never compared
public record Solution(double[] spectrum, Optional<Snrs> measured) {
  /** A solution that has yet to be measured in full. */
  public Solution(double[] spectrum) {
    this(spectrum, Optional.empty());
  }
}
