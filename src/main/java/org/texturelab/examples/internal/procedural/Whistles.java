package org.texturelab.examples.internal.procedural;

import org.texturelab.dsp.SeededRandom;
import org.texturelab.examples.internal.signal.Distributions;
import org.texturelab.examples.internal.signal.Track;

/** Smooth whistles, one after another, that each glide up or down over rain. */
public final class Whistles {
  private static final double WHISTLES_DB = 3;
  private static final double FURTHEST_OCTAVES = 0.8;

  private Whistles() {}

  public static void render(Track out, SeededRandom random) {
    Track rain = out.layer();
    Rain.render(rain, random);
    out.mix(rain, 0);
    Track whistles = out.layer();
    double time = 0.1;
    double seconds = Distributions.logUniform(random, 0.3, 0.5);
    while (time + seconds < out.seconds()) {
      whistle(whistles, time, seconds, random);
      time += seconds + Distributions.logUniform(random, 0.05, 0.25);
      seconds = Distributions.logUniform(random, 0.3, 0.5);
    }
    out.mix(whistles, WHISTLES_DB);
  }

  private static void whistle(Track out, double time, double seconds, SeededRandom random) {
    double hertz = Distributions.logUniform(random, 1200, 2600);
    double octaves =
        Distributions.logUniform(random, FURTHEST_OCTAVES / 2, FURTHEST_OCTAVES)
            * (random.uniform() < 0.5 ? -1 : 1);
    int first = (int) (time * Track.RATE);
    int length = (int) (seconds * Track.RATE);
    double[] samples = out.samples();
    double phase = 0;
    for (int i = 0; i < length; i++) {
      double done = (double) i / length;
      phase += 2 * Math.PI * hertz * StrictMath.pow(2, octaves * done) / Track.RATE;
      samples[first + i] += Math.sqrt(StrictMath.sin(Math.PI * done)) * StrictMath.sin(phase);
    }
  }
}
