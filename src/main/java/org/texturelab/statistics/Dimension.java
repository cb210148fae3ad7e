package org.texturelab.statistics;

import java.util.Arrays;
import java.util.List;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.ModelSettings;

/**
 * One dimension of a class of statistics.
 *
 * @param name its name in tables, with the unit if it has one, such as "band_hz"
 * @param positions what each index stands for
 */
public record Dimension(String name, List<Double> positions) {
  /** Copies the positions. */
  public Dimension {
    positions = List.copyOf(positions);
  }

  static Dimension of(String name, double... positions) {
    return new Dimension(name, Arrays.stream(positions).boxed().toList());
  }

  static Dimension bands(String name, ModelSettings settings) {
    return of(name, CochlearBank.of(settings).centres());
  }

  /** The number of indices. */
  public int size() {
    return positions.size();
  }

  /** The positions as an array. */
  public double[] toArray() {
    return positions.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
