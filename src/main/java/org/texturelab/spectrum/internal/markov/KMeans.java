package org.texturelab.spectrum.internal.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.fast.Lanes;
import org.texturelab.runtime.Workers;

/**
 * Lloyd's algorithm from a k-means++ start, which gives rare loud moments clusters of their own.
 * Points are columns, so that the JIT vectorizes the distances: a library's takes ten times as
 * long.
 */
final class KMeans {
  private static final int ROUNDS = 5;

  private final float[][] rows;
  private final int points;

  private KMeans(float[][] rows) {
    this.rows = rows;
    points = rows[0].length;
  }

  /** The cluster of each column, numbered from 0 with none empty. */
  static int[] of(float[][] rows, int most, Workers workers) {
    var all = new KMeans(rows);
    int[] clusters = nearest(all.seeds(most));
    for (int round = 0; round < ROUNDS; round++) {
      float[][] centres = means(rows, clusters);
      float[][] distances = new float[centres.length][];
      workers.forEach(centres.length, k -> distances[k] = all.distances(centres[k]));
      clusters = nearest(Arrays.asList(distances));
    }
    return clusters;
  }

  /** By cluster, the mean of each row. */
  static float[][] means(float[][] rows, int[] clusters) {
    int count = Arrays.stream(clusters).max().orElseThrow() + 1;
    float[] sizes = new float[count];
    Arrays.stream(clusters).forEach(k -> sizes[k]++);
    float[][] means = new float[count][rows.length];
    for (int row = 0; row < rows.length; row++) {
      float[] sums = sums(rows[row], clusters, count);
      for (int k = 0; k < count; k++) {
        means[k][row] = sums[k] / sizes[k];
      }
    }
    return means;
  }

  private static float[] sums(float[] row, int[] clusters, int count) {
    float[] sums = new float[count];
    for (int t = 0; t < row.length; t++) {
      sums[clusters[t]] += row[t];
    }
    return sums;
  }

  /**
   * The distances from points that are each drawn in proportion to their distance from the rest.
   */
  private List<float[]> seeds(int count) {
    var random = new SeededRandom(0);
    var seeds = new ArrayList<float[]>();
    float[] norms = new float[points];
    for (float[] row : rows) {
      Lanes.addSquares(norms, row, points);
    }
    double[] gaps = new double[points];
    Arrays.fill(gaps, Float.MAX_VALUE);
    while (seeds.size() < count) {
      int point = 0;
      for (double left = random.uniform() * Vectors.sum(gaps);
          point < points - 1 && left >= gaps[point]; ) {
        left -= gaps[point++];
      }
      float[] centre = new float[rows.length];
      for (int row = 0; row < rows.length; row++) {
        centre[row] = rows[row][point];
      }
      float[] distances = distances(centre);
      seeds.add(distances);
      Arrays.setAll(gaps, t -> Math.max(0, Math.min(gaps[t], norms[t] + distances[t])));
    }
    return seeds;
  }

  /** Each point's squared distance from a centre, less the point's own squared norm. */
  private float[] distances(float[] centre) {
    float[] distances = new float[points];
    float norm = 0;
    for (int row = 0; row < rows.length; row++) {
      Lanes.addScaled(distances, -2 * centre[row], rows[row], points);
      norm += centre[row] * centre[row];
    }
    Lanes.add(distances, norm, points);
    return distances;
  }

  private static int[] nearest(List<float[]> distances) {
    float[] least = distances.get(0).clone();
    int[] nearest = new int[least.length];
    for (int k = 1; k < distances.size(); k++) {
      float[] row = distances.get(k);
      for (int t = 0; t < row.length; t++) {
        if (row[t] < least[t]) {
          least[t] = row[t];
          nearest[t] = k;
        }
      }
    }
    int[] used = Arrays.stream(nearest).distinct().sorted().toArray();
    return Arrays.stream(nearest).map(k -> Arrays.binarySearch(used, k)).toArray();
  }
}
