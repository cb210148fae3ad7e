package org.texturelab.explore;

import java.util.Collections;
import java.util.Map;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.texture.Texture;

/**
 * How far apart two textures are, in each of the papers' nine classes and overall. Two five-second
 * excerpts of one steady sound are about 1 apart, and equal textures 0. Level plays no part.
 */
public final class Distance {
  private final String first;
  private final String second;
  private final Map<Statistic, Double> byClass;

  private Distance(Statistics a, Statistics b) {
    a.requireSameSettings(b);
    first = a.name();
    second = b.name();
    var features = Features.of(a.settings());
    byClass =
        Yardstick.of(a.settings())
            .byClass(features.point(features.row(a)), features.point(features.row(b)));
  }

  /**
   * How far apart two textures lie in the papers' nine classes. The unit is the distance between
   * two takes of 5 s of one sound. Their settings must be equal.
   *
   * <pre>{@code
   * double apart = Distance.between(texture, other).overall();
   * }</pre>
   */
  public static Distance between(Texture a, Texture b) {
    return between(a.statistics(), b.statistics());
  }

  /** Between two sounds, under the standard model. */
  public static Distance between(Sound a, Sound b) {
    return between(Statistics.of(a), Statistics.of(b));
  }

  /** Between two sets of statistics, whose settings must be equal. */
  public static Distance between(Statistics a, Statistics b) {
    return new Distance(a, b);
  }

  /** The name of the first texture. */
  public String first() {
    return first;
  }

  /** The name of the second texture. */
  public String second() {
    return second;
  }

  /** The mean of the nine classes' distances. */
  public double overall() {
    return Vectors.mean(byClass.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** The distance in one of the nine classes. */
  public double in(Statistic statistic) {
    Double distance = byClass.get(statistic);
    if (distance == null) {
      throw new TextureLabException(
          "A distance leaves out the "
              + statistic.label()
              + ". Choose one of "
              + byClass.keySet()
              + ".");
    }
    return distance;
  }

  /** The distance in each class, in their order. */
  public Map<Statistic, Double> byClass() {
    return Collections.unmodifiableMap(byClass);
  }

  @Override
  public String toString() {
    return "Distance from " + first + " to " + second + ": " + Numbers.fixed(overall(), 2);
  }
}
