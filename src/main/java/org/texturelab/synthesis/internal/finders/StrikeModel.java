package org.texturelab.synthesis.internal.finders;

import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.synthesis.internal.events.Course;
import org.texturelab.synthesis.internal.events.Events;
import org.texturelab.synthesis.internal.events.NoiseBands;

/** How a sound's tones are struck. The public {@code Strikes} describes each part. */
public record StrikeModel(List<Kind> kinds, double spread, double clickSeconds, double clickShare) {
  /** A set of tones that sound together, and how often they do. */
  public record Kind(double perSecond, List<Mode> modes) {}

  /** A decaying tone. */
  public record Mode(double hertz, double amplitude, double seconds) {}

  /** A decay is followed for this many nepers, which is 87 dB. */
  private static final int DEPTH = 10;

  /** The strikes as events, in a sound of this spectrum. What lies between its tones is noise. */
  public Events asEvents(Spectrum fine) {
    Spectrum floor = fine.floor();
    double perSecond = Vectors.sum(kinds.stream().mapToDouble(Kind::perSecond).toArray());
    double peak = 2 * clickShare / Math.max(perSecond, 1e-3) / clickSeconds;
    List<Course> click =
        IntStream.range(0, NoiseBands.COUNT)
            .mapToObj(band -> decay(peak * NoiseBands.power(band, floor), clickSeconds))
            .toList();
    return new Events(
        kinds.stream()
            .map(
                kind ->
                    new Events.Kind(
                        kind.perSecond,
                        new Events.Spread(spread, 0, 0),
                        Events.noGlide(),
                        kind.modes.stream().map(StrikeModel::partial).toList(),
                        click))
            .toList(),
        Spectrum.of(
            Vectors.scale(floor.density(), Math.max(1e-12, 1 - clickShare)), floor.sampleRate()));
  }

  private static Events.Partial partial(Mode mode) {
    return new Events.Partial(mode.hertz, decay(mode.amplitude * mode.amplitude / 2, mode.seconds));
  }

  private static Course decay(double power, double seconds) {
    return Course.of(
        DEPTH * seconds, time -> Decibels.ofPower(power * StrictMath.exp(-2 * time / seconds)));
  }
}
