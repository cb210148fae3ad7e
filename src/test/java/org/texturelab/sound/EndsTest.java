package org.texturelab.sound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.SciPy;
import org.texturelab.testing.Signals;

/** An excerpt is filtered, and compared with the same stretch of the whole sound, filtered. */
class EndsTest {
  private static final int RATE = 20_000;

  static Stream<Sound> sounds() {
    Sound offset = Sound.of(DoubleStream.generate(() -> 0.3).limit(3 * RATE).toArray(), RATE);
    return Stream.of(
        Signals.sine(51.3, 0.5, 3, RATE),
        Signals.sine(3001.7, 0.5, 3, RATE),
        Signals.sine(441.3, 0.5, 3, RATE).plus(offset),
        Examples.wind(3, 1).plus(offset));
  }

  /** Over many ends, since chance decides how well one end of a noise is predicted. */
  private static void assertNoWorse(Sound sound, UnaryOperator<Sound> ours, String theirs) {
    List<Sound> excerpts =
        IntStream.range(0, 10).mapToObj(i -> sound.excerpt(1 + 0.1 * i, 0.1)).toList();
    double[] right = ours.apply(sound).excerpt(1, 1).samples();
    double[] both =
        SciPy.eval(
            "np.concatenate([%s for x in [*np.split(x[0][20000:40000], 10), x[0]]])"
                .formatted(theirs),
            sound.samples());
    double bound =
        error(
            Arrays.copyOf(both, right.length),
            Arrays.copyOfRange(both, 2 * right.length, 3 * right.length));
    assertThat(
            error(Sound.join(excerpts.stream().map(ours).toArray(Sound[]::new)).samples(), right))
        .as(theirs)
        .isLessThanOrEqualTo(bound);
  }

  private static double error(double[] found, double[] right) {
    Vectors.addScaled(found, -1, right);
    return Vectors.rms(found);
  }

  @ParameterizedTest
  @MethodSource("sounds")
  @OnlyInAFullBuild
  void theEndsRingNoMoreThanSciPys(Sound sound) {
    String butterworth =
        "signal.sosfiltfilt(signal.butter(4, %d, '%s', fs=20000, output='sos'), x)";
    assertNoWorse(sound, each -> each.highPass(300), butterworth.formatted(300, "high"));
    assertNoWorse(sound, each -> each.lowPass(1000), butterworth.formatted(1000, "low"));
    assertNoWorse(
        sound, each -> each.resample(44_100), "signal.resample_poly(x, 441, 200, padtype='line')");
    assertNoWorse(
        sound, each -> each.resample(8000), "signal.resample_poly(x, 2, 5, padtype='line')");
  }
}
