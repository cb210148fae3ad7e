package org.texturelab.synthesis;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.Vectors;
import org.texturelab.sound.Sound;

/** The spectrum that a method starts from: noise of some shape, unless the user gave a sound. */
final class Carrier {
  private Carrier() {}

  static double[] white(Job job) {
    return of(job, hertz -> 1);
  }

  /** Noise through the residual model. Shaping its spectrum is filtering once, and loops. */
  static double[] residual(Job job) {
    return of(job, job.target.residual().spectrum(job.grid.settings().sampleRate())::densityAt);
  }

  /** As near to the sound's own spectrum as the texture and the imposed classes allow. */
  static double[] matched(Job job) {
    return Equalizer.apply(
        job,
        job.fine == null
            ? residual(job)
            : of(job, job.target.fineSpectrum().orElseThrow()::densityAt));
  }

  private static double[] of(Job job, DoubleUnaryOperator density) {
    Grid grid = job.grid;
    int rate = grid.settings().sampleRate();
    double[] noise =
        Equalizer.normalize(Noise.spectrum(grid.length(), rate, density, job.random("carrier")));
    Sound given = job.options.start;
    if (given == null) {
      return noise;
    }
    double[] samples = given.mono().resample(rate).samples();
    double[] repeated = new double[grid.length()];
    Arrays.setAll(repeated, t -> samples[t % samples.length]);
    double[] spectrum = grid.spectrum(repeated);
    Vectors.addScaled(spectrum, 1e-4, noise); // a band that holds nothing could not be raised
    return spectrum;
  }
}
