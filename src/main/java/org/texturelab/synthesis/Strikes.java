package org.texturelab.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.spectrum.Tone;
import org.texturelab.synthesis.internal.events.Curve;
import org.texturelab.synthesis.internal.events.Events;
import org.texturelab.synthesis.internal.events.NoiseBands;

/**
 * How a sound's tones are struck. Synthesis starts from them if they come on a beat, or if the
 * texture has no start model. It holds averages for each kind of strike, and no time of any.
 *
 * @param kinds the sets of tones that sound together, such as those of one bar of a chime
 * @param spread the standard deviation of a strike's natural log amplitude
 * @param clickSeconds how long the noise at a strike takes to fall by 1/e in amplitude
 * @param clickShare the share of the power between the tones that is in those clicks, from 0 to 1
 */
public record Strikes(List<Kind> kinds, double spread, double clickSeconds, double clickShare) {
  private static final int MOST = 256;

  /** A decay is followed for this many nepers, which is 87 dB. */
  private static final int DEPTH = 10;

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
    return tones.isEmpty() ? Optional.empty() : new StrikeFinder(sound).find(tones);
  }

  /** How often strikes of any kind come. */
  public double perSecond() {
    return Vectors.sum(kinds.stream().mapToDouble(Kind::perSecond).toArray());
  }

  /** The same strikes at this many times their rate. They keep their share of the time. */
  public Strikes faster(double factor) {
    return changed(Require.positive("The factor", factor), hertz -> 1);
  }

  /** The same at this many times their rate, and with a gain on the power at each frequency. */
  Strikes changed(double factor, DoubleUnaryOperator gain) {
    UnaryOperator<Mode> change =
        mode ->
            new Mode(
                mode.hertz,
                Math.min(1000, mode.amplitude * Math.sqrt(gain.applyAsDouble(mode.hertz))),
                Math.max(1e-4, Math.min(100, mode.seconds / factor)));
    return new Strikes(
        kinds.stream()
            .map(
                kind ->
                    new Kind(
                        Math.min(100, kind.perSecond * factor),
                        kind.modes.stream().map(change).toList()))
            .toList(),
        spread,
        Math.max(1e-4, Math.min(1, clickSeconds / factor)),
        clickShare);
  }

  /** The strikes as events, in a sound of this spectrum. What lies between its tones is noise. */
  Events asEvents(Spectrum fine) {
    Spectrum floor = fine.floor();
    double peak = 2 * clickShare / Math.max(perSecond(), 1e-3) / clickSeconds;
    List<Curve> click =
        IntStream.range(0, NoiseBands.COUNT)
            .mapToObj(band -> decay(peak * NoiseBands.power(band, floor), clickSeconds))
            .toList();
    var gain = new Events.Spread(spread, 0, 0);
    return new Events(
        kinds.stream()
            .map(
                kind ->
                    new Events.Kind(kind.perSecond, gain, Events.noGlide(), partials(kind), click))
            .toList(),
        Spectrum.of(
            Vectors.scale(floor.density(), Math.max(1e-12, 1 - clickShare)), floor.sampleRate()));
  }

  private static List<Events.Partial> partials(Kind kind) {
    return kind.modes.stream()
        .map(m -> new Events.Partial(m.hertz, decay(m.amplitude * m.amplitude / 2, m.seconds)))
        .toList();
  }

  private static Curve decay(double power, double seconds) {
    return Curve.of(
        DEPTH * seconds, time -> Decibels.ofPower(power * StrictMath.exp(-2 * time / seconds)));
  }

  @Override
  public String toString() {
    return kinds.size() + " kinds of strike, " + Numbers.significant(perSecond(), 2) + " a second";
  }
}
