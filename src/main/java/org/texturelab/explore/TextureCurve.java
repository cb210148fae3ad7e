package org.texturelab.explore;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.texturelab.dsp.internal.exact.Numerics;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.texture.Interpolation;
import org.texturelab.texture.Texture;

/**
 * A path through the space of principal components, which turns one parameter into a texture: the
 * control that Saulnier (2013, section 5.2.1) proposes. Each score is a least-squares cubic of the
 * parameter, or of lower degree where there are fewer than four different values.
 */
public final class TextureCurve {
  private static final int DEGREE = 3;

  private final PrincipalComponents components;
  private final String parameter;
  private final double[] values;
  private final boolean logarithmic;
  private final double least;
  private final double greatest;
  private final int terms;
  private final SimpleMatrix coefficients;

  TextureCurve(
      PrincipalComponents components, String parameter, double[] values, boolean logarithmic) {
    this.components = components;
    this.parameter = Objects.requireNonNull(parameter);
    this.values = values.clone();
    this.logarithmic = logarithmic;
    int count = components.statistics().size();
    if (values.length != count) {
      throw new TextureLabException(
          "A curve needs a "
              + parameter
              + " for each of the "
              + count
              + " textures, but got "
              + values.length
              + ".");
    }
    for (double value : values) {
      Require.between("The " + parameter, value, -1e12, 1e12);
      if (logarithmic) {
        Require.positive("On a log scale, the " + parameter, value);
      }
    }
    least = Arrays.stream(values).min().orElseThrow();
    greatest = Arrays.stream(values).max().orElseThrow();
    if (least == greatest) {
      throw new TextureLabException(
          "Every texture has the same " + parameter + ". A curve needs two different values.");
    }
    terms = (int) Math.min(DEGREE + 1, Arrays.stream(values).distinct().count());
    double[][] design = Arrays.stream(values).mapToObj(this::powers).toArray(double[][]::new);
    double[][] scores =
        IntStream.range(0, components.count())
            .mapToObj(components::scores)
            .toArray(double[][]::new);
    coefficients =
        SimpleMatrix.wrap(Numerics.STRICT.pseudoInverse(design))
            .mult(new SimpleMatrix(scores).transpose());
  }

  /** From 0 at the least value to 1 at the greatest. */
  private double place(double value) {
    return logarithmic
        ? StrictMath.log(value / least) / StrictMath.log(greatest / least)
        : (value - least) / (greatest - least);
  }

  private double[] powers(double value) {
    double centred = 2 * place(value) - 1;
    return IntStream.range(0, terms).mapToDouble(n -> StrictMath.pow(centred, n)).toArray();
  }

  /** The space that the curve runs through. */
  public PrincipalComponents components() {
    return components;
  }

  /** The name of the parameter. */
  public String parameter() {
    return parameter;
  }

  /** The parameter of each texture. */
  public double[] values() {
    return values.clone();
  }

  /** This many values of the parameter, from end to end and evenly spread on its scale. */
  public double[] steps(int count) {
    Require.between("The number of steps", count, 2, 10_000);
    return IntStream.range(0, count)
        .mapToDouble(i -> i == count - 1 ? greatest : valueAt(i / (count - 1.0)))
        .toArray();
  }

  private double valueAt(double place) {
    return logarithmic
        ? least * StrictMath.pow(greatest / least, place)
        : least + place * (greatest - least);
  }

  /** The scores on every component at a value of the parameter, within the range of the fit. */
  public double[] point(double value) {
    Require.between("On this curve, the " + parameter, value, least, greatest);
    return new SimpleMatrix(new double[][] {powers(value)}).mult(coefficients).toArray2()[0];
  }

  /**
   * The texture at a value of the parameter, within the range of the fit. Its statistics are those
   * of the curve's point; its level and residual lie between those of the two neighbours.
   */
  public Texture at(double value) {
    components.requireTextures();
    return components
        .at(point(value), betweenNeighbours(value))
        .named(parameter + " " + Numbers.significant(value, 3));
  }

  private Texture betweenNeighbours(double value) {
    double below = Arrays.stream(values).filter(v -> v <= value).max().orElseThrow();
    double above = Arrays.stream(values).filter(v -> v >= value).min().orElseThrow();
    double span = place(above) - place(below);
    double amount = span > 0 ? (place(value) - place(below)) / span : 0;
    return measuredAt(below).interpolate(measuredAt(above), amount, Interpolation.LINEAR);
  }

  private Texture measuredAt(double value) {
    return Texture.average(
        IntStream.range(0, values.length)
            .filter(i -> values[i] == value)
            .mapToObj(components.textures()::get)
            .toList());
  }

  @Override
  public String toString() {
    return "Curve of "
        + parameter
        + " from "
        + Numbers.brief(least)
        + " to "
        + Numbers.brief(greatest)
        + ". "
        + components;
  }
}
