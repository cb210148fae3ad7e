package org.texturelab.statistics.internal.further;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import org.texturelab.dsp.Vectors;

/** The period of a steady beat in seconds, and the mean correlation of onsets that far apart. */
public record Periodicity(double seconds, double strength) {
  /** Faster than 40 Hz, events are heard as a pitch or a roughness. */
  static final double SHORTEST_SECONDS = 0.025;

  private static final int MOST_MULTIPLES = 12;
  private static final double SEARCH_STEP = 1.0005;

  /** Onsets of noise reach about 0.1 by chance. */
  private static final double LEAST_STRENGTH = 0.17;

  /** Two loud events can give one lag this much, so the fewer the multiples, the more is asked. */
  private static final double COINCIDENCE = 0.35;

  /** Every multiple of a period is a period too. The shortest with this share of the best wins. */
  private static final double SHARE = 0.7;

  /** The beat in an autocorrelation of onsets, given at this many lags a second. */
  static Optional<Periodicity> find(double[] correlation, double rate) {
    var peaks = new ArrayList<Periodicity>();
    Periodicity best = null;
    for (double period = SHORTEST_SECONDS * rate;
        period < correlation.length - 1;
        period *= SEARCH_STEP) {
      int count = (int) Math.min(MOST_MULTIPLES, (correlation.length - 1) / period);
      double strength = 0;
      for (int multiple = 1; multiple <= count; multiple++) {
        strength += Vectors.at(correlation, multiple * period) / count;
      }
      // A slow swell raises all lags alike, and is no beat.
      double floor =
          Math.max(
              0,
              Vectors.mean(
                  Arrays.copyOfRange(correlation, (int) (period / 2), (int) (count * period))));
      if (strength - floor - COINCIDENCE / count >= LEAST_STRENGTH) {
        best =
            best == null || strength > best.strength
                ? new Periodicity(period / rate, strength)
                : best;
      } else if (best != null) {
        peaks.add(best);
        best = null;
      }
    }
    Optional.ofNullable(best).ifPresent(peaks::add);
    double strongest = peaks.stream().mapToDouble(Periodicity::strength).max().orElse(0);
    return peaks.stream().filter(peak -> peak.strength >= SHARE * strongest).findFirst();
  }
}
