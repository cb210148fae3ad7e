package org.texturelab.examples.internal.procedural;

import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.examples.internal.signal.Distributions;
import org.texturelab.examples.internal.signal.FilterResponse;
import org.texturelab.examples.internal.signal.Track;

/** A wood fire: the flames' rumble, the hiss of escaping gas, and pockets of sap that burst. */
public final class Fire {
  private static final double FRACTURES_PER_SECOND = 9;
  private static final double CRACKLES_PER_FRACTURE = 4;
  private static final double TICKS_PER_SECOND = 150;

  private Fire() {}

  public static void render(Track out, SeededRandom random) {
    var flicker = out.drift(5);
    Track rumble =
        out.noise(
            f ->
                FilterResponse.highPass(f, 30, 2)
                    * (FilterResponse.lowPass(f, 120, 2)
                        + 0.003 * FilterResponse.lowPass(f, 700, 1)));
    out.mix(rumble.swell(time -> Decibels.toAmplitude(2.5 * flicker.applyAsDouble(time))), 0);

    var jets = out.drift(3);
    Track hiss = out.noise(f -> FilterResponse.highPass(f, 4000, 1));
    out.mix(hiss.swell(time -> Decibels.toAmplitude(2.5 * jets.applyAsDouble(time))), -10);

    Track crackles = out.layer();
    out.scatter(
        TICKS_PER_SECOND,
        time -> crackles.burst(time, 0.0003, 0.12 * Distributions.spread(random, 6)));
    out.scatter(FRACTURES_PER_SECOND, time -> fracture(crackles, time, random));
    crackles.filter(f -> FilterResponse.highPass(f, 1500, 1));
    out.mix(crackles, -5);
  }

  /** One crack sets off a few more, and each makes the log ring for a moment. */
  private static void fracture(Track track, double start, SeededRandom random) {
    double strength = Distributions.logUniform(random, 0.1, 1.2);
    double time = start;
    do {
      double amplitude = strength * random.uniform(0.3, 1);
      track.burst(time, Distributions.logUniform(random, 0.0003, 0.002), amplitude);
      track.ring(
          time,
          Distributions.logUniform(random, 700, 6000),
          random.uniform(0.001, 0.003),
          0.3 * amplitude);
      track.burst(time, 0.02, 0.09 * amplitude); // the hearth's echo
      time += random.exponential(0.015);
      strength *= 0.8;
    } while (random.uniform() > 1 / CRACKLES_PER_FRACTURE);
  }
}
