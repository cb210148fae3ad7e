package org.texturelab.synthesis;

import java.util.List;
import java.util.Optional;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Tone;
import org.texturelab.synthesis.internal.finders.StrikeFinder;
import org.texturelab.synthesis.internal.finders.StrikeModel;

/**
 * How a sound's tones are struck: what synthesis starts from, so that they begin sharply and decay.
 * It holds averages for each kind of strike, and no time of any.
 *
 * @param kinds the sets of tones that sound together, such as those of one bar of a chime
 * @param spread the standard deviation of a strike's natural log amplitude
 * @param clickSeconds how long the noise at a strike takes to fall by 1/e in amplitude
 * @param clickShare the share of the power between the tones that is in those clicks, from 0 to 1
 */
public record Strikes(List<Kind> kinds, double spread, double clickSeconds, double clickShare) {
  private static final int MOST = 256;

  /**
   * One kind of strike.
   *
   * @param perSecond how often it comes
   * @param modes the tones that it sets ringing
   */
  public record Kind(double perSecond, List<Mode> modes) {
    /** Checks the rate, and copies the modes. */
    public Kind {
      Require.between("The strikes a second", perSecond, 0, 100);
      Require.between("The number of modes", modes.size(), 0, MOST);
      modes = List.copyOf(modes);
    }
  }

  /**
   * A decaying tone.
   *
   * @param hertz its frequency
   * @param amplitude at its start, in a sound at the model's RMS
   * @param seconds how long it takes to fall by 1/e
   */
  public record Mode(double hertz, double amplitude, double seconds) {
    /** Checks all three. */
    public Mode {
      Require.between("A mode's frequency in Hz", hertz, 0, Limits.MAX_SAMPLE_RATE);
      Require.between("A mode's amplitude", amplitude, 0, 1000);
      Require.between("A mode's decay in seconds", seconds, 1e-4, 100);
    }
  }

  /** Checks the numbers, and copies the kinds. */
  public Strikes {
    Require.between("The number of kinds of strike", kinds.size(), 1, MOST);
    kinds = List.copyOf(kinds);
    Require.between("The spread of strikes", spread, 0, 10);
    Require.between("A click's decay in seconds", clickSeconds, 1e-4, 1);
    Require.between("The clicks' share", clickShare, 0, 1);
  }

  /**
   * The strikes of a sound at the model's rate and RMS, if much of its power rings out after sharp
   * onsets.
   */
  public static Optional<Strikes> find(Sound sound, List<Tone> tones) {
    return tones.isEmpty()
        ? Optional.empty()
        : new StrikeFinder(sound).find(tones).map(Strikes::of);
  }

  /** How often strikes of any kind come. */
  public double perSecond() {
    return Vectors.sum(kinds.stream().mapToDouble(Kind::perSecond).toArray());
  }

  private static Strikes of(StrikeModel model) {
    return new Strikes(
        model.kinds().stream()
            .map(
                kind ->
                    new Kind(
                        kind.perSecond(),
                        kind.modes().stream()
                            .map(mode -> new Mode(mode.hertz(), mode.amplitude(), mode.seconds()))
                            .toList()))
            .toList(),
        model.spread(),
        model.clickSeconds(),
        model.clickShare());
  }

  StrikeModel model() {
    return new StrikeModel(
        kinds.stream()
            .map(
                kind ->
                    new StrikeModel.Kind(
                        kind.perSecond(),
                        kind.modes().stream()
                            .map(
                                mode ->
                                    new StrikeModel.Mode(
                                        mode.hertz(), mode.amplitude(), mode.seconds()))
                            .toList()))
            .toList(),
        spread,
        clickSeconds,
        clickShare);
  }

  @Override
  public String toString() {
    return kinds.size() + " kinds of strike, " + Numbers.significant(perSecond(), 2) + " a second";
  }
}
