package org.texturelab.statistics;

import java.util.List;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.statistics.internal.engine.Definition;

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

  static List<Dimension> of(Definition definition, ModelSettings settings) {
    return definition.axes(settings).stream()
        .map(axis -> new Dimension(axis.name(), axis.positions()))
        .toList();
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
