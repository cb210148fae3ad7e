package org.texturelab.explore;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.texture.Texture;

/** The {@link Distance} between every two of several textures. Textures count from 0. */
public final class Distances {
  private final List<String> names;

  /** The lower triangle, with the diagonal. */
  private final Distance[][] pairs;

  private Distances(List<Statistics> textures) {
    names = textures.stream().map(Statistics::name).toList();
    pairs = new Distance[textures.size()][];
    for (int i = 0; i < pairs.length; i++) {
      CancelledException.throwIfInterrupted();
      Statistics row = textures.get(i);
      pairs[i] =
          textures.subList(0, i + 1).stream()
              .map(other -> Distance.between(other, row))
              .toArray(Distance[]::new);
    }
  }

  /**
   * The {@link Distance} between each pair of two or more textures, whose settings must be equal.
   *
   * <pre>{@code
   * Distances.of(texture, other, texture.faster(2)).nearest(0);
   * }</pre>
   */
  public static Distances of(Texture... textures) {
    return of(List.of(textures));
  }

  /** Among two or more textures, whose settings must be equal. */
  public static Distances of(List<Texture> textures) {
    return ofStatistics(textures.stream().map(Texture::statistics).toList());
  }

  /** Among the statistics of two or more sounds, which are quicker to take than textures. */
  public static Distances ofStatistics(List<Statistics> textures) {
    if (textures.size() < 2) {
      throw new TextureLabException(
          "Distances need at least two textures, but got " + textures.size() + ".");
    }
    return new Distances(textures);
  }

  /** The textures' names, in the order given. */
  public List<String> names() {
    return names;
  }

  /** The distance between two of the textures, which names the earlier one first. */
  public Distance between(int a, int b) {
    Require.between("A texture's number", a, 0, names.size() - 1);
    Require.between("A texture's number", b, 0, names.size() - 1);
    return pairs[Math.max(a, b)][Math.min(a, b)];
  }

  /** The overall distances. */
  public double[][] matrix() {
    return matrix(Distance::overall);
  }

  /** The distances in one class. */
  public double[][] matrix(Statistic statistic) {
    return matrix(distance -> distance.in(statistic));
  }

  private double[][] matrix(ToDoubleFunction<Distance> part) {
    double[][] matrix = new double[names.size()][names.size()];
    for (int i = 0; i < matrix.length; i++) {
      int row = i;
      Arrays.setAll(matrix[row], column -> part.applyAsDouble(between(row, column)));
    }
    return matrix;
  }

  /** The number of the texture nearest to this one, itself aside. Of equals it is the first. */
  public int nearest(int texture) {
    return IntStream.range(0, names.size())
        .filter(other -> other != texture)
        .reduce((a, b) -> between(texture, b).overall() < between(texture, a).overall() ? b : a)
        .orElseThrow();
  }

  @Override
  public String toString() {
    return "Distances among " + String.join(", ", names);
  }
}
