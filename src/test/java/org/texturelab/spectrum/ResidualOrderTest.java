package org.texturelab.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.cochlea.Decomposition;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.Outside;

/** The order sweep on what it is meant for: the residuals of whole textures. */
@OnlyInAFullBuild
class ResidualOrderTest {
  private static OrderSweep sweep(Sound sound) {
    return OrderSweep.of(Decomposition.of(sound).residual());
  }

  private static OrderSweep sweep(String recording) {
    return sweep(Sound.load(Outside.texture(recording)));
  }

  // Measured independently with SciPy, at orders 2, 10, 50, 100, 200 and 400.
  static Stream<Arguments> referenceErrors() {
    return Stream.of(
        Arguments.of("stream", new double[] {1.55, 1.43, 1.31, 1.28, 1.24, 1.22}),
        Arguments.of("crickets", new double[] {2.48, 2.34, 1.67, 1.58, 1.52, 1.39}),
        Arguments.of("violin", new double[] {5.53, 5.41, 5.19, 4.53, 2.57, 2.11}));
  }

  @ParameterizedTest
  @MethodSource("referenceErrors")
  void errorsMatchTheReference(String recording, double[] expected) {
    assertThat(
            IntStream.of(2, 10, 50, 100, 200, 400).mapToDouble(sweep(recording)::errorAt).toArray())
        .containsExactly(expected, within(0.01));
  }

  /** A regression bound, near the order of 10 that Kim and Smith found enough for water. */
  @ParameterizedTest
  @ValueSource(strings = {"stream", "fire", "rain"})
  void noisyTexturesNeedFewPoles(String name) {
    assertThat(sweep(Examples.named(name)).recommended()).isLessThanOrEqualTo(20);
    assertThat(sweep(name).recommended()).isLessThanOrEqualTo(20);
  }

  /** A regression bound, near the order of 200 that Kim and Smith needed for chimes. */
  @ParameterizedTest
  @ValueSource(strings = {"violin", "guitar"})
  void tonalRecordingsNeedManyPoles(String recording) {
    assertThat(sweep(recording).recommended()).isGreaterThanOrEqualTo(150);
  }

  @ParameterizedTest
  @ValueSource(strings = {"textures/violin", "textures/guitar", "made/chimes"})
  void tonalRecordingsLevelOffLateAndThenKeepTheirOrder(String recording) {
    Sound sound = Sound.load(Outside.shared("recordings/" + recording + ".wav"));
    Sound residual = Decomposition.of(sound).residual();
    assertThat(OrderSweep.of(residual, 2, 40).levelledOff()).isFalse();
    OrderSweep whole = OrderSweep.of(residual);
    assertThat(whole.levelledOff()).isTrue();
    assertThat(OrderSweep.of(residual, 2, 1200).recommended()).isEqualTo(whole.recommended());
  }

  /** The same regression bound as for the recordings. */
  @ParameterizedTest
  @ValueSource(strings = {"wind chimes", "bowed string"})
  void tonalExamplesNeedManyPoles(String example) {
    assertThat(sweep(Examples.named(example)).recommended()).isGreaterThanOrEqualTo(150);
  }
}
