package org.texturelab.explore;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.texturelab.runtime.Workers;

/** Ridge regression on one-hot labels, with a Gaussian kernel. */
final class Classifier {
  private static final double RIDGE = 0.1;

  private final Scaling scaling;
  private final double[][] rows;
  private final DMatrixRMaj weights;

  /** Learns from some sounds, whose labels are numbered from 0. */
  Classifier(Corpus corpus, List<Features.Point> points, int[] labels, int count) {
    scaling = new Scaling(corpus, points);
    rows = points.stream().map(scaling::apply).toArray(double[][]::new);
    int n = rows.length;
    var kernel = new DMatrixRMaj(n, n);
    var targets = new DMatrixRMaj(n, count);
    try (var workers = Workers.standard()) {
      workers.forEach(
          n,
          i -> {
            for (int k = 0; k <= i; k++) {
              kernel.set(i, k, similarity(rows[i], rows[k]) + (i == k ? RIDGE : 0));
              kernel.set(k, i, kernel.get(i, k));
            }
            targets.set(i, labels[i], 1);
          });
    }
    weights = new DMatrixRMaj(n, count);
    var solver = LinearSolverFactory_DDRM.chol(n);
    solver.setA(kernel);
    solver.solve(targets, weights);
  }

  /** Two scaled sounds have a mean squared distance of 2, which is the kernel's width. */
  private static double similarity(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += (a[j] - b[j]) * (a[j] - b[j]);
    }
    return StrictMath.exp(-sum / 2);
  }

  int predict(Features.Point point) {
    double[] row = scaling.apply(point);
    var similarities =
        DMatrixRMaj.wrap(
            1,
            rows.length,
            Arrays.stream(rows).mapToDouble(known -> similarity(row, known)).toArray());
    double[] scores = CommonOps_DDRM.mult(similarities, weights, null).data;
    return IntStream.range(0, scores.length)
        .reduce((a, b) -> scores[b] > scores[a] ? b : a)
        .orElseThrow();
  }
}
