package org.texturelab.synthesis;

import java.util.Optional;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.internal.problem.FineSpectrum;

/**
 * What a synthesis aims for. Users meet it as a texture.
 *
 * @param statistics the statistics to impose
 * @param residual the spectrum of the noise to start from
 * @param fineSpectrum the Welch spectrum to hold, at the model's RMS, unless it is turned off
 * @param level the RMS of the result
 * @param strikes how its tones are struck, if they are
 * @hidden internal
 */
public record Target(
    Statistics statistics,
    ResidualModel residual,
    Optional<Spectrum> fineSpectrum,
    double level,
    Optional<Strikes> strikes) {
  /** A target without strikes. Blends and edits have none: they would bring the original back. */
  public Target(
      Statistics statistics,
      ResidualModel residual,
      Optional<Spectrum> fineSpectrum,
      double level) {
    this(statistics, residual, fineSpectrum, level, Optional.empty());
  }

  /** The length of the fine spectrum's segments in seconds, which resolves 10 Hz. */
  public static final double FINE_SECONDS = FineSpectrum.SEGMENT_SECONDS;
}
