package org.texturelab.notebook;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;

/** Compares a student's numbers with those expected. */
final class Checks {
  private static final double RELATIVE = 1e-6;

  private Checks() {}

  static double tolerance(double... expected) {
    return RELATIVE * Vectors.peak(Arrays.stream(expected).filter(Double::isFinite).toArray());
  }

  /** The verdict on two numbers, or on two arrays of any depth. */
  static Display of(Object mine, Object expected, double tolerance) {
    Require.between("The tolerance", tolerance, 0, Double.MAX_VALUE);
    String within = Numbers.significant(tolerance, 2);
    return Display.text(
        difference(mine, expected, tolerance, "")
            .map(difference -> "✗ Not yet" + difference + " The tolerance is " + within + ".")
            .orElse("✓ They agree, to within " + within + "."));
  }

  private static Optional<String> difference(
      Object mine, Object expected, double tolerance, String index) {
    String place = index.isEmpty() ? ": " : ". They first differ at " + index + ": ";
    if (mine instanceof Double found && expected instanceof Double wanted) {
      return found.equals(wanted) || Math.abs(found - wanted) <= tolerance
          ? Optional.empty()
          : Optional.of(
              place
                  + "yours is "
                  + Numbers.significant(found, 8)
                  + ", and "
                  + Numbers.significant(wanted, 8)
                  + " is expected.");
    }
    int length = Array.getLength(expected);
    if (Array.getLength(mine) != length) {
      return Optional.of(
          place
              + "yours has a length of "
              + Array.getLength(mine)
              + ", and "
              + length
              + " is expected.");
    }
    return IntStream.range(0, length)
        .mapToObj(
            i ->
                difference(
                    Array.get(mine, i), Array.get(expected, i), tolerance, index + "[" + i + "]"))
        .flatMap(Optional::stream)
        .findFirst();
  }
}
