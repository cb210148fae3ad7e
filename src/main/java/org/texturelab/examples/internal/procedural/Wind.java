package org.texturelab.examples.internal.procedural;

import java.util.function.DoubleUnaryOperator;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.examples.internal.signal.FilterResponse;
import org.texturelab.examples.internal.signal.Track;

/** Gusting wind: turbulence that grows louder and brighter with speed, and twigs that whistle. */
public final class Wind {
  private static final double MEAN_METRES_PER_SECOND = 9;

  /** A cylinder sheds vortices at this number times the air's speed over its diameter. */
  private static final double STROUHAL = 0.2;

  private static final double[] TWIG_METRES = {0.008, 0.0052, 0.0029};
  private static final double WHISTLE_QUALITY = 14;

  private Wind() {}

  public static void render(Track out, SeededRandom random) {
    var gusts = out.drift(0.5);
    DoubleUnaryOperator speed = time -> StrictMath.exp(0.1 * gusts.applyAsDouble(time));

    Track eddies =
        out.noise(
            f ->
                FilterResponse.highPass(f, 45, 2)
                    * FilterResponse.lowPass(f, 110, 1)
                    * FilterResponse.lowPass(f, 1500, 1));
    out.mix(eddies.swell(time -> StrictMath.pow(speed.applyAsDouble(time), 2)), 0);
    Track leaves =
        out.noise(f -> FilterResponse.resonance(f, 1500, 0.6) * FilterResponse.lowPass(f, 4000, 1));
    out.mix(leaves.swell(time -> StrictMath.pow(speed.applyAsDouble(time), 3.5)), -23);

    for (int twig = 0; twig < TWIG_METRES.length; twig++) {
      out.mix(whistle(out.layer(), TWIG_METRES[twig], speed, random), -7 - 4 * twig);
    }
  }

  /** An Aeolian tone: noise through a resonance that follows the speed. Its power goes as U⁶. */
  private static Track whistle(
      Track track, double diameter, DoubleUnaryOperator speed, SeededRandom random) {
    double meanHertz = STROUHAL * MEAN_METRES_PER_SECOND / diameter;
    double[] samples = track.samples();
    double low = 0;
    double band = 0;
    for (int i = 0; i < samples.length; i++) { // a state-variable filter, which takes retuning well
      double relative = speed.applyAsDouble((double) i / Track.RATE);
      double step = 2 * Math.PI * meanHertz * relative / Track.RATE;
      low += step * band;
      band += step * (random.uniform(-1, 1) - low - band / WHISTLE_QUALITY);
      samples[i] = low * relative * relative * relative;
    }
    return track;
  }
}
