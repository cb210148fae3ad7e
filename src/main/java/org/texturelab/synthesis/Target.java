package org.texturelab.synthesis;

import java.util.Optional;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.internal.events.Events;
import org.texturelab.synthesis.internal.problem.FineSpectrum;

/**
 * What a synthesis aims for. Users meet it as a texture.
 *
 * @param statistics the statistics to impose
 * @param residual the spectrum of the noise to start from
 * @param fineSpectrum the Welch spectrum to hold, at the model's RMS, unless it is turned off
 * @param level the RMS of the result
 * @param strikes how its tones are struck, if they are
 * @param events what to start from, if the sound is made of separate events
 * @hidden internal
 */
public record Target(
    Statistics statistics,
    ResidualModel residual,
    Optional<Spectrum> fineSpectrum,
    double level,
    Optional<Strikes> strikes,
    Optional<Events> events) {

  /** A target whose events are its strikes, if it has any. */
  public Target(
      Statistics statistics,
      ResidualModel residual,
      Optional<Spectrum> fineSpectrum,
      double level,
      Optional<Strikes> strikes) {
    this(
        statistics,
        residual,
        fineSpectrum,
        level,
        strikes,
        strikes.flatMap(found -> fineSpectrum.map(found.model()::asEvents)));
  }

  /** A target without events. */
  public Target(
      Statistics statistics,
      ResidualModel residual,
      Optional<Spectrum> fineSpectrum,
      double level) {
    this(statistics, residual, fineSpectrum, level, Optional.empty());
  }

  /** The same with statistics that describe the same sound. */
  public Target restated(Statistics same) {
    return new Target(same, residual, fineSpectrum, level, strikes, events);
  }

  /** The same with these events. */
  public Target withEvents(Optional<Events> others) {
    return new Target(statistics, residual, fineSpectrum, level, strikes, others);
  }

  /** The length of the fine spectrum's segments in seconds, which resolves 10 Hz. */
  public static final double FINE_SECONDS = FineSpectrum.SEGMENT_SECONDS;
}
