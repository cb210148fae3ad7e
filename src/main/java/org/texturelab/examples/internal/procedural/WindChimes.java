package org.texturelab.examples.internal.procedural;

import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.examples.internal.signal.FilterResponse;
import org.texturelab.examples.internal.signal.Track;
import org.texturelab.runtime.CancelledException;

/** Six metal tubes on a pentatonic scale, struck by a clapper that swings in the breeze. */
public final class WindChimes {
  private static final double[] TUBE_HERTZ = {587.3, 659.3, 740.0, 880.0, 987.8, 1174.7};

  /** The bending modes of a bar that is free at both ends, as multiples of the first. */
  private static final double[] MODES = {1, 2.756, 5.404, 8.933, 13.344};

  private static final double FIRST_MODE_DECAY = 0.9;
  private static final double SWINGS_PER_SECOND = 2.2;

  private WindChimes() {}

  public static void render(Track out, SeededRandom random) {
    Track tubes = out.layer();
    double swing = 1 / SWINGS_PER_SECOND;
    for (double start = 0; start < out.seconds(); start += swing * random.uniform(0.4, 1.6)) {
      CancelledException.throwIfInterrupted();
      int tube = random.nextInt(TUBE_HERTZ.length);
      double force = random.uniform(0.4, 1);
      double time = start;
      do { // the clapper often bounces on to the next tube in the ring
        strike(tubes, time, TUBE_HERTZ[tube], force, random);
        tube = (tube + 1) % TUBE_HERTZ.length;
        time += random.uniform(0.06, 0.2);
        force *= 0.7;
      } while (random.uniform() < 0.55);
    }
    out.mix(tubes, 0);
    out.mix(out.noise(f -> FilterResponse.highPass(f, 40, 2) * Noise.pinkDensity(f)), -32);
  }

  private static void strike(
      Track track, double time, double hertz, double force, SeededRandom random) {
    track.burst(time, 0.0012, 1.5 * force);
    for (double mode : MODES) {
      double amplitude = force * random.uniform(0.4, 1) / Math.sqrt(mode);
      double decay = FIRST_MODE_DECAY / StrictMath.pow(mode, 0.7);
      // No tube is quite round: it bends a little faster in one plane, and the two planes beat.
      double angle = random.uniform(0, Math.PI / 2);
      track.ring(time, hertz * mode, decay, amplitude * StrictMath.cos(angle));
      track.ring(time, hertz * mode * 1.003, decay, amplitude * StrictMath.sin(angle));
    }
  }
}
