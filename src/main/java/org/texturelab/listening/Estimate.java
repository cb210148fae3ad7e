package org.texturelab.listening;

import org.texturelab.runtime.Numbers;

/**
 * A value with its 95% interval.
 *
 * @param value the estimate
 * @param low the lower end of the interval
 * @param high the upper end
 */
public record Estimate(double value, double low, double high) {
  @Override
  public String toString() {
    return Numbers.significant(value, 3)
        + " (95% interval "
        + Numbers.significant(low, 3)
        + " to "
        + Numbers.significant(high, 3)
        + ")";
  }
}
