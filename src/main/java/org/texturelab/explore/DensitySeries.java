package org.texturelab.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.examples.Bursts;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.texture.Texture;

/**
 * Textures that differ only in their number of events a second, and the control of density that
 * they give (Saulnier, 2013, section 5.2).
 */
public final class DensitySeries {
  /** In the report's 5 s, so few bursts reach the lowest bands that chance rules their moments. */
  private static final double SECONDS = 15;

  private final TextureCurve curve;

  private DensitySeries(TextureCurve curve) {
    this.curve = curve;
  }

  /**
   * A control of density, in bursts a second: a curve through the principal components of random
   * bursts at ten densities from 5 to 160, in equal ratios (Saulnier, 2013, section 5.2). Each
   * lasts 15 s, not the report's 5.
   *
   * <pre>{@code
   * Texture busy = DensitySeries.standard().at(42);
   * }</pre>
   */
  public static DensitySeries standard() {
    return of(IntStream.range(0, 10).mapToDouble(i -> 5 * StrictMath.pow(32, i / 9.0)).toArray());
  }

  /**
   * 15 s of random bursts at each of these densities, in events a second, each with its own seed.
   */
  public static DensitySeries of(double... densities) {
    return of((density, seed) -> Bursts.perSecond(density).sound(SECONDS, seed), densities);
  }

  /** Makes the sound of one density. */
  @FunctionalInterface
  public interface Source {
    /** The sound with this many events a second. The seed counts the sounds of a series from 1. */
    Sound sound(double density, long seed);
  }

  /** Any sounds at these densities, in events a second. */
  public static DensitySeries of(Source source, double... densities) {
    Arrays.stream(densities).forEach(density -> Require.positive("A density", density));
    if (Arrays.stream(densities).distinct().count() < 2) {
      throw new TextureLabException(
          "A series needs at least two different densities, such as DensitySeries.of(5, 20, 80).");
    }
    var textures = new ArrayList<Texture>();
    try (var progress = Progress.start("Measuring densities")) {
      for (double density : densities) {
        String name = Numbers.significant(density, 3) + "/s";
        progress.update((double) textures.size() / densities.length, name);
        textures.add(Texture.of(source.sound(density, textures.size() + 1L)).named(name));
      }
    }
    return new DensitySeries(
        PrincipalComponents.ofMoments(textures).logCurve("density", densities));
  }

  /** The densities, in events a second. */
  public double[] densities() {
    return curve.values();
  }

  /** The measured textures, each named for its density. */
  public List<Texture> textures() {
    return components().textures();
  }

  /** The principal components of the envelope moments in every band. */
  public PrincipalComponents components() {
    return curve.components();
  }

  /** The curve through their scores, against the logarithm of density. */
  public TextureCurve curve() {
    return curve;
  }

  /** The texture at any density from the series' least to its greatest, in events a second. */
  public Texture at(double density) {
    return curve.at(density);
  }

  @Override
  public String toString() {
    return curve.toString();
  }
}
