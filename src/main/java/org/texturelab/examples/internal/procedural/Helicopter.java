package org.texturelab.examples.internal.procedural;

import org.texturelab.dsp.SeededRandom;
import org.texturelab.examples.internal.signal.FilterResponse;
import org.texturelab.examples.internal.signal.Track;

/**
 * Saulnier's helicopter (appendix 1): a low burst for each blade that passes, over steady noise.
 */
public final class Helicopter {
  private static final double BACKGROUND_DB = -9;

  private Helicopter() {}

  public static void render(double rate, Track out, SeededRandom random) {
    Track blades = out.layer();
    new BurstStream(rate, 1, 0, true).render(blades, random);
    out.mix(blades.filter(f -> FilterResponse.lowPass(f, 500, 2)), 0);
    out.mix(
        out.noise(f -> FilterResponse.highPass(f, 40, 2) * FilterResponse.lowPass(f, 250, 1)),
        BACKGROUND_DB);
  }
}
