package org.texturelab.statistics.internal.engine;

import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Grid;
import org.texturelab.runtime.Workers;

/**
 * The left channel of a stereo sound, which stands still while the right one is worked on.
 *
 * @param spectrum its spectrum, at the model's RMS
 * @param envelopes its envelope in each band
 * @param decibels how much louder it is than the right one
 */
@SuppressWarnings("ArrayRecordComponent") // it is only read, and never compared
public record OtherChannel(double[] spectrum, double[][] envelopes, double decibels) {

  /** That of a spectrum, with envelopes by a detector. */
  public static OtherChannel of(
      Grid grid, Detector detector, double[] spectrum, double decibels, Workers workers) {
    double[][] envelopes = new double[grid.bands()][];
    workers.forEach(
        envelopes.length,
        band -> envelopes[band] = detector.envelope(band, grid.filter(band).slice(spectrum)));
    return new OtherChannel(spectrum, envelopes, decibels);
  }
}
