package org.texturelab.synthesis.internal.start;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Exponential;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.PowerTable;
import org.texturelab.dsp.Ranks;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.Beat;
import org.texturelab.statistics.internal.engine.WorkArea;
import org.texturelab.synthesis.internal.problem.FixedSamples;
import org.texturelab.synthesis.internal.problem.Problem;

/**
 * A start for a loop in which some samples are fixed. A start that knows nothing of them is turned
 * round until its envelopes go on from theirs, which keeps a beat in step.
 */
public final class FixedStart {

  /**
   * A fixed frame counts less the further it lies from the kept stretch: by 1/e in this time, or in
   * a beat.
   */
  private static final double MEMORY_SECONDS = 0.2;

  /**
   * A kept stretch whose level is this many dB off the loop's costs as much as unrelated envelopes.
   */
  private static final double LEVEL_TOLERANCE = 2;

  /** One band varies more by chance. All of them together weigh three times as much. */
  private static final double BAND_TOLERANCE = 6;

  private static final double BANDS_WEIGHT = 3;

  private final Grid grid;
  private final int frames;
  private final int from;
  private final int kept;

  private FixedStart(Grid grid, FixedSamples fixed) {
    this.grid = grid;
    frames = grid.frames();
    from = (int) ((long) fixed.from() * frames / grid.length());
    kept = (int) Math.max(1, (long) (fixed.to() - fixed.from()) * frames / grid.length());
  }

  /** By how many samples a start should be turned round. */
  public static int bestShift(
      Problem problem, FixedSamples fixed, double[] start, Detector detector, Workers workers) {
    return new FixedStart(problem.grid(), fixed)
        .bestShift(
            fixed, start, spectrum(problem, fixed.guide()), problem.beat(), detector, workers);
  }

  /** The spectrum of a start that is turned round by some samples. */
  public static double[] turned(Problem problem, double[] start, int shift) {
    double[] signal = start.clone();
    int length = problem.grid().length();
    problem.precision().realBackward(signal, length);
    return spectrum(
        problem,
        IntStream.range(0, length)
            .mapToDouble(t -> signal[Math.floorMod(t + shift, length)])
            .toArray());
  }

  /** The spectrum of a start with the fixed samples put in. */
  public static double[] place(Problem problem, FixedSamples fixed, double[] start) {
    double[] free = start.clone();
    problem.precision().realBackward(free, problem.grid().length());
    fixed.mask(free);
    double[] signal = fixed.samples();
    Arrays.setAll(signal, t -> signal[t] + free[t]);
    return spectrum(problem, signal);
  }

  private static double[] spectrum(Problem problem, double[] signal) {
    double[] spectrum = Arrays.copyOf(signal, Fft.halfLength(signal.length));
    problem.precision().realForward(spectrum, signal.length);
    return Vectors.scale(spectrum, 1.0 / signal.length);
  }

  /** In samples. Without a beat to keep, the kept stretch should also be typical of the loop. */
  private int bestShift(
      FixedSamples fixed,
      double[] start,
      double[] known,
      Optional<Beat> beat,
      Detector detector,
      Workers workers) {
    double memory = Math.max(MEMORY_SECONDS, beat.map(Beat::seconds).orElse(0.0));
    double[] weights = new double[frames];
    for (int t = 0; t < frames; t++) {
      double distance = Math.max(from - t, t - from - kept) / grid.frameRate();
      boolean counts = fixed.isFixed((int) ((long) t * grid.length() / frames));
      weights[t] = counts ? Exponential.of(-distance / memory) : 0;
    }
    double[][] mismatches = new double[grid.bands()][];
    double[][] powers = new double[grid.bands()][];
    var power = new PowerTable(2 / grid.settings().compression());
    workers.forEach(
        grid.bands(),
        band -> {
          double[] envelope = detector.envelope(band, grid.filter(band).slice(start));
          mismatches[band] =
              mismatches(
                  envelope, detector.envelope(band, grid.filter(band).slice(known)), weights);
          powers[band] =
              keptMeans(Arrays.stream(envelope).map(e -> power.apply(Math.max(e, 1e-6))).toArray());
        });
    double[] costs = sum(mismatches);
    Vectors.scale(costs, 1 / (Vectors.mean(costs) + Double.MIN_NORMAL));
    if (beat.isEmpty()) {
      addLevelCost(sum(powers), LEVEL_TOLERANCE, 1, costs);
      Arrays.stream(powers)
          .forEach(band -> addLevelCost(band, BAND_TOLERANCE, BANDS_WEIGHT / powers.length, costs));
    }
    int best = Ranks.ascending(costs)[0];
    double before = costs[Math.floorMod(best - 1, frames)] - costs[best];
    double after = costs[(best + 1) % frames] - costs[best];
    double between = before + after > 0 ? (before - after) / (before + after) / 2 : 0;
    return (int) Math.round((best + between) * grid.length() / frames);
  }

  private double[] sum(double[][] rows) {
    double[] sum = new double[frames];
    Arrays.stream(rows).forEach(row -> Vectors.addScaled(sum, 1, row));
    return sum;
  }

  /** For each shift, the weighted squared distance of an envelope from the fixed one. */
  private double[] mismatches(double[] envelope, double[] fixed, double[] weights) {
    double[] weighted = new double[frames];
    WorkArea.multiply(weights, fixed, weighted);
    double[] errors = correlation(weights, Arrays.stream(envelope).map(e -> e * e).toArray());
    Vectors.addScaled(errors, -2, correlation(weighted, envelope));
    double constant = Vectors.dot(weighted, fixed);
    return Arrays.stream(errors).map(error -> error + constant).toArray();
  }

  /** Σ a[t] · b[t + shift], round the loop. */
  private double[] correlation(double[] a, double[] b) {
    double[] p = Fft.spectrum(a);
    double[] q = Fft.spectrum(b);
    for (int i = 0; i < p.length; i += 2) {
      double re = p[i] * q[i] + p[i + 1] * q[i + 1];
      q[i + 1] = p[i] * q[i + 1] - p[i + 1] * q[i];
      q[i] = re;
    }
    return Fft.signal(q, frames);
  }

  /** For each shift, the mean over the kept stretch. */
  private double[] keptMeans(double[] values) {
    double[] means = new double[frames];
    double sum = 0;
    for (int t = 0; t < kept; t++) {
      sum += values[(from + t) % frames];
    }
    for (int shift = 0; shift < frames; shift++) {
      means[shift] = Math.max(Double.MIN_NORMAL, sum / kept);
      sum += values[(from + shift + kept) % frames] - values[(from + shift) % frames];
    }
    return means;
  }

  private static void addLevelCost(
      double[] powers, double tolerance, double weight, double[] costs) {
    double mean = Vectors.mean(powers);
    for (int shift = 0; shift < costs.length; shift++) {
      double gap = Decibels.ofPower(powers[shift] / mean) / tolerance;
      // Bounded, or a short stretch of a sparse sound would always be given an event.
      costs[shift] += weight * Math.min(1, gap * gap);
    }
  }
}
