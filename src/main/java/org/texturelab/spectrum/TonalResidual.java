package org.texturelab.spectrum;

import java.util.List;
import org.texturelab.dsp.Decibels;
import org.texturelab.runtime.Require;
import org.texturelab.sound.Sound;

/**
 * A residual as steady sinusoids over noise through a low-order AR model, which Kim and Smith
 * (2016) propose. An AR model alone needs a high order for each line, and still makes it a band of
 * noise.
 *
 * @param tones the sinusoids, by rising frequency
 * @param noise the rest
 */
public record TonalResidual(List<Tone> tones, ArModel noise) implements ResidualModel {
  private static final int NOISE_ORDER = 10;
  private static final double ABOVE_FLOOR_DB = 6;

  /** A model's spectrum has no chance peaks, so its lines need stand out only this far. */
  private static final double SMOOTH_MARGIN_DB = 3;

  /** As a density, a tone is a triangle that reaches this many hertz to each side. */
  private static final double REACH_HZ = 2;

  /** Copies the tones, which must lie below the noise's Nyquist frequency. */
  public TonalResidual {
    tones = List.copyOf(tones);
    for (Tone tone : tones) {
      Require.between("A tone's frequency in Hz", tone.hertz(), 0, noise.sampleRate() / 2.0);
    }
  }

  /**
   * Fits a residual. Dividing by a beating envelope adds lines that the sound never had, so a line
   * counts only if the sound has it too.
   */
  public static TonalResidual fit(Sound residual, Sound sound) {
    return fit(residual, Tone.find(sound.resample(residual.sampleRate())));
  }

  /**
   * The same, given the tones of the sound.
   *
   * @hidden internal
   */
  public static TonalResidual fit(Sound residual, List<Tone> ofTheSound) {
    Spectrum spectrum = Spectrum.welch(residual, Tone.SEGMENT_SECONDS);
    Spectrum floor = spectrum.floor();
    List<Tone> tones =
        ofTheSound.stream()
            .map(Tone::hertz)
            .filter(
                hertz ->
                    spectrum.densityAt(hertz)
                        > Decibels.toPower(ABOVE_FLOOR_DB) * floor.densityAt(hertz))
            .map(hertz -> Tone.at(spectrum, hertz))
            .toList();
    return new TonalResidual(tones, ArModel.fit(floor.named(residual.name()), NOISE_ORDER));
  }

  /** Fits a model's spectrum, such as a blend, at 2 Hz or finer: its lines, and the floor below. */
  public static TonalResidual fit(Spectrum spectrum) {
    return new TonalResidual(
        Tone.find(spectrum, SMOOTH_MARGIN_DB, SMOOTH_MARGIN_DB),
        ArModel.fit(spectrum.floor().named(spectrum.name()), NOISE_ORDER));
  }

  /** How many numbers it takes: two for each tone, and the noise's coefficients and variance. */
  public int size() {
    return 2 * tones.size() + noise.order() + 1;
  }

  @Override
  public double densityAt(double hertz) {
    double density = noise.densityAt(hertz);
    for (Tone tone : tones) {
      density +=
          tone.power() / REACH_HZ * Math.max(0, 1 - Math.abs(hertz - tone.hertz()) / REACH_HZ);
    }
    return density;
  }

  @Override
  public String toString() {
    return noise.name()
        + ": "
        + tones.size()
        + " tones over AR("
        + noise.order()
        + ") noise, "
        + size()
        + " numbers";
  }
}
