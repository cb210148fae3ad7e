package org.texturelab.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.internal.custom.CustomDefinition;
import org.texturelab.statistics.internal.custom.LaggedAverage;
import org.texturelab.statistics.internal.custom.OfAllEnvelopes;
import org.texturelab.statistics.internal.engine.Definition;

/**
 * A statistic of your own, to ask what it adds to a synthesis. {@code Texture.of(sound, statistic)}
 * measures it, and the {@code joint} method then imposes it beside ours:
 *
 * <pre>{@code
 * var rise = CustomStatistic.average("rise", 0.02, (before, now) -> Math.max(now - before, 0));
 * var made = Texture.of(rain, rise).synthesize(5).sound();
 * }</pre>
 *
 * <p>It is a function of the compressed envelopes (about 0.1, at 400 values a second) of the sound
 * at an RMS of 0.01. Its functions are called from several threads, and must depend on their
 * arguments alone. Two statistics are equal when their names are.
 */
public final class CustomStatistic implements StatisticClass {
  private static final int LONGEST_NAME = 80;
  private static final double LONGEST_LAG = 10;

  private final CustomDefinition definition;

  CustomStatistic(CustomDefinition definition) {
    this.definition = definition;
  }

  /**
   * In each band, the mean over t of function(s(t − lag), s(t)) for the envelope s. The lag is in
   * seconds, and is rounded to whole frames. You write no derivative, and the function need not be
   * smooth: {@code average("rising", 0.02, (before, now) -> now > before ? 1 : 0)}.
   */
  public static CustomStatistic average(String name, double lag, DoubleBinaryOperator function) {
    Require.between("The lag of " + checked(name) + " in seconds", lag, 0, LONGEST_LAG);
    return new CustomStatistic(new LaggedAverage(name, lag, Objects.requireNonNull(function)));
  }

  /**
   * Any time averages of all the envelopes. On first use the gradient is checked against finite
   * differences, on 2 s of random envelopes.
   *
   * @param values from {@code envelopes[band][frame]}, the same number of values for any length
   * @param gradient from the envelopes and a weight for each value, the derivative of Σ weight ·
   *     value by each {@code envelopes[band][frame]}
   */
  public static CustomStatistic ofEnvelopes(
      String name,
      Function<double[][], double[]> values,
      BiFunction<double[][], double[], double[][]> gradient) {
    return new CustomStatistic(
        new OfAllEnvelopes(
            checked(name), Objects.requireNonNull(values), Objects.requireNonNull(gradient)));
  }

  private static String checked(String name) {
    if (name.isBlank()
        || name.length() > LONGEST_NAME
        || name.chars().anyMatch(Character::isISOControl)) {
      throw new TextureLabException(
          "A statistic's name must be one line of 1 to " + LONGEST_NAME + " characters.");
    }
    if (Arrays.stream(Statistic.values()).anyMatch(ours -> ours.key().equalsIgnoreCase(name))) {
      throw new TextureLabException(
          "There is a built-in statistic called " + name + ". Give yours another name.");
    }
    return name;
  }

  /**
   * Its values for a sound under the standard model: for an {@link #average}, one for each band.
   */
  public double[] of(Sound sound) {
    return of(sound, ModelSettings.standard());
  }

  /** Its values for a sound under a given model. */
  public double[] of(Sound sound, ModelSettings settings) {
    return Statistics.of(sound, settings, Set.of(), List.of(this)).values(this);
  }

  @Override
  public String key() {
    return definition.name();
  }

  @Override
  public String label() {
    return definition.name();
  }

  /**
   * How it is measured.
   *
   * @hidden internal
   */
  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CustomStatistic that && key().equals(that.key());
  }

  @Override
  public int hashCode() {
    return key().hashCode();
  }

  @Override
  public String toString() {
    return key();
  }
}
