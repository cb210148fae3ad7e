package org.texturelab.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.texturelab.cochlea.Filter;
import org.texturelab.cochlea.ModulationBank;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Ranks;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.Beat;
import org.texturelab.statistics.Statistic;

/**
 * Envelopes that already rise and fall together. From independent ones, low and high bands settle
 * on different events and stay there.
 *
 * <p>They begin as Gaussian noise with the target's correlations in each octave of modulation, and
 * are then given each band's histogram and modulation spectrum in turn.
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
  private final int bands;
  private final int frames;

  private EnvelopeStart(Job job) {
    this.job = job;
    bands = job.grid.bands();
    frames = job.grid.frames();
  }

  static double[][] draw(Job job) {
    var start = new EnvelopeStart(job);
    double[][] spectra = start.correlatedNoise();
    job.beat.ifPresent(beat -> start.addBeat(spectra, beat));
    double[][] quantiles = job.statistics.byBand(Statistic.HISTOGRAM);
    double[][] modulation = job.statistics.byBand(Statistic.MODULATION);
    List<Filter> filters = ModulationBank.of(job.grid.settings()).filters(job.grid);
    double[][] envelopes = new double[start.bands][];
    job.workers.forEach(
        start.bands,
        band -> {
          double[] spectrum = spectra[band];
          for (int i = 0; i < ALTERNATIONS; i++) {
            shape(spectrum, filters, modulation[band]);
            envelopes[band] = withQuantiles(Fft.signal(spectrum, start.frames), quantiles[band]);
            spectrum = Fft.spectrum(envelopes[band]);
          }
        });
    return envelopes;
  }

  /** White spectra, mixed in each octave by the square root of that octave's correlations. */
  private double[][] correlatedNoise() {
    double[] centres = ModulationBank.octaves(job.grid.settings()).centres();
    double[][] c = job.statistics.byBand(Statistic.C);
    double[][] c1 = job.statistics.byBand(Statistic.C1);
    int layers = centres.length - 1;
    var roots = new DMatrixRMaj[layers];
    job.workers.forEach(
        layers,
        layer -> {
          var matrix = new DMatrixRMaj(c);
          if (job.classes.contains(Statistic.C1)) {
            Arrays.setAll(matrix.data, i -> c1[i / bands][i % bands * layers + layer]);
          }
          roots[layer] = squareRoot(matrix);
        });
    SeededRandom random = job.random("envelopes");
    double[][] spectra = new double[bands][frames + 2];
    int layer = 0;
    for (int i = 2; i < frames; i++) {
      int bin = i / 2;
      while (layer < layers - 1 && bin / job.grid.seconds() > Math.sqrt(2) * centres[layer + 1]) {
        layer++;
      }
      double[] noise = random.gaussians(bands);
      for (int band = 0; band < bands; band++) {
        spectra[band][i] = Vectors.dot(roots[layer].data, band * bands, noise, 0, bands);
      }
    }
    return spectra;
  }

  /** In place: mixes a train of pulses into every band, as strongly as the beat is regular. */
  private void addBeat(double[][] spectra, Beat beat) {
    int count = beat.countIn(job.grid.seconds());
    double share = Math.min(1, beat.strength());
    double height = Math.sqrt(2 * share * count); // a bin of the noise has a power of 2
    double delay = 2 * Math.PI * job.random("beat").uniform();
    for (double[] spectrum : spectra) {
      Vectors.scale(spectrum, Math.sqrt(1 - share));
      for (int harmonic = 1; 2 * harmonic * count < frames; harmonic++) {
        spectrum[2 * harmonic * count] += height * StrictMath.cos(harmonic * delay);
        spectrum[2 * harmonic * count + 1] -= height * StrictMath.sin(harmonic * delay);
      }
    }
  }

  /** The symmetric root, which unlike a triangular one favours no band. */
  private DMatrixRMaj squareRoot(DMatrixRMaj matrix) {
    var eigen = DecompositionFactory_DDRM.eig(bands, true, true);
    if (!eigen.decompose(matrix)) {
      return CommonOps_DDRM.identity(bands);
    }
    var root = new DMatrixRMaj(bands, bands);
    for (int i = 0; i < bands; i++) {
      DMatrixRMaj vector = eigen.getEigenVector(i);
      double weight = Math.sqrt(Math.max(0, eigen.getEigenvalue(i).real));
      CommonOps_DDRM.multAddTransB(weight, vector, vector, root);
    }
    return root;
  }

  /** In place: gives each modulation band its share of the power. */
  private static void shape(double[] spectrum, List<Filter> filters, double[] shares) {
    double[] gains = new double[spectrum.length / 2];
    double[] weights = new double[gains.length];
    for (int rate = 0; rate < shares.length; rate++) {
      Filter filter = filters.get(rate);
      double power = filter.power(filter.slice(spectrum));
      double gain = power > 0 ? Math.sqrt(shares[rate] / power) : 0;
      for (int i = 0; i < filter.width(); i++) {
        gains[filter.first() + i] += filter.gain(i) * filter.gain(i) * gain;
        weights[filter.first() + i] += filter.gain(i) * filter.gain(i);
      }
    }
    Arrays.setAll(
        spectrum, i -> weights[i / 2] > 0 ? spectrum[i] * gains[i / 2] / weights[i / 2] : 0);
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
