package org.texturelab.synthesis.internal.start;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Ranks;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.Beat;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.internal.stereo.ChannelCorrelation;
import org.texturelab.synthesis.internal.problem.Problem;

/**
 * Envelopes that already rise and fall together. From independent ones, low and high bands settle
 * on different events and stay there.
 *
 * <p>They begin as white spectra with the target's correlations, and are then given each band's
 * modulation spectrum and histogram in turn. The spectra are Gaussian noise, and for a periodic
 * sound also a train of pulses.
 */
public final class EnvelopeStart {
  /** The start draws on these, so it may be used only when all of them are imposed. */
  public static final Set<Statistic> SOURCES =
      Set.of(
          Statistic.MEAN,
          Statistic.VARIANCE,
          Statistic.SKEW,
          Statistic.KURTOSIS,
          Statistic.C,
          Statistic.MODULATION);

  private static final int ALTERNATIONS = 3;

  private final Problem problem;
  private final Workers workers;
  private final int frames;
  private final double[][] quantiles;
  private final ModulationShapes shapes;
  private final CorrelatedNoise noise;

  public EnvelopeStart(Problem problem, Workers workers) {
    this.problem = problem;
    this.workers = workers;
    frames = problem.grid().frames();
    quantiles = problem.statistics().byBand(Statistic.HISTOGRAM);
    shapes = new ModulationShapes(problem);
    noise = new CorrelatedNoise(problem, workers);
  }

  /** An envelope for each band. */
  public double[][] draw() {
    if (problem.beat().isEmpty()) {
      return envelopes(noise.spectra());
    }
    // Only C2 tells a decay from a swell.
    List<Integer> directions =
        problem.classes().contains(Statistic.C2) ? List.of(0, 1, -1) : List.of(0);
    var fit = new EnvelopeFit(problem, workers);
    return directions.stream()
        .map(direction -> envelopes(pulses(problem.beat().get(), direction)))
        .min(Comparator.comparingDouble(fit::loss))
        .orElseThrow();
  }

  /**
   * Noise with a train of pulses in every band, as strong as the beat is regular.
   *
   * @param direction 1 for pulses that decay, −1 for those that swell, and 0 for symmetric ones
   */
  private double[][] pulses(Beat beat, int direction) {
    int count = beat.countIn(problem.grid().seconds());
    double share = Math.min(1, beat.strength());
    double height = Math.sqrt(2 * share * count); // a bin of the noise has a power of 2
    double delay = 2 * Math.PI * problem.random("beat").uniform();
    double[][] spectra = noise.spectra();
    workers.forEach(
        spectra.length,
        band -> {
          double[] spectrum = Vectors.scale(spectra[band], Math.sqrt(1 - share));
          double[] log = shapes.logEvent(band);
          for (int harmonic = 1; 2 * harmonic * count < frames; harmonic++) {
            int at = 2 * harmonic * count;
            double phase = direction * log[at + 1] - harmonic * delay;
            spectrum[at] += height * StrictMath.cos(phase);
            spectrum[at + 1] += height * StrictMath.sin(phase);
          }
        });
    return spectra;
  }

  private double[][] envelopes(double[][] spectra) {
    double[][] envelopes = new double[spectra.length][];
    workers.forEach(
        spectra.length,
        band -> {
          double[] spectrum = spectra[band];
          for (int i = 0; i < ALTERNATIONS; i++) {
            shapes.impose(band, spectrum);
            envelopes[band] = withQuantiles(Fft.signal(spectrum, frames), quantiles[band]);
            spectrum = Fft.spectrum(envelopes[band]);
          }
          if (problem.classes().contains(Statistic.CHANNEL_CORRELATION)) {
            envelopes[band] = withQuantiles(besideLeft(band, envelopes[band]), quantiles[band]);
          }
        });
    return envelopes;
  }

  /** A right channel's envelope: as much of the left one's as their correlation asks. */
  private double[] besideLeft(int band, double[] own) {
    double correlation = problem.statistics().values(Statistic.CHANNEL_CORRELATION)[band];
    double[] mixed =
        Vectors.scale(
            ChannelCorrelation.standardized(own), Math.sqrt(1 - correlation * correlation));
    Vectors.addScaled(
        mixed,
        correlation,
        ChannelCorrelation.standardized(problem.left().orElseThrow().channel().envelopes()[band]));
    return mixed;
  }

  /** In place: replaces each value by the quantile of its rank. Returns the signal. */
  private static double[] withQuantiles(double[] signal, double[] quantiles) {
    int[] order = Ranks.ascending(signal);
    for (int rank = 0; rank < order.length; rank++) {
      signal[order[rank]] =
          Vectors.at(quantiles, (rank + 0.5) / order.length * quantiles.length - 0.5);
    }
    return signal;
  }
}
