package org.texturelab.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;

/**
 * A spectrum between two others. Levels are blended in dB. A peak that has a partner in the other
 * spectrum moves towards it along the log frequency axis, and one that has none fades.
 *
 * @hidden internal
 */
public final class SpectrumBlend {
  private static final double LEAST_PROMINENCE_DB = 8;
  private static final double ROUNDING_DB = 1e-6;
  private static final int MOST_PEAKS = 80;
  private static final double FURTHEST_OCTAVES = 4;

  /** A harmonic lies within this share of the fundamental from its place. */
  private static final double MISTUNING = 0.06;

  /**
   * A harmonic set has this many, with this share of all peaks' loudness, from this one or lower.
   */
  private static final int LEAST_HARMONICS = 3;

  private static final double HARMONIC_SHARE = 0.9;
  private static final int LOWEST_PRESENT = 3;

  /** Anything deeper is rounding noise, which must not drag a blend down. */
  private static final double RANGE_DB = 100;

  /** A peak's points, from first to last, its top to a fraction of a point, and its loudness. */
  private record Peak(int first, int last, double top, double loudness) {}

  private final double[] levels;
  private final double[] floor;
  private final List<Peak> peaks;

  private SpectrumBlend(Spectrum spectrum, int points) {
    double step = spectrum.sampleRate() / 2.0 / (points - 1);
    double least = Decibels.ofPower(Vectors.peak(spectrum.density())) - RANGE_DB;
    levels = new double[points];
    Arrays.setAll(
        levels,
        i ->
            Math.max(
                least,
                Decibels.ofPower(
                    spectrum.densityAt(Math.min(i * step, spectrum.sampleRate() / 2.0)))));
    floor =
        Spectrum.of(Arrays.stream(levels).map(Decibels::toPower).toArray(), spectrum.sampleRate())
            .floor()
            .decibels();
    peaks = findPeaks();
  }

  /** The spectrum at an amount from 0 (the first) to 1 (the second). Their rates must be equal. */
  public static Spectrum between(Spectrum first, Spectrum second, double amount) {
    int points = Math.max(first.density().length, second.density().length);
    var a = new SpectrumBlend(first, points);
    var b = new SpectrumBlend(second, points);
    double[] moved = new double[points];
    Arrays.fill(moved, Double.NEGATIVE_INFINITY);
    double[] stillA = a.levels.clone();
    double[] stillB = b.levels.clone();
    for (List<Peak> pair : harmonics(a, b).orElseGet(() -> partners(a.peaks, b.peaks))) {
      Peak p = pair.get(0);
      Peak q = pair.get(1);
      System.arraycopy(a.floor, p.first, stillA, p.first, p.last - p.first + 1);
      System.arraycopy(b.floor, q.first, stillB, q.first, q.last - q.first + 1);
      double top = p.top * StrictMath.pow(q.top / p.top, amount);
      int from = (int) Math.ceil(top - Math.max(p.top - p.first, q.top - q.first));
      int to = (int) Math.floor(top + Math.max(p.last - p.top, q.last - q.top));
      for (int i = Math.max(0, from); i <= Math.min(points - 1, to); i++) {
        moved[i] =
            Math.max(moved[i], (1 - amount) * a.beside(p, i - top) + amount * b.beside(q, i - top));
      }
    }
    double[] density = new double[points];
    Arrays.setAll(
        density,
        i -> Decibels.toPower(Math.max(moved[i], (1 - amount) * stillA[i] + amount * stillB[i])));
    return Spectrum.of(density, first.sampleRate());
  }

  /** The level this many points from a peak's top, and that of its edge beyond it. */
  private double beside(Peak peak, double offset) {
    return Vectors.at(levels, Math.min(peak.last, Math.max(peak.first, peak.top + offset)));
  }

  /** Each run of points above the floor that rises far enough, by rising frequency. */
  private List<Peak> findPeaks() {
    var found = new ArrayList<Peak>();
    int first = 1;
    while (first < levels.length - 1) {
      int end = first;
      int top = first;
      for (; end < levels.length - 1 && levels[end] > floor[end] + ROUNDING_DB; end++) {
        top = levels[end] > levels[top] ? end : top;
      }
      double curve = levels[top - 1] - 2 * levels[top] + levels[top + 1];
      if (levels[top] - floor[top] >= LEAST_PROMINENCE_DB
          && curve < 0
          && levels[top] >= levels[top - 1]
          && levels[top] >= levels[top + 1]) {
        double offset = (levels[top - 1] - levels[top + 1]) / (2 * curve);
        found.add(new Peak(first - 1, end, top + offset, Decibels.toPower(0.3 * levels[top])));
      }
      first = end + 1;
    }
    return found.stream()
        .sorted(Comparator.comparingDouble(Peak::loudness).reversed())
        .limit(MOST_PEAKS)
        .sorted(Comparator.comparingDouble(Peak::top))
        .toList();
  }

  /**
   * If both spectra are harmonic: each harmonic with the other's of the same number, so that the
   * set moves as a whole. A harmonic that one of them lacks is a stretch of its floor.
   */
  private static Optional<List<List<Peak>>> harmonics(SpectrumBlend a, SpectrumBlend b) {
    double first = a.fundamental();
    double second = b.fundamental();
    if (first == 0 || second == 0) {
      return Optional.empty();
    }
    var pairs = new ArrayList<List<Peak>>();
    for (int number = 1; number * Math.min(first, second) < a.levels.length; number++) {
      Peak p = a.harmonic(number, first);
      Peak q = b.harmonic(number, second);
      if (p.loudness + q.loudness > 0) {
        pairs.add(List.of(p, q));
      }
    }
    return Optional.of(pairs);
  }

  private Peak harmonic(int number, double fundamental) {
    double place = number * fundamental;
    int point = (int) Math.min(levels.length - 1, Math.round(place));
    return peaks.stream()
        .filter(peak -> Math.abs(peak.top - place) < MISTUNING * fundamental)
        .findFirst()
        .orElse(new Peak(point, point, place, 0));
  }

  /** The highest fundamental, in points, whose harmonics are nearly all of the peaks; or 0. */
  private double fundamental() {
    double all = Vectors.sum(peaks.stream().mapToDouble(Peak::loudness).toArray());
    for (int number = 1; number <= LOWEST_PRESENT && peaks.size() >= LEAST_HARMONICS; number++) {
      double fundamental = peaks.get(0).top / number;
      double loudness = 0;
      int count = 0;
      for (Peak peak : peaks) {
        long nearest = Math.round(peak.top / fundamental);
        if (Math.abs(peak.top / fundamental - nearest) < MISTUNING) {
          fundamental = peak.top / nearest; // a higher harmonic gives it more exactly
          loudness += peak.loudness;
          count++;
        }
      }
      if (count >= LEAST_HARMONICS && loudness > HARMONIC_SHARE * all) {
        return fundamental;
      }
    }
    return 0;
  }

  /** The pairing, with no two pairs crossing, that moves the most loudness the least far. */
  private static List<List<Peak>> partners(List<Peak> a, List<Peak> b) {
    double[][] best = new double[a.size() + 1][b.size() + 1];
    for (int i = 1; i <= a.size(); i++) {
      for (int j = 1; j <= b.size(); j++) {
        double octaves = StrictMath.log(a.get(i - 1).top / b.get(j - 1).top) / StrictMath.log(2);
        double nearness = 1 - octaves * octaves / (FURTHEST_OCTAVES * FURTHEST_OCTAVES);
        double worth = nearness * Math.sqrt(a.get(i - 1).loudness * b.get(j - 1).loudness);
        best[i][j] = Math.max(best[i - 1][j - 1] + worth, Math.max(best[i - 1][j], best[i][j - 1]));
      }
    }
    var pairs = new ArrayList<List<Peak>>();
    for (int i = a.size(), j = b.size(); i > 0 && j > 0; ) {
      if (best[i][j] == best[i - 1][j]) {
        i--;
      } else if (best[i][j] == best[i][j - 1]) {
        j--;
      } else {
        pairs.add(List.of(a.get(--i), b.get(--j)));
      }
    }
    return pairs;
  }
}
