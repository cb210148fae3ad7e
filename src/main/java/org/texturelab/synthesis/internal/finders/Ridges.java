package org.texturelab.synthesis.internal.finders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.dsp.Ranks;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.CancelledException;

/**
 * Follows the ridges of a spectrogram, strongest first, and takes each one out together with its
 * harmonics.
 */
final class Ridges {

  /**
   * A ridge begins at a cell this many times above the background, and goes on above the second.
   */
  private static final double SEED_LEVEL = 30;

  private static final double LEAST_LEVEL = 5;

  /** It ends this far below its strongest cell. */
  private static final double RANGE = 1e-3;

  /** A tone stands this many times above the cells that lie a main lobe away. */
  private static final double PROMINENCE = 8;

  private static final int LOBE = 3;

  /** Three windows. Noise has shorter ridges by chance. */
  private static final int LEAST_FRAMES = 12;

  private static final int MOST_HARMONICS = 24;

  /** The strongest partial of a call is among this many of its lowest. */
  private static final int HIGHEST_SEED = 5;

  /**
   * One call.
   *
   * @param bins its fundamental in each frame
   * @param powers by harmonic from the first, and by frame
   */
  @SuppressWarnings("ArrayRecordComponent") // it is handed over, and never compared
  record Call(double[] bins, double[][] powers) {}

  private record Ridge(int first, List<Double> bins) {}

  private final Cells cells;
  private final float[][] powers;
  private final boolean[][] taken;
  private final boolean[][] tried;
  private final List<Call> calls = new ArrayList<>();

  Ridges(Cells cells) {
    this.cells = cells;
    powers = cells.powers;
    taken = new boolean[powers.length][cells.frames];
    tried = new boolean[powers.length][cells.frames];
    int[] seeds =
        IntStream.range(0, powers.length * cells.frames)
            .filter(cell -> isTone(cell / cells.frames, cell % cells.frames, SEED_LEVEL))
            .toArray();
    double[] weakness =
        Arrays.stream(seeds)
            .mapToDouble(cell -> -powers[cell / cells.frames][cell % cells.frames])
            .toArray();
    for (int rank : Ranks.ascending(weakness)) {
      CancelledException.throwIfInterrupted();
      int bin = seeds[rank] / cells.frames;
      int frame = seeds[rank] % cells.frames;
      if (!taken[bin][frame] && !tried[bin][frame]) {
        take(follow(bin, frame));
      }
    }
  }

  List<Call> calls() {
    return calls;
  }

  /** The share that the calls have in all that rises above the background, by loudness. */
  double explained() {
    double all = Double.MIN_NORMAL;
    double ours = 0;
    for (int bin = 0; bin < powers.length; bin++) {
      double floor = Math.sqrt(LEAST_LEVEL * cells.background[bin]);
      for (int frame = 0; frame < cells.frames; frame++) {
        double excess = Math.max(0, Math.sqrt(powers[bin][frame]) - floor);
        all += excess;
        ours += taken[bin][frame] ? excess : 0;
      }
    }
    return ours / all;
  }

  private boolean isPeak(int bin, int frame, double level) {
    return bin > 1
        && bin < powers.length - 2
        && powers[bin][frame] > level * cells.background[bin]
        && powers[bin][frame] >= powers[bin - 1][frame]
        && powers[bin][frame] > powers[bin + 1][frame];
  }

  private boolean isTone(int bin, int frame, double level) {
    if (!isPeak(bin, frame, level)) {
      return false;
    }
    double below = powers[Math.max(0, bin - LOBE)][frame];
    double above = powers[Math.min(powers.length - 1, bin + LOBE)][frame];
    return powers[bin][frame] > PROMINENCE * Math.sqrt(below * above);
  }

  /** A peak's place between the bins, from a parabola through the logarithms. */
  private double place(int bin, int frame) {
    double below = StrictMath.log(powers[bin - 1][frame] / powers[bin][frame]);
    double above = StrictMath.log(powers[bin + 1][frame] / powers[bin][frame]);
    return bin + (below + above < 0 ? 0.5 * (below - above) / (below + above) : 0);
  }

  /** The peak nearest to a place, within a reach, or −1. */
  private int peakNear(double place, double reach, int frame) {
    int best = -1;
    for (int bin = (int) Math.ceil(place - reach); bin <= place + reach; bin++) {
      if (isPeak(bin, frame, LEAST_LEVEL)
          && (best < 0 || Math.abs(bin - place) < Math.abs(best - place))) {
        best = bin;
      }
    }
    return best;
  }

  private Ridge follow(int bin, int frame) {
    var bins = new ArrayList<>(List.of(place(bin, frame)));
    extend(bins, frame, -1, powers[bin][frame]);
    int first = frame - bins.size() + 1;
    Collections.reverse(bins);
    extend(bins, frame, 1, powers[bin][frame]);
    return new Ridge(first, bins);
  }

  /** Goes on at the slope so far, and over a few frames in which another ridge crosses. */
  private void extend(List<Double> bins, int from, int direction, double strongest) {
    int missed = 0;
    for (int frame = from + direction;
        frame >= 0 && frame < cells.frames && missed <= LOBE;
        frame += direction) {
      int last = bins.size() - 1;
      int back = Math.min(last, 2 * LOBE);
      double expected =
          bins.get(last) + (bins.get(last) - bins.get(last - back)) / Math.max(1, back);
      int bin = peakNear(expected, back < 2 ? 2 : 1.2, frame);
      boolean found = bin > 0 && powers[bin][frame] > RANGE * strongest;
      boolean own = found && !taken[bin][frame];
      bins.add(own ? place(bin, frame) : expected);
      missed = own ? 0 : missed + 1;
    }
    bins.subList(bins.size() - missed, bins.size()).clear();
  }

  /** The share of a ridge's frames in which a free tone lies at a multiple of its frequency. */
  private double presence(Ridge ridge, double multiple) {
    int count = 0;
    for (int i = 0; i < ridge.bins.size(); i++) {
      int frame = ridge.first + i;
      int bin = peakNear(multiple * ridge.bins.get(i), 0.8 + 0.1 * multiple, frame);
      count += bin > 0 && !taken[bin][frame] && isTone(bin, frame, LEAST_LEVEL) ? 1 : 0;
    }
    return (double) count / ridge.bins.size();
  }

  private void take(Ridge ridge) {
    int frames = ridge.bins.size();
    for (int i = 0; i < frames; i++) {
      long bin = Math.round(ridge.bins.get(i));
      tried[(int) Math.max(0, Math.min(powers.length - 1, bin))][ridge.first + i] = true;
    }
    if (frames < LEAST_FRAMES || presence(ridge, 1) < 0.5 || Collections.min(ridge.bins) < 1) {
      return;
    }
    int number = 1;
    for (int candidate = 2; candidate <= HIGHEST_SEED; candidate++) {
      if (Collections.min(ridge.bins) > LOBE * candidate
          && presence(ridge, 1.0 / candidate) + presence(ridge, 1 + 1.0 / candidate) > 1) {
        number = candidate;
      }
    }
    double[] bins =
        Vectors.scale(ridge.bins.stream().mapToDouble(bin -> bin).toArray(), 1.0 / number);
    var harmonics = new ArrayList<double[]>();
    for (int k = 1, absent = 0; k <= MOST_HARMONICS && (k <= number || absent < 2); k++) {
      boolean present = k == number || presence(ridge, (double) k / number) > 0.3;
      harmonics.add(present ? remove(ridge.first, bins, k) : new double[frames]);
      absent = present ? 0 : absent + 1;
    }
    calls.add(new Call(bins, harmonics.toArray(double[][]::new)));
  }

  /**
   * Marks a harmonic's cells as taken, and returns its power above the background in each frame.
   */
  private double[] remove(int first, double[] bins, int harmonic) {
    double[] course = new double[bins.length];
    for (int i = 0; i < bins.length; i++) {
      int centre = (int) Math.round(harmonic * bins[i]);
      int reach = (int) Math.max(1, Math.min(2, bins[i] / 2));
      for (int bin = Math.max(0, centre - reach);
          bin <= Math.min(powers.length - 1, centre + reach);
          bin++) {
        course[i] += taken[bin][first + i] ? 0 : powers[bin][first + i] - cells.background[bin];
        taken[bin][first + i] = true;
      }
      course[i] = Math.max(0, course[i]);
    }
    return course;
  }
}
