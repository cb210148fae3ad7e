package org.texturelab.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;

/** The blocks of a long sound at the gain of the whole, and the sums that classes pool them by. */
final class Pool {
  /**
   * One block.
   *
   * @param statistics what was measured in it
   * @param share its share of the time
   * @param silent whether it lies 60 dB below the whole
   * @param octavePowers the power of its envelopes, for each octave of modulation and each band
   */
  record Part(Statistics statistics, double share, boolean silent, List<double[]> octavePowers) {
    double value(Statistic statistic, int index) {
      return statistics.raw(statistic)[index];
    }

    double mean(int band) {
      return value(Statistic.MEAN, band);
    }

    /** The envelope's variance, not normalized. */
    double variance(int band) {
      return value(Statistic.VARIANCE, band) * mean(band) * mean(band);
    }

    double octavePower(int octave, int band) {
      return octavePowers.get(octave)[band];
    }

    /** The power in all octaves of all envelopes. */
    double movement() {
      return Vectors.sum(octavePowers.stream().mapToDouble(Vectors::sum).toArray());
    }
  }

  private final List<Part> parts;
  private final double[] means;
  private final double[] variances;

  Pool(List<Part> parts) {
    this.parts = parts;
    Statistics first = parts.get(0).statistics();
    means = new double[first.bands()];
    variances = new double[means.length];
    if (first.classes().contains(Statistic.VARIANCE)) {
      Arrays.setAll(means, band -> average(part -> part.mean(band)));
      Arrays.setAll(
          variances,
          band ->
              Workspace.TINY
                  + average(
                      part -> {
                        double shift = part.mean(band) - means[band];
                        return part.variance(band) + shift * shift;
                      }));
    }
  }

  List<Part> parts() {
    return parts;
  }

  ModelSettings settings() {
    return parts.get(0).statistics().settings();
  }

  int bands() {
    return means.length;
  }

  /** The mean of an envelope over the whole sound. */
  double mean(int band) {
    return means[band];
  }

  /** The variance of an envelope over the whole sound: within blocks and between them. */
  double variance(int band) {
    return variances[band];
  }

  /** The mean over time of something that each block has. */
  double average(ToDoubleFunction<Part> quantity) {
    double sum = 0;
    for (Part part : parts) {
      sum += part.share() * quantity.applyAsDouble(part);
    }
    return sum;
  }

  /** The values of a class, each from its index. */
  double[] each(Statistic statistic, IntToDoubleFunction value) {
    return IntStream.range(0, Statistics.count(statistic, settings())).mapToDouble(value).toArray();
  }

  /** The mean over time of a class, with a further weight on each block. */
  double[] weighted(Statistic statistic, ToDoubleFunction<Part> weight) {
    double total = average(weight) + Workspace.TINY;
    double[] sum = new double[Statistics.count(statistic, settings())];
    for (Part part : parts) {
      Vectors.addScaled(
          sum, part.share() * weight.applyAsDouble(part) / total, part.statistics().raw(statistic));
    }
    return sum;
  }

  /** The correlation of two signals without a mean, from that in each block and their powers. */
  double correlation(
      ToDoubleFunction<Part> value, ToDoubleFunction<Part> first, ToDoubleFunction<Part> second) {
    double product =
        average(
            part ->
                value.applyAsDouble(part)
                    * Math.sqrt(first.applyAsDouble(part) * second.applyAsDouble(part)));
    return product
        / Math.sqrt((average(first) + Workspace.TINY) * (average(second) + Workspace.TINY));
  }
}
