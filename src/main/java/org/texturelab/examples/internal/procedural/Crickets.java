package org.texturelab.examples.internal.procedural;

import org.texturelab.dsp.SeededRandom;
import org.texturelab.examples.internal.signal.Distributions;
import org.texturelab.examples.internal.signal.FilterResponse;
import org.texturelab.examples.internal.signal.Track;
import org.texturelab.runtime.CancelledException;

/**
 * Field crickets at night. Each closing of the wings draws a scraper over a file and rings the wing
 * near 4.5 kHz. A few such pulses make a chirp, and each male chirps at his own pace.
 */
public final class Crickets {
  private static final int MALES = 6;
  private static final double PULSE_SECONDS = 0.02;

  /** The wing slows as it closes, so a pulse's pitch falls by this share. */
  private static final double PITCH_FALL = 0.06;

  private Crickets() {}

  public static void render(Track out, SeededRandom random) {
    Track song = out.layer();
    for (int male = 0; male < MALES; male++) {
      sing(song, 1 / (1 + 2.5 * male), random);
    }
    out.mix(song, 0);
    out.mix(song.echo(0.3), -11);
    Track night =
        out.noise(
            f -> FilterResponse.highPass(f, 40, 2) * (FilterResponse.lowPass(f, 120, 1) + 3e-5));
    out.mix(night, -7);
  }

  private static void sing(Track track, double nearness, SeededRandom random) {
    double hertz = random.uniform(4200, 4750);
    double chirpPeriod = random.uniform(0.36, 0.52);
    double pulsePeriod = random.uniform(0.03, 0.037);
    for (double time = random.uniform(0, chirpPeriod);
        time < track.seconds();
        time += chirpPeriod * Distributions.spread(random, 0.7)) {
      CancelledException.throwIfInterrupted();
      int pulses = 3 + random.nextInt(2);
      for (int pulse = 0; pulse < pulses; pulse++) {
        double amplitude = nearness * (pulse == 0 ? 0.6 : 1) * Distributions.spread(random, 1);
        pulse(
            track,
            time + pulse * pulsePeriod,
            hertz * Distributions.spread(random, 0.06),
            amplitude);
      }
    }
  }

  private static void pulse(Track track, double start, double hertz, double amplitude) {
    int first = (int) (start * Track.RATE);
    int count = (int) (PULSE_SECONDS * Track.RATE);
    double phase = 0;
    for (int i = 0; i < count; i++) {
      double along = (double) i / count;
      phase += 2 * Math.PI * hertz * (1 - PITCH_FALL * along * along) / Track.RATE;
      double wave = StrictMath.sin(phase) + 0.03 * StrictMath.sin(2 * phase);
      track.add((double) (first + i) / Track.RATE, amplitude * 4 * along * (1 - along) * wave);
    }
  }
}
