package org.texturelab.examples.internal.procedural;

import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.examples.internal.signal.Distributions;
import org.texturelab.examples.internal.signal.FilterResponse;
import org.texturelab.examples.internal.signal.Track;

/** Knocks at uneven times in a reverberant room, over its faint noise. */
public final class Hall {
  private static final double REVERBERATION_SECONDS = 1.2;
  private static final double KNOCK_SECONDS = 0.003;
  private static final double BACKGROUND_DB = -45;

  private Hall() {}

  public static void render(Track out, SeededRandom random) {
    Track knocks = out.layer();
    for (double time = 0.1;
        time < out.seconds();
        time += Distributions.logUniform(random, 0.3, 1.1)) {
      knocks.burst(time, KNOCK_SECONDS, Distributions.spread(random, 2));
    }
    Track direct = knocks.filter(f -> FilterResponse.lowPass(f, 2000, 1));
    out.mix(direct, 0);
    out.mix(direct.echo(REVERBERATION_SECONDS), 0);
    out.mix(out.noise(Noise::pinkDensity), BACKGROUND_DB);
  }
}
