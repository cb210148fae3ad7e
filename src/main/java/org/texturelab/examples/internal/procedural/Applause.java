package org.texturelab.examples.internal.procedural;

import org.texturelab.dsp.SeededRandom;
import org.texturelab.examples.internal.signal.Distributions;
import org.texturelab.examples.internal.signal.FilterResponse;
import org.texturelab.examples.internal.signal.Track;

/** A small audience in a hall. Each person keeps a pace, and their cupped hands a resonance. */
public final class Applause {
  private static final int PEOPLE = 14;

  /** The hall's echo falls by 1/e in this many seconds, which is 60 dB in half a second. */
  private static final double HALL_DECAY = 0.07;

  private Applause() {}

  public static void render(Track out, SeededRandom random) {
    Track claps = out.layer();
    for (int person = 0; person < PEOPLE; person++) {
      // Seats lie evenly over the floor, so few are near.
      double nearness = 1 / Math.sqrt(1 + 0.5 * person);
      clapAlong(claps, nearness, random);
    }
    claps.filter(f -> FilterResponse.highPass(f, 900, 1) * FilterResponse.lowPass(f, 2200, 3));
    out.mix(claps, 0);
  }

  private static void clapAlong(Track track, double nearness, SeededRandom random) {
    double period = 1 / random.uniform(3, 5);
    double cavity = Distributions.logUniform(random, 1100, 2300);
    for (double time = random.uniform(0, period);
        time < track.seconds();
        time += period * Distributions.spread(random, 0.6)) {
      double amplitude = nearness * Distributions.spread(random, 2.5);
      track.burst(time, random.uniform(0.004, 0.008), amplitude);
      track.ring(time, cavity * Distributions.spread(random, 0.8), 0.0015, 1.2 * amplitude);
      // Every seat has its own paths through the hall, so each echo is new noise.
      track.burst(time + 0.008, HALL_DECAY, 0.3 * amplitude);
    }
  }
}
