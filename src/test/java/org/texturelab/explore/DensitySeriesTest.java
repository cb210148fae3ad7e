package org.texturelab.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.texturelab.examples.Bursts;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.texture.Texture;

@OnlyInAFullBuild
class DensitySeriesTest {
  private static final DensitySeries SERIES = DensitySeries.standard();

  /** A regression bound: Saulnier reports 96% for all bands and 99% for one. */
  @Test
  void twoComponentsExplainNineTenthsOfTheMoments() {
    assertThat(SERIES.densities()).hasSize(10).startsWith(5).endsWith(160);
    assertThat(SERIES.components().variables()).hasSize(128);
    assertThat(SERIES.components().explainedBy(2)).isGreaterThanOrEqualTo(0.9);
    assertThat(PrincipalComponents.ofMoments(SERIES.textures(), 19).explainedBy(2))
        .isGreaterThanOrEqualTo(0.9);
  }

  @Test
  void theScoresLieInOrderAlongTheCurve() {
    double[] found = SERIES.textures().stream().mapToDouble(DensitySeriesTest::densityOf).toArray();
    assertThat(found).isSorted().doesNotHaveDuplicates();
  }

  /** The range of the density is a regression bound. */
  @Test
  void aDensityOutsideTheSeriesIsCloseToTheMeasuredOne() {
    for (double density : new double[] {13, 42, 90}) {
      Texture made = SERIES.at(density);
      Texture measured = measure(density, 101);
      // Chance alone keeps two sounds of one density apart, so that is the yardstick.
      double gap = error(measured, made);
      assertThat(gap).isLessThan(error(measured, measure(density, 102)));
      assertThat(gap).isLessThan(error(measured, SERIES.at(density / 1.7)));
      assertThat(gap).isLessThan(error(measured, SERIES.at(density * 1.7)));
      assertThat(densityOf(measured) / density).isBetween(0.8, 1.25);
    }
  }

  /**
   * Regression bounds. The density is compared with that of another synthesis, not with 42 a
   * second, so this does not show that synthesis keeps a density.
   */
  @Test
  void aMadeTextureSynthesizesLikeTheMeasuredOne() {
    // The series sets only the papers' classes, so both get just those.
    var options = SynthesisOptions.seconds(3).maxEvaluations(60).only(Statistic.ofThePapers());
    var made = SERIES.at(42).synthesize(options);
    var measured = measure(42, 101).synthesize(options);
    assertThat(made.convergence().mean()).isGreaterThan(measured.convergence().mean() - 3);
    assertThat(densityOfLoop(made.sound()) / densityOfLoop(measured.sound())).isBetween(0.8, 1.25);
  }

  /** Repeated, since the taper would hide the bursts at the ends of so short a loop. */
  private static double densityOfLoop(Sound loop) {
    return densityOf(Texture.of(Sound.join(loop, loop, loop)));
  }

  private static Texture measure(double density, long seed) {
    return Texture.of(Bursts.perSecond(density).sound(15, seed));
  }

  /** The mean over the papers' classes of the error in dB. */
  private static double error(Texture target, Texture other) {
    return -Statistic.ofThePapers().stream()
        .mapToDouble(statistic -> target.statistics().snr(statistic, other.statistics()))
        .average()
        .orElseThrow();
  }

  /** The density at the nearest point of the curve, in the plane of the first two components. */
  private static double densityOf(Texture texture) {
    double[] scores = SERIES.components().project(texture);
    return Arrays.stream(SERIES.curve().steps(500))
        .boxed()
        .min(
            Comparator.comparingDouble(
                density -> {
                  double[] point = SERIES.curve().point(density);
                  return StrictMath.hypot(point[0] - scores[0], point[1] - scores[1]);
                }))
        .orElseThrow();
  }
}
