package org.texturelab.statistics;

import org.texturelab.runtime.Numbers;

/**
 * The steady beat of a texture.
 *
 * @param seconds the time from one beat to the next
 * @param strength the mean correlation of onsets a whole number of beats apart: 1 for a metronome
 */
public record Beat(double seconds, double strength) {
  /** Beats a second. */
  public double hertz() {
    return 1 / seconds;
  }

  /** The whole number of beats that comes nearest to filling a duration in seconds, at least 1. */
  public int countIn(double duration) {
    return (int) Math.max(1, Math.round(duration / seconds));
  }

  @Override
  public String toString() {
    return "A beat every "
        + Numbers.significant(seconds, 3)
        + " s, of strength "
        + Numbers.fixed(strength, 2);
  }
}
