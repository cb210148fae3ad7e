package org.texturelab.examples.internal.procedural;

import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.examples.internal.signal.Distributions;
import org.texturelab.examples.internal.signal.FilterResponse;
import org.texturelab.examples.internal.signal.Track;

/** A few talkers without words: harmonics of a moving pitch, under the resonances of vowels. */
public final class Voices {
  /** The usual pitch of each talker, in hertz. */
  private static final double[] PITCHES = {110, 165, 220};

  private static final double HIGHEST_HZ = 4000;
  private static final double FORMANT_QUALITY = 6;
  private static final double ROOM_DB = -22;

  private Voices() {}

  public static void render(Track out, SeededRandom random) {
    for (double pitch : PITCHES) {
      Track talker = out.layer();
      for (double time = random.uniform(0, 0.3); time < out.seconds(); ) {
        double seconds = Distributions.logUniform(random, 0.15, 0.35);
        syllable(
            talker, time, seconds, pitch * Distributions.logUniform(random, 0.85, 1.2), random);
        time += seconds + random.exponential(0.15);
      }
      out.mix(talker, 0);
    }
    out.mix(out.noise(Noise::pinkDensity), ROOM_DB);
  }

  private static void syllable(
      Track out, double time, double seconds, double pitch, SeededRandom random) {
    double[] formants = {
      random.uniform(350, 800), random.uniform(1000, 2200), random.uniform(2400, 3000)
    };
    double[] amplitudes = new double[(int) (HIGHEST_HZ / pitch)];
    for (int k = 1; k <= amplitudes.length; k++) {
      for (double formant : formants) {
        amplitudes[k - 1] +=
            Math.sqrt(FilterResponse.resonance(k * pitch, formant, FORMANT_QUALITY)) / k;
      }
    }
    double octaves = random.uniform(-0.25, 0.15);
    int length = (int) (seconds * Track.RATE);
    double phase = 0;
    for (int i = 0; i < length; i++) {
      double done = (double) i / length;
      phase += 2 * Math.PI * pitch * StrictMath.pow(2, octaves * (done - 0.5)) / Track.RATE;
      // sin((k + 1)x) = 2 cos(x) sin(kx) − sin((k − 1)x)
      double twiceCosine = 2 * StrictMath.cos(phase);
      double below = 0;
      double harmonic = StrictMath.sin(phase);
      double sum = 0;
      for (double amplitude : amplitudes) {
        sum += amplitude * harmonic;
        double above = twiceCosine * harmonic - below;
        below = harmonic;
        harmonic = above;
      }
      out.add(time + (double) i / Track.RATE, StrictMath.sin(Math.PI * done) * sum);
    }
  }
}
