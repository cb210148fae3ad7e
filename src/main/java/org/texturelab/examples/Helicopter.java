package org.texturelab.examples;

import org.texturelab.dsp.SeededRandom;

/**
 * Saulnier's helicopter (appendix 1): a low burst for each blade that passes, over steady noise.
 */
final class Helicopter {
  private static final double BACKGROUND_DB = -9;

  private Helicopter() {}

  static void render(double rate, Track out, SeededRandom random) {
    Track blades = out.layer();
    Bursts.perSecond(rate).periodicity(1).broadband().render(blades, random);
    out.mix(blades.filter(f -> Response.lowPass(f, 500, 2)), 0);
    out.mix(
        out.noise(f -> Response.highPass(f, 40, 2) * Response.lowPass(f, 250, 1)), BACKGROUND_DB);
  }
}
