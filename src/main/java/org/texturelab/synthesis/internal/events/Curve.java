package org.texturelab.synthesis.internal.events;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.texturelab.dsp.Exponential;
import org.texturelab.runtime.Require;

/**
 * How something changes during an event: values at {@link #KNOTS} times from its onset, joined by
 * straight lines. The times lie closer together at the start, where attacks are.
 *
 * @param seconds the time of the last value
 * @param values levels in dB of power, or pitches in octaves
 */
public record Curve(double seconds, List<Double> values) {

  /** The number of values. */
  public static final int KNOTS = 17;

  /** The level of silence, in dB. The model's sounds are at −40. */
  public static final double SILENCE = -200;

  private static final double NEPERS_A_DECIBEL = StrictMath.log(10) / 10;

  /** Checks the numbers, and copies the values. */
  public Curve {
    Require.between("The length of a curve in seconds", seconds, 1e-5, 1000);
    Require.between("The number of values in a curve", values.size(), KNOTS, KNOTS);
    values.forEach(value -> Require.between("A value of a curve", value, SILENCE, 100));
    values = List.copyOf(values);
  }

  /** The curve of a function of the seconds since the onset. */
  public static Curve of(double seconds, DoubleUnaryOperator value) {
    return new Curve(
        seconds,
        IntStream.range(0, KNOTS)
            .mapToObj(knot -> Math.max(SILENCE, value.applyAsDouble(seconds * share(knot))))
            .toList());
  }

  /** A knot's time as a share of the whole: its index to the power of 2, scaled. */
  public static double share(double knot) {
    return knot * knot / ((KNOTS - 1) * (KNOTS - 1));
  }

  /** The value at some seconds from the onset. Past the end it is the last one. */
  public double at(double time) {
    double knot = Math.min(1, Math.sqrt(Math.max(0, time) / seconds)) * (KNOTS - 1);
    int before = Math.min(KNOTS - 2, (int) knot);
    double way = (knot * knot - before * before) / (2 * before + 1);
    return values.get(before) + way * (values.get(before + 1) - values.get(before));
  }

  /** The power that a level stands for at some seconds from the onset, and 0 outside the curve. */
  double power(double time) {
    return time < 0 || time >= seconds ? 0 : Exponential.of(at(time) * NEPERS_A_DECIBEL);
  }
}
