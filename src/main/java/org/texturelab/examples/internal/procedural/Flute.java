package org.texturelab.examples.internal.procedural;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.internal.signal.Distributions;
import org.texturelab.examples.internal.signal.FilterResponse;
import org.texturelab.examples.internal.signal.Track;

/**
 * A flute that plays a slow phrase. An air jet drives the pipe's harmonics, which brighten as the
 * player blows harder, and the jet's turbulence is the breath: a hiss, and a puff on each attack.
 */
public final class Flute {
  private static final double VIBRATO_HERTZ = 5.2;
  private static final double VIBRATO_DEPTH = 0.004;
  private static final double ATTACK_SECONDS = 0.08;
  private static final double RELEASE_SECONDS = 0.12;
  private static final int HARMONICS = 9;

  private static final List<Note> PHRASE =
      List.of(
          new Note(69, 2), new Note(72, 1), new Note(76, 1.5), new Note(74, 1), new Note(69, 1.5));

  private Flute() {}

  public static void render(Track out, SeededRandom random) {
    Track pipe = out.layer();
    Track air = out.layer();
    Track puffs = out.layer();
    var waver = out.drift(3);
    Note.play(
        PHRASE,
        out.seconds(),
        (start, note) -> {
          double force = Distributions.spread(random, 1);
          blow(pipe, air, start, note, force, waver);
          puffs.burst(start + ATTACK_SECONDS / 4, 0.025, force);
        });
    double[] pressure = air.samples();
    Track hiss = out.noise(Flute::jet).swell(time -> Vectors.at(pressure, time * Track.RATE));
    out.mix(pipe, 0);
    out.mix(hiss, -18);
    out.mix(puffs.filter(Flute::jet), -28);
    out.mix(out.noise(Noise::pinkDensity), -55);
  }

  private static void blow(
      Track pipe, Track air, double start, Note note, double force, DoubleUnaryOperator waver) {
    double hertz = note.hertz();
    double phase = 0;
    for (int i = 0; i < note.seconds() * Track.RATE; i++) {
      double age = (double) i / Track.RATE;
      double time = start + age;
      // The vibrato comes in once the note has settled, and moves its level as well as its pitch.
      double vibrato = ramp(age / 0.6) * StrictMath.sin(2 * Math.PI * VIBRATO_HERTZ * age);
      double drift = waver.applyAsDouble(time);
      double pressure =
          force
              * ramp(age / ATTACK_SECONDS)
              * ramp((note.seconds() - age) / RELEASE_SECONDS)
              * (1 + 0.08 * vibrato + 0.04 * drift);
      phase += hertz * (1 + VIBRATO_DEPTH * vibrato + 0.0007 * drift) / Track.RATE;
      pipe.add(time, pressure * harmonics(phase, 0.25 + 0.2 * pressure));
      air.add(time, Math.sqrt(pressure));
    }
  }

  /** Each harmonic is this ratio of the one below, summed by Clenshaw's recurrence. */
  private static double harmonics(double phase, double ratio) {
    double twiceCos = 2 * StrictMath.cos(2 * Math.PI * phase);
    double sum = 0;
    double previous = 0;
    for (int harmonic = HARMONICS; harmonic >= 1; harmonic--) {
      double next = 1 + ratio * (twiceCos * sum - ratio * previous);
      previous = sum;
      sum = next;
    }
    return sum * StrictMath.sin(2 * Math.PI * phase);
  }

  /** From 0 to 1 without a corner, and then level. */
  private static double ramp(double x) {
    return x >= 1 ? 1 : x * x * (3 - 2 * x);
  }

  private static double jet(double hertz) {
    return FilterResponse.highPass(hertz, 500, 2) * FilterResponse.lowPass(hertz, 2800, 2);
  }
}
