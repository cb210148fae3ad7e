package org.texturelab.synthesis;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Ranks;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.Beat;
import org.texturelab.statistics.Statistic;

/**
 * Envelopes that already rise and fall together. From independent ones, low and high bands settle
 * on different events and stay there.
 *
 * <p>They begin as white spectra with the target's correlations, and are then given each band's
 * modulation spectrum and histogram in turn. The spectra are Gaussian noise, and for a periodic
 * sound also a train of pulses.
 */
final class EnvelopeStart {
  /** The start draws on these, so it may be used only when all of them are imposed. */
  static final Set<Statistic> SOURCES =
      Set.of(
          Statistic.MEAN,
          Statistic.VARIANCE,
          Statistic.SKEW,
          Statistic.KURTOSIS,
          Statistic.C,
          Statistic.MODULATION);

  private static final int ALTERNATIONS = 3;

  private final Job job;
  private final int frames;
  private final double[][] quantiles;
  private final ModulationShapes shapes;
  private final CorrelatedNoise noise;

  EnvelopeStart(Job job) {
    this.job = job;
    frames = job.grid.frames();
    quantiles = job.statistics.byBand(Statistic.HISTOGRAM);
    shapes = new ModulationShapes(job);
    noise = new CorrelatedNoise(job);
  }

  double[][] draw(EnvelopeFit fit) {
    if (job.beat.isEmpty()) {
      return envelopes(noise.spectra());
    }
    // Only C2 tells a decay from a swell.
    List<Integer> directions = job.classes.contains(Statistic.C2) ? List.of(0, 1, -1) : List.of(0);
    return directions.stream()
        .map(direction -> envelopes(pulses(job.beat.get(), direction)))
        .min(Comparator.comparingDouble(fit::loss))
        .orElseThrow();
  }

  /**
   * Noise with a train of pulses in every band, as strong as the beat is regular.
   *
   * @param direction 1 for pulses that decay, −1 for those that swell, and 0 for symmetric ones
   */
  private double[][] pulses(Beat beat, int direction) {
    int count = beat.countIn(job.grid.seconds());
    double share = Math.min(1, beat.strength());
    double height = Math.sqrt(2 * share * count); // a bin of the noise has a power of 2
    double delay = 2 * Math.PI * job.random("beat").uniform();
    double[][] spectra = noise.spectra();
    job.workers.forEach(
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
    job.workers.forEach(
        spectra.length,
        band -> {
          double[] spectrum = spectra[band];
          for (int i = 0; i < ALTERNATIONS; i++) {
            shapes.impose(band, spectrum);
            envelopes[band] = withQuantiles(Fft.signal(spectrum, frames), quantiles[band]);
            spectrum = Fft.spectrum(envelopes[band]);
          }
        });
    return envelopes;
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
