package org.texturelab.examples.internal.procedural;

import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.examples.internal.signal.Distributions;
import org.texturelab.examples.internal.signal.FilterResponse;
import org.texturelab.examples.internal.signal.Track;

/** Rain: each drop's impact, a bubble where it lands in a puddle, and the wash of distant drops. */
public final class Rain {
  private static final double DROPS_PER_SECOND = 900;
  private static final double SHARE_IN_PUDDLES = 0.15;
  private static final double DRIPS_PER_SECOND = 5;

  private Rain() {}

  public static void render(Track out, SeededRandom random) {
    Track impacts = out.layer();
    Track bubbles = out.layer();
    out.scatter(
        DROPS_PER_SECOND,
        time -> {
          double size = 0.5 + random.exponential(0.5); // diameters fall off exponentially
          double amplitude = size * Distributions.nearness(random, 14);
          impacts.burst(time, 0.0005 * size, amplitude);
          if (random.uniform() < SHARE_IN_PUDDLES) {
            double delay = random.uniform(0.005, 0.02); // the crater closes, and traps air
            Bubble.add(
                bubbles, time + delay, Distributions.logUniform(random, 0.45, 2), 0.04, amplitude);
          }
        });
    // Water that gathers on leaves and eaves falls close by, in heavier drops.
    out.scatter(
        DRIPS_PER_SECOND,
        time -> impacts.burst(time, random.uniform(0.001, 0.004), random.uniform(0.3, 1.2)));
    out.mix(impacts.filter(f -> FilterResponse.highPass(f, 900, 1)), -3);
    out.mix(bubbles, -10);

    // Far drops are too many to tell apart, and air and foliage have dulled them.
    var shower = out.drift(0.4);
    Track wash =
        out.noise(
            f -> FilterResponse.highPass(f, 40, 1) * (0.08 + FilterResponse.lowPass(f, 1100, 1)));
    out.mix(wash.swell(time -> Decibels.toAmplitude(0.7 * shower.applyAsDouble(time))), 0);
  }
}
