package org.texturelab.synthesis.internal.events;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.CancelledException;
import org.texturelab.spectrum.Spectrum;

/**
 * Events as sound. Its noise and its fixed tones run on through the whole loop, and events only set
 * their levels. So no strike cancels the one before by chance, and moving an event changes little
 * else.
 */
final class EventRenderer {

  /** Levels and pitches are worked out this many times a second, and joined by straight lines. */
  private static final double CONTROL_RATE = 2500;

  private static final int TABLE = 4096;
  private static final double[] SINE =
      IntStream.rangeClosed(0, TABLE)
          .mapToDouble(i -> StrictMath.sin(2 * Math.PI * i / TABLE))
          .toArray();

  private final long seed;
  private final double seconds;
  private final int rate;
  private final int length;
  private final int steps;
  private final double[] background;

  /** Each of the {@link NoiseBands} at a power of 1, or nothing where no event has any. */
  private final double[][] noise;

  /** For a loop of a length, whose noise has the colour of a spectrum's floor, and its rate. */
  EventRenderer(Events events, Spectrum fine, int length, long seed) {
    this.length = length;
    this.seed = seed;
    rate = fine.sampleRate();
    seconds = (double) length / rate;
    steps = (int) Math.ceil(seconds * CONTROL_RATE);
    var random = new SeededRandom(seed, "noise of events");
    Spectrum quiet = events.background();
    background =
        Vectors.scale(
            Noise.shaped(length, rate, quiet::densityAt, random),
            Math.sqrt(Vectors.sum(quiet.density()) * quiet.resolution()));
    Spectrum floor = fine.floor();
    noise =
        new double[events.kinds().stream().mapToInt(kind -> kind.noise().size()).max().orElse(0)][];
    Arrays.setAll(
        noise,
        band ->
            Noise.shaped(
                length,
                rate,
                hertz -> floor.densityAt(hertz) * NoiseBands.share(band, hertz),
                random));
  }

  /** The loop that holds these events on the background. */
  double[] render(List<Event> events) {
    double[] signal = background.clone();
    double[][] noisePowers = new double[noise.length][steps];
    var tonePowers = new TreeMap<Double, double[]>();
    for (Event event : events) {
      CancelledException.throwIfInterrupted();
      for (int band = 0; band < event.kind().noise().size(); band++) {
        addPower(event, event.kind().noise().get(band), noisePowers[band]);
      }
      for (Events.Partial partial : event.kind().partials()) {
        if (event.kind().isFixed()) {
          addPower(
              event,
              partial.level(),
              tonePowers.computeIfAbsent(partial.hertz(), hertz -> new double[steps]));
        } else {
          addGlide(event, partial, signal);
        }
      }
    }
    for (int band = 0; band < noise.length; band++) {
      addAtPowers(noise[band], noisePowers[band], signal);
    }
    SeededRandom phases = new SeededRandom(seed, "phases");
    tonePowers.forEach(
        (hertz, powers) -> addAtPowers(tone(hertz, phases.uniform()), powers, signal));
    return signal;
  }

  private void addPower(Event event, Curve level, double[] powers) {
    event.follow(level, steps, steps / seconds, (at, power, pitch) -> powers[at] += power);
  }

  private void addAtPowers(double[] carrier, double[] powers, double[] signal) {
    CancelledException.throwIfInterrupted();
    double[] gains = new double[steps + 1];
    Arrays.setAll(gains, step -> Math.sqrt(powers[step % steps]));
    double step = (double) steps / length;
    for (int t = 0; t < length; t++) {
      signal[t] += carrier[t] * Vectors.at(gains, t * step);
    }
  }

  /** A sinusoid of power 1 with a whole number of periods in the loop, from a phase in turns. */
  private double[] tone(double hertz, double phase) {
    double step = 2 * hertz < rate ? Math.rint(hertz * length / rate) / length : 0;
    double[] tone = new double[length];
    Arrays.setAll(tone, t -> step > 0 ? Math.sqrt(2) * sine(phase + step * t) : 0);
    return tone;
  }

  private void addGlide(Event event, Events.Partial partial, double[] signal) {
    double[] phase = {0};
    event.follow(
        partial.level(),
        length,
        rate,
        (at, power, pitch) -> {
          double step = partial.hertz() * pitch / rate;
          phase[0] += step;
          signal[at] += step < 0.5 ? Math.sqrt(2 * power) * sine(phase[0]) : 0;
        });
  }

  private static double sine(double turns) {
    return Vectors.at(SINE, (turns - Math.floor(turns)) * TABLE);
  }
}
