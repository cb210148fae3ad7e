package org.texturelab.synthesis.internal.start;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModulationBank;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.exact.Correlations;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.internal.problem.Problem;

/** Gaussian noise across the bands, with the target's correlations in each octave of modulation. */
final class CorrelatedNoise {
  private final Grid grid;
  private final SeededRandom random;
  private final double[] centres;

  /** The square root of each octave's correlations. */
  private final DMatrixRMaj[] roots;

  CorrelatedNoise(Problem problem, Workers workers) {
    grid = problem.grid();
    random = problem.random("envelopes");
    centres = ModulationBank.octaves(grid.settings()).centres();
    double[][] c = problem.statistics().byBand(Statistic.C);
    double[][] c1 = problem.statistics().byBand(Statistic.C1);
    int layers = centres.length - 1;
    int bands = grid.bands();
    roots = new DMatrixRMaj[layers];
    workers.forEach(
        roots.length,
        layer -> {
          var matrix = new DMatrixRMaj(c);
          if (problem.classes().contains(Statistic.C1)) {
            Arrays.setAll(matrix.data, i -> c1[i / bands][i % bands * layers + layer]);
          }
          // The symmetric root, which unlike a triangular one favours no band.
          roots[layer] =
              Correlations.withEigenvalues(matrix, value -> Math.sqrt(Math.max(0, value)));
        });
  }

  /** A white half spectrum for each band's envelope. Each bin has a power of 2. */
  double[][] spectra() {
    double[][] spectra = new double[grid.bands()][grid.frames() + 2];
    int layer = 0;
    for (int i = 2; i < grid.frames(); i++) {
      int bin = i / 2;
      while (layer < centres.length - 2
          && bin / grid.seconds() > Math.sqrt(2) * centres[layer + 1]) {
        layer++;
      }
      double[] values = draw(roots[layer]);
      for (int band = 0; band < values.length; band++) {
        spectra[band][i] = values[band];
      }
    }
    return spectra;
  }

  private double[] draw(DMatrixRMaj root) {
    int bands = grid.bands();
    double[] independent = random.gaussians(bands);
    double[] values = new double[bands];
    Arrays.setAll(values, band -> Vectors.dot(root.data, band * bands, independent, 0, bands));
    return values;
  }
}
