package org.texturelab.spectrum.internal.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Ranks;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.fast.Lanes;
import org.texturelab.runtime.Workers;

/** Fits {@link States} to a sound. Its channels share the states, and each has its own spectra. */
public final class StateFitter {
  private static final int STATES = 64;

  /**
   * The levels this many steps before and after count too, so that an attack and a decay differ.
   */
  private static final List<Integer> CONTEXTS = List.of(4, 16, 64);

  private static final double CONTEXT_WEIGHT = 0.7;

  /** By view. */
  private static final List<Double> WEIGHTS = List.of(0.5, 1.0, 1.0);

  /** One channel in one view: its levels less their means, and how much of that is not chance. */
  private static final class Levels {
    final float[][] rows;
    final double[] means;
    final double[] variances;
    final double[] real;

    Levels(View view, double[] signal, int all, int first, int steps) {
      rows =
          Arrays.stream(view.levels(signal, all))
              .map(row -> Arrays.copyOfRange(row, first, first + steps))
              .toArray(float[][]::new);
      means = Arrays.stream(rows).mapToDouble(row -> Lanes.sum(row) / steps).toArray();
      variances = new double[rows.length];
      real = view.chance();
      for (int band = 0; band < rows.length; band++) {
        Lanes.add(rows[band], (float) -means[band], steps);
        variances[band] = power(rows[band]) + Double.MIN_NORMAL;
        double chance = real[band] * means[band] * means[band];
        real[band] = Math.max(0, variances[band] - chance) / (1 + real[band]);
      }
    }

    /** Bands count by how far they vary beyond chance. */
    float[][] features() {
      float[][] features = new float[rows.length][rows[0].length];
      for (int band = 0; band < rows.length; band++) {
        Lanes.scale(
            rows[band],
            (float) Math.sqrt(real[band] / variances[band]),
            features[band],
            rows[0].length);
      }
      return features;
    }

    /** States differ no more than the sound does beyond chance, so steady noise stays steady. */
    double[][] decibels(int[] states, double[] shares) {
      float[][] centres = KMeans.means(rows, states);
      double[][] decibels = new double[centres.length][rows.length];
      for (int band = 0; band < rows.length; band++) {
        int at = band;
        double[] offsets = Arrays.stream(centres).mapToDouble(centre -> centre[at]).toArray();
        double between = Vectors.dot(shares, Arrays.stream(offsets).map(x -> x * x).toArray());
        double shrink = between > real[band] ? Math.sqrt(real[band] / between) : 1;
        double[] powers =
            Arrays.stream(offsets)
                .map(
                    offset ->
                        StrictMath.pow(
                            Math.max(1e-3, 1 + shrink * offset / means[at]), 1 / View.COMPRESSION))
                .toArray();
        double mean = Vectors.dot(shares, powers);
        for (int k = 0; k < powers.length; k++) {
          decibels[k][band] = Decibels.ofPower(powers[k] / mean);
        }
      }
      return decibels;
    }
  }

  private StateFitter() {}

  /** The states of each channel of a sound, whose beat lasts some seconds, or 0 if it has none. */
  public static List<States> fit(List<double[]> channels, int rate, double beat, Workers workers) {
    List<View> views = View.at(rate);
    int all = (int) Math.round(channels.get(0).length / States.STEP / rate);
    // The longest window does not see the ends. The last state leads to the first, in the same
    // phase.
    int first = (int) (views.get(0).seconds() / 2 / States.STEP);
    double period = beat > 0 ? Math.min(beat / States.STEP, all - 2 * first) : 1;
    int steps = (int) (Math.floor((all - 2 * first) / period) * period);
    Levels[][] levels = new Levels[channels.size()][views.size()];
    workers.forEach(
        channels.size() * views.size(),
        i ->
            levels[i / views.size()][i % views.size()] =
                new Levels(
                    views.get(i % views.size()),
                    channels.get(i / views.size()),
                    all,
                    first,
                    steps));
    var features = new ArrayList<float[]>();
    for (Levels[] channel : levels) {
      for (int view = 0; view < channel.length; view++) {
        addScaled(channel[view].features(), WEIGHTS.get(view), features);
      }
      float[][] shortest = channel[channel.length - 1].features();
      for (int reach : CONTEXTS) {
        addScaled(around(shortest, reach, -reach), CONTEXT_WEIGHT, features);
        addScaled(around(shortest, reach, reach), CONTEXT_WEIGHT, features);
      }
    }
    int[] states = KMeans.of(features.toArray(float[][]::new), STATES, workers);
    var visits = visits(states, beat / States.STEP, levels[0][views.size() - 1].rows);
    double[] shares = new States(new double[0][][], visits, beat).shares();
    return Arrays.stream(levels)
        .map(
            channel ->
                Arrays.stream(channel)
                    .map(view -> view.decibels(states, shares))
                    .toArray(double[][][]::new))
        .map(decibels -> new States(Details.of(decibels, states, views), visits, beat))
        .toList();
  }

  /** Adds rows whose powers then add up to the square of a weight. */
  private static void addScaled(float[][] rows, double weight, List<float[]> features) {
    double power = Vectors.sum(Arrays.stream(rows).mapToDouble(StateFitter::power).toArray());
    for (float[] row : rows) {
      Lanes.scale(row, (float) (power > 0 ? weight / Math.sqrt(power) : 0), row, row.length);
      features.add(row);
    }
  }

  private static double power(float[] row) {
    float[] squares = new float[row.length];
    Lanes.addSquares(squares, row, row.length);
    return Lanes.sum(squares) / row.length;
  }

  /** The sum of each pair of rows over a width of steps, at a distance from each step. */
  private static float[][] around(float[][] rows, int width, int distance) {
    int steps = rows[0].length;
    float[][] sums = new float[(rows.length + 1) / 2][steps];
    double[] running = new double[steps + 1];
    for (int row = 0; row < rows.length; row++) {
      for (int t = 0; t < steps; t++) {
        running[t + 1] = running[t] + rows[row][t];
      }
      for (int t = 0; t < steps; t++) {
        int from = Math.max(0, Math.min(steps - width, t + distance - width / 2));
        sums[row / 2][t] += (float) (running[from + width] - running[from]);
      }
    }
    return sums;
  }

  /** The last visit leads to the first, so that every state can be left. */
  private static List<List<States.Visit>> visits(int[] states, double beat, float[][] levels) {
    // A loop begins at phase 0, and should not cut an attack in two.
    double origin = beat > 0 ? strongestOnset(levels, beat) - beat / 4 : 0;
    var visits = new ArrayList<List<States.Visit>>();
    IntStream.rangeClosed(0, Arrays.stream(states).max().orElseThrow())
        .forEach(k -> visits.add(new ArrayList<>()));
    for (int start = 0, end = 1; end <= states.length; end++) {
      if (end == states.length || states[end] != states[start]) {
        int phase = beat > 0 ? (int) Math.round((end - origin + beat) % beat) : 0;
        visits
            .get(states[start])
            .add(new States.Visit(end - start, states[end % states.length], phase));
        start = end;
      }
    }
    var order =
        Comparator.comparingInt(States.Visit::next)
            .thenComparingInt(States.Visit::steps)
            .thenComparingInt(States.Visit::phase);
    return visits.stream().map(all -> all.stream().sorted(order).toList()).toList();
  }

  /**
   * The step in the beat at which the levels rise most. Two sounds' beats meet there in a blend.
   */
  private static int strongestOnset(float[][] levels, double beat) {
    double[] falls = new double[(int) Math.ceil(beat)];
    for (int t = 1; t < levels[0].length; t++) {
      for (float[] row : levels) {
        falls[(int) (t % beat)] += row[t - 1] - row[t];
      }
    }
    return Ranks.ascending(falls)[0];
  }
}
