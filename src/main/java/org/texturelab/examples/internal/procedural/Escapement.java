package org.texturelab.examples.internal.procedural;

import java.util.List;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.examples.internal.signal.Distributions;
import org.texturelab.examples.internal.signal.FilterResponse;
import org.texturelab.examples.internal.signal.Track;

/**
 * A pendulum clock in a quiet room, beating twice a second. At each beat a tooth is released,
 * slides and drops on to a pallet. The two pallets ring differently: tick, and tock.
 */
public final class Escapement {
  private static final double BEAT_SECONDS = 0.5;

  /** One of a beat's contacts: seconds after its start, and relative force. */
  private record Contact(double delay, double force) {}

  private static final List<Contact> CONTACTS =
      List.of(new Contact(0, 0.25), new Contact(0.006, 0.15), new Contact(0.014, 1));

  private static final double[][] PALLET_HERTZ = {
    {2150, 3400, 5200, 7300}, {1750, 2850, 4500, 6400}
  };
  private static final double[] CASE_HERTZ = {310, 540, 920};

  private Escapement() {}

  public static void render(Track out, SeededRandom random) {
    Track ticks = out.layer();
    double first = random.uniform(0.05, 0.25);
    for (int beat = 0; first + beat * BEAT_SECONDS < out.seconds(); beat++) {
      double time = first + beat * BEAT_SECONDS + 0.0005 * random.gaussian();
      for (Contact contact : CONTACTS) {
        strike(ticks, time + contact.delay, PALLET_HERTZ[beat % 2], contact.force, random);
      }
    }
    out.mix(ticks, 0);
    out.mix(ticks.echo(0.3).filter(f -> FilterResponse.lowPass(f, 4000, 1)), -13);
    out.mix(out.noise(f -> FilterResponse.highPass(f, 30, 2) * Noise.pinkDensity(f)), -30);
  }

  private static void strike(
      Track track, double time, double[] pallet, double force, SeededRandom random) {
    track.burst(time, 0.0015, 1.5 * force);
    for (double hertz : pallet) {
      track.ring(time, hertz, 18 / hertz, 0.5 * force * Distributions.spread(random, 2));
    }
    for (double hertz : CASE_HERTZ) {
      track.ring(time, hertz, 6 / hertz, 0.2 * force * Distributions.spread(random, 1));
    }
  }
}
