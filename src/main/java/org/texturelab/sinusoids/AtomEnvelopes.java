package org.texturelab.sinusoids;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.texturelab.dsp.Vectors;
import org.texturelab.sinusoids.internal.atoms.TwoSlopeEnvelope;

/**
 * The mean envelopes of atoms with a low, a middle and a high centroid, beside the two-slope model
 * of each (Jensen's Figure 1). Every envelope is first scaled to a length and a height of 1.
 */
public final class AtomEnvelopes {
  private static final int POINTS = 101;

  /** Atoms by their centroid. */
  public enum Shape {
    /** Below 0.45. */
    PERCUSSIVE,
    /** From 0.45 to 0.55. */
    SUSTAINED,
    /** Above 0.55. */
    CRESCENDO;

    /** The name in lower case. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final String name;
  private final Sums sums;

  private AtomEnvelopes(String name, Sums sums) {
    this.name = name;
    this.sums = sums;
  }

  /** Gathers envelopes. Nothing is added once the means are taken. */
  static final class Sums {
    private final Map<Shape, double[]> heights = new EnumMap<>(Shape.class);
    private final Map<Shape, Integer> counts = new EnumMap<>(Shape.class);

    /** Adds an atom's amplitudes, frame by frame, without the zeros at its ends. */
    void add(double[] course, double centroid) {
      // One or two frames give a triangle or a trapezium, whatever the sound.
      if (course.length < 3) {
        return;
      }
      Shape shape =
          centroid < 0.45 ? Shape.PERCUSSIVE : centroid > 0.55 ? Shape.CRESCENDO : Shape.SUSTAINED;
      double[] whole = new double[course.length + 2];
      System.arraycopy(course, 0, whole, 1, course.length);
      double peak = Vectors.peak(course);
      double[] sum = heights.computeIfAbsent(shape, key -> new double[POINTS]);
      for (int i = 0; i < POINTS; i++) {
        sum[i] += Vectors.at(whole, i * (whole.length - 1.0) / (POINTS - 1)) / peak;
      }
      counts.merge(shape, 1, Integer::sum);
    }

    AtomEnvelopes means(String name) {
      return new AtomEnvelopes(name, this);
    }
  }

  /** The name of the sound. */
  public String name() {
    return name;
  }

  AtomEnvelopes named(String name) {
    return sums.means(name);
  }

  /** Where the envelopes are sampled, from 0 (an atom's start) to 1 (its end). */
  public double[] positions() {
    return IntStream.range(0, POINTS).mapToDouble(i -> i / (POINTS - 1.0)).toArray();
  }

  /** How many atoms of this shape were measured. Those under three frames long are left out. */
  public int count(Shape shape) {
    return sums.counts.getOrDefault(shape, 0);
  }

  /** The mean of the measured envelopes, scaled to a peak of 1; NaN if there are none. */
  public double[] measured(Shape shape) {
    double[] sum = sums.heights.getOrDefault(shape, new double[POINTS]);
    return Vectors.scale(sum, 1 / Vectors.peak(sum));
  }

  /** The two-slope envelope with the centroid of that mean; NaN if there is none. */
  public double[] modelled(Shape shape) {
    double[] mean = measured(shape);
    if (count(shape) == 0) {
      return mean;
    }
    double centroid = Vectors.dot(mean, positions()) / Vectors.sum(mean);
    var envelope = new TwoSlopeEnvelope(centroid, 1.0 / (POINTS - 1));
    return Arrays.stream(positions()).map(envelope::at).toArray();
  }

  @Override
  public String toString() {
    return Arrays.stream(Shape.values())
        .map(shape -> count(shape) + " " + shape.label())
        .collect(Collectors.joining(", ", "Mean envelopes of " + name + ": ", ""));
  }
}
