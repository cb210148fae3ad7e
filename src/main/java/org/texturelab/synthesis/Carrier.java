package org.texturelab.synthesis;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.spectrum.TonalResidual;
import org.texturelab.spectrum.Tone;

/** The spectrum that a method starts from: noise of some shape, unless the user gave a sound. */
final class Carrier {
  private Carrier() {}

  static double[] white(Job job) {
    return of(job, hertz -> 1);
  }

  /** Noise through the residual model. Shaping its spectrum is filtering once, and loops. */
  static double[] residual(Job job) {
    if (!(job.target.residual() instanceof TonalResidual tonal) || job.options.start != null) {
      return of(job, job.target.residual().spectrum(job.grid.settings().sampleRate())::densityAt);
    }
    Spectrum rest = tonal.noise().spectrum();
    double[] spectrum =
        Vectors.scale(
            of(job, rest::densityAt),
            Math.sqrt(Vectors.sum(rest.density()) * rest.resolution()) / Grid.RMS);
    SeededRandom random = job.random("tones");
    for (Tone tone : tonal.tones()) {
      // One bin each: a whole number of periods in the loop.
      int bin = (int) Math.max(1, Math.round(tone.hertz() * job.grid.seconds()));
      double phase = 2 * Math.PI * random.uniform();
      if (2 * bin < job.grid.length()) {
        spectrum[2 * bin] = Math.sqrt(tone.power() / 2) * StrictMath.cos(phase);
        spectrum[2 * bin + 1] = Math.sqrt(tone.power() / 2) * StrictMath.sin(phase);
      }
    }
    return Equalizer.normalize(spectrum);
  }

  /** As near to the sound's own spectrum as the texture and the imposed classes allow. */
  static double[] matched(Job job) {
    if (job.fine == null) {
      return Equalizer.apply(job, residual(job));
    }
    return Equalizer.apply(
        job,
        job.target.residual() instanceof TonalResidual
            ? job.fine.match(Equalizer.apply(job, residual(job)), job.workers)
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
