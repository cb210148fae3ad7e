package org.texturelab.statistics.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.ModelSettings;

/**
 * One dimension of a class's values.
 *
 * @param name its name in files and tables, with the unit if it has one
 * @param positions what each index stands for
 */
public record ValueAxis(String name, List<Double> positions) {
  /** An axis with these positions. */
  public static ValueAxis of(String name, double... positions) {
    return new ValueAxis(name, Arrays.stream(positions).boxed().toList());
  }

  /** An axis along the centres of the cochlear bands. */
  public static ValueAxis bands(String name, ModelSettings settings) {
    return of(name, CochlearBank.of(settings).centres());
  }
}
