package org.texturelab.examples;

import org.texturelab.dsp.SeededRandom;

/** A small audience in a hall. Each person keeps a pace, and their cupped hands a resonance. */
final class Applause {
  private static final int PEOPLE = 16;

  private Applause() {}

  static void render(Track out, SeededRandom random) {
    Track claps = out.layer();
    for (int person = 0; person < PEOPLE; person++) {
      // Seats lie evenly over the floor, so few are near.
      double nearness = 1 / Math.sqrt(1 + 0.8 * person);
      clapAlong(claps, nearness, random);
    }
    claps.filter(f -> Response.highPass(f, 150, 2) * Response.lowPass(f, 2600, 2));
    out.mix(claps, 0);
    out.mix(claps.echo(0.7).filter(f -> Response.lowPass(f, 2500, 1)), -3);
  }

  private static void clapAlong(Track track, double nearness, SeededRandom random) {
    double period = 1 / random.uniform(3, 5);
    double cavity = Chance.logUniform(random, 900, 2400);
    for (double time = random.uniform(0, period);
        time < track.seconds();
        time += period * Chance.spread(random, 0.6)) {
      double amplitude = nearness * Chance.spread(random, 2.5);
      track.burst(time, random.uniform(0.003, 0.006), amplitude);
      track.ring(time, cavity * Chance.spread(random, 0.8), 0.0025, 1.5 * amplitude);
    }
  }
}
