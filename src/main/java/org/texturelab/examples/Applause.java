package org.texturelab.examples;

import org.texturelab.dsp.SeededRandom;

/** A small audience in a hall. Each person keeps a pace, and their cupped hands a resonance. */
final class Applause {
  private static final int PEOPLE = 14;

  private Applause() {}

  static void render(Track out, SeededRandom random) {
    Track claps = out.layer();
    for (int person = 0; person < PEOPLE; person++) {
      // Seats lie evenly over the floor, so few are near.
      double nearness = 1 / Math.sqrt(1 + 0.5 * person);
      clapAlong(claps, nearness, random);
    }
    claps.filter(f -> Response.highPass(f, 500, 1) * Response.lowPass(f, 2400, 3));
    out.mix(claps, 0);
    out.mix(claps.echo(0.45).filter(f -> Response.lowPass(f, 3500, 1)), 0);
  }

  private static void clapAlong(Track track, double nearness, SeededRandom random) {
    double period = 1 / random.uniform(3, 5);
    double cavity = Chance.logUniform(random, 1100, 2300);
    for (double time = random.uniform(0, period);
        time < track.seconds();
        time += period * Chance.spread(random, 0.6)) {
      double amplitude = nearness * Chance.spread(random, 2.5);
      track.burst(time, random.uniform(0.004, 0.008), amplitude);
      track.ring(time, cavity * Chance.spread(random, 0.8), 0.0015, 1.2 * amplitude);
    }
  }
}
