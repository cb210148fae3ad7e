package org.texturelab.synthesis.internal.start;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Workers;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.spectrum.TonalResidual;
import org.texturelab.spectrum.Tone;
import org.texturelab.spectrum.internal.markov.View;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.internal.stereo.CrossSpectrum;
import org.texturelab.synthesis.internal.problem.Equalizer;
import org.texturelab.synthesis.internal.problem.FineSpectrum;
import org.texturelab.synthesis.internal.problem.Problem;

/** The spectrum that a method starts from: noise of some shape, unless the user gave a sound. */
public final class Carrier {
  private Carrier() {}

  /** White noise. */
  public static double[] white(Problem problem) {
    return of(problem, hertz -> 1);
  }

  /** Noise through the residual model. Shaping its spectrum is filtering once, and loops. */
  public static double[] residual(Problem problem) {
    if (!(problem.residual() instanceof TonalResidual tonal) || problem.sound().isPresent()) {
      return of(
          problem, problem.residual().spectrum(problem.grid().settings().sampleRate())::densityAt);
    }
    Spectrum rest = tonal.noise().spectrum();
    double[] spectrum =
        Vectors.scale(
            of(problem, rest::densityAt),
            Math.sqrt(Vectors.sum(rest.density()) * rest.resolution()) / Grid.RMS);
    SeededRandom random = problem.random("tones");
    for (Tone tone : tonal.tones()) {
      // One bin each: a whole number of periods in the loop.
      int bin = (int) Math.max(1, Math.round(tone.hertz() * problem.grid().seconds()));
      double phase = 2 * Math.PI * random.uniform();
      if (2 * bin < problem.grid().length()) {
        spectrum[2 * bin] = Math.sqrt(tone.power() / 2) * StrictMath.cos(phase);
        spectrum[2 * bin + 1] = Math.sqrt(tone.power() / 2) * StrictMath.sin(phase);
      }
    }
    return Equalizer.normalize(spectrum);
  }

  /** As near to the sound's own spectrum as the texture and the imposed classes allow. */
  public static double[] matched(Problem problem, Workers workers) {
    if (problem.fine().isEmpty()) {
      return Equalizer.apply(problem, residual(problem), workers);
    }
    Spectrum fine = problem.fine().get();
    double[] spectrum =
        problem.residual() instanceof TonalResidual
            ? new FineSpectrum(fine, problem.grid())
                .match(
                    Equalizer.apply(problem, residual(problem), workers),
                    UnaryOperator.identity(),
                    workers)
            : of(
                problem,
                Spectrum.of(smoothing(problem, 0).apply(fine.density()), fine.sampleRate())
                    ::densityAt);
    return Equalizer.apply(problem, spectrum, workers);
  }

  /**
   * What a start keeps of a density, at the resolution of a view. States bring their own detail,
   * and narrow peaks under it would ring.
   */
  public static UnaryOperator<double[]> smoothing(Problem problem, int view) {
    return problem.start().states().parts().isEmpty()
        ? UnaryOperator.identity()
        : View.at(problem.grid().settings().sampleRate()).get(view)::smoothed;
  }

  /** A start for a right channel, with as much of the left one in it as their coherence asks. */
  public static double[] coherent(Problem problem, double[] own) {
    if (problem.left().isEmpty() || !problem.classes().contains(Statistic.COHERENCE)) {
      return own;
    }
    double[] left = problem.left().get().channel().spectrum();
    double seconds = problem.grid().seconds();
    return new CrossSpectrum(problem.grid().settings())
        .add(left, own, seconds, 1)
        .mix(left, own, seconds, problem.statistics().values(Statistic.COHERENCE));
  }

  private static double[] of(Problem problem, DoubleUnaryOperator density) {
    Grid grid = problem.grid();
    int rate = grid.settings().sampleRate();
    double[] noise =
        Equalizer.normalize(
            Noise.spectrum(grid.length(), rate, density, problem.random("carrier")));
    if (problem.sound().isEmpty()) {
      return noise;
    }
    double[] samples = problem.sound().get().mono().resample(rate).samples();
    double[] repeated = new double[grid.length()];
    Arrays.setAll(repeated, t -> samples[t % samples.length]);
    double[] spectrum = grid.spectrum(repeated);
    Vectors.addScaled(spectrum, 1e-4, noise); // a band that holds nothing could not be raised
    return spectrum;
  }
}
