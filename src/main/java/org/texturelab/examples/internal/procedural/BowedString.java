package org.texturelab.examples.internal.procedural;

import java.util.List;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.examples.internal.signal.Distributions;
import org.texturelab.examples.internal.signal.FilterResponse;
import org.texturelab.examples.internal.signal.Track;
import org.texturelab.runtime.CancelledException;

/**
 * A violin's open G, bowed tremolo. The string sticks to the bow and slips once a period, so the
 * force on the bridge is a sawtooth (Helmholtz motion), which the body's resonances then shape.
 */
public final class BowedString {
  private static final double HERTZ = 196;
  private static final double STROKES_PER_SECOND = 9;

  private record Mode(double hertz, double quality, double gain) {}

  /** The air in the body, three modes of its plates, and the broad hill that the bridge adds. */
  private static final List<Mode> BODY =
      List.of(
          new Mode(280, 12, 0.2),
          new Mode(460, 14, 0.6),
          new Mode(560, 14, 1.5),
          new Mode(1000, 6, 0.6),
          new Mode(2500, 3, 1.2));

  private BowedString() {}

  public static void render(Track out, SeededRandom random) {
    Track string = out.layer();
    Track scrape = out.layer();
    var pull = out.drift(12);
    double[] force = string.samples();
    double phase = 0;
    double stroke = random.uniform();
    double pace = 1;
    double pressure = 1;
    double swing = 0.5;
    for (int i = 0; i < force.length; i++) {
      double time = (double) i / Track.RATE;
      stroke += pace * STROKES_PER_SECOND / Track.RATE;
      if (stroke >= 1) { // the bow turns, and scratches until the string has caught on again
        CancelledException.throwIfInterrupted();
        stroke -= 1;
        pace = Distributions.spread(random, 0.6);
        pressure = Distributions.spread(random, 1.5);
        scrape.burst(time, 0.02, pressure);
      }
      double bowSpeed = 4 * stroke * (1 - stroke) * pressure;
      swing += (bowSpeed - swing) / (0.012 * Track.RATE); // the string follows with some lag
      phase += HERTZ * (1 + 0.003 * pull.applyAsDouble(time)) / Track.RATE;
      if (phase >= 1) {
        phase -= 1;
        scrape.burst(time, 0.001, 0.8 * swing); // each slip rubs over the rosin
      }
      force[i] = swing * sawtooth(phase);
    }
    out.mix(string.filter(BowedString::body), 0);
    out.mix(scrape.filter(BowedString::body), -17);
    out.mix(out.echo(0.4), -7);
    out.mix(out.noise(Noise::pinkDensity), -42);
  }

  /** The harmonics that fit under Nyquist, each as 1/n, summed by Clenshaw's recurrence. */
  private static double sawtooth(double phase) {
    double twiceCos = 2 * StrictMath.cos(2 * Math.PI * phase);
    double sum = 0;
    double previous = 0;
    for (int harmonic = (int) (Track.HIGHEST_HZ / HERTZ); harmonic >= 1; harmonic--) {
      double next = 1.0 / harmonic + twiceCos * sum - previous;
      previous = sum;
      sum = next;
    }
    return sum * StrictMath.sin(2 * Math.PI * phase);
  }

  private static double body(double hertz) {
    double gain = 0;
    for (Mode mode : BODY) {
      gain += mode.gain * FilterResponse.resonance(hertz, mode.hertz, mode.quality);
    }
    return gain * FilterResponse.lowPass(hertz, 4200, 3);
  }
}
