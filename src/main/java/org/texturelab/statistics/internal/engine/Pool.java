package org.texturelab.statistics.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;

/** The blocks of a long sound at the gain of the whole, and the sums that classes pool them by. */
public final class Pool {
  /**
   * One block.
   *
   * @param statistics what was measured in it
   * @param share its share of the time
   * @param silent whether it lies 60 dB below the whole
   * @param octavePowers the power of its envelopes, for each octave of modulation and each band
   */
  public record Part(
      Measurements statistics, double share, boolean silent, List<double[]> octavePowers) {
    /** One value of a class. */
    public double value(Definition definition, int index) {
      return value(definition.key(), index);
    }

    /** One value of the class with this key. */
    public double value(String key, int index) {
      return statistics.get(key)[index];
    }

    public double mean(int band) {
      return value(Keys.MEAN, band);
    }

    /** The envelope's variance, not normalized. */
    public double variance(int band) {
      return value(Keys.VARIANCE, band) * mean(band) * mean(band);
    }

    public double octavePower(int octave, int band) {
      return octavePowers.get(octave)[band];
    }

    /** The power in all octaves of all envelopes. */
    public double movement() {
      return Vectors.sum(octavePowers.stream().mapToDouble(Vectors::sum).toArray());
    }
  }

  private final List<Part> parts;
  private final double[] means;
  private final double[] variances;

  public Pool(List<Part> parts) {
    this.parts = parts;
    Measurements first = parts.get(0).statistics();
    means = new double[first.bands()];
    variances = new double[means.length];
    if (first.has(Keys.VARIANCE)) {
      Arrays.setAll(means, band -> average(part -> part.mean(band)));
      Arrays.setAll(
          variances,
          band ->
              WorkArea.TINY
                  + average(
                      part -> {
                        double shift = part.mean(band) - means[band];
                        return part.variance(band) + shift * shift;
                      }));
    }
  }

  public List<Part> parts() {
    return parts;
  }

  public ModelSettings settings() {
    return parts.get(0).statistics().settings();
  }

  public int bands() {
    return means.length;
  }

  /** The mean of an envelope over the whole sound. */
  public double mean(int band) {
    return means[band];
  }

  /** The variance of an envelope over the whole sound: within blocks and between them. */
  public double variance(int band) {
    return variances[band];
  }

  /** The mean over time of something that each block has. */
  public double average(ToDoubleFunction<Part> quantity) {
    double sum = 0;
    for (Part part : parts) {
      sum += part.share() * quantity.applyAsDouble(part);
    }
    return sum;
  }

  /** The values of a class, each from its index. */
  public double[] each(Definition definition, IntToDoubleFunction value) {
    return IntStream.range(0, definition.count(settings())).mapToDouble(value).toArray();
  }

  /** The mean over time of a class, with a further weight on each block. */
  public double[] weighted(Definition definition, ToDoubleFunction<Part> weight) {
    double total = average(weight) + WorkArea.TINY;
    double[] sum = new double[definition.count(settings())];
    for (Part part : parts) {
      Vectors.addScaled(
          sum,
          part.share() * weight.applyAsDouble(part) / total,
          part.statistics().get(definition));
    }
    return sum;
  }

  /** The correlation of two signals without a mean, from that in each block and their powers. */
  public double correlation(
      ToDoubleFunction<Part> value, ToDoubleFunction<Part> first, ToDoubleFunction<Part> second) {
    double product =
        average(
            part ->
                value.applyAsDouble(part)
                    * Math.sqrt(first.applyAsDouble(part) * second.applyAsDouble(part)));
    return product
        / Math.sqrt((average(first) + WorkArea.TINY) * (average(second) + WorkArea.TINY));
  }
}
