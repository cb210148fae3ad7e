package org.texturelab.statistics.internal.engine;

/**
 * A statistic of the waveform, not of the band envelopes. Its meter is called for each of its steps
 * in the place of a band, beside the work of the bands. It reads a {@link Magnitudes}, or writes to
 * a slope of its own from {@link WorkArea#newSoundSlope}.
 */
public interface OfWaveform extends Definition {
  @Override
  default boolean isByBand() {
    return false;
  }

  @Override
  default boolean isOfEnvelopes() {
    return false;
  }

  /** How many parts its work has, which may run at the same time. */
  default int steps() {
    return 1;
  }
}
