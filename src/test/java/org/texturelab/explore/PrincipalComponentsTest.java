package org.texturelab.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.notebook.Notebook;
import org.texturelab.notebook.Renderers;
import org.texturelab.plot.ComponentFigures;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.table.ComponentTables;
import org.texturelab.testing.RecordingHost;
import org.texturelab.texture.Texture;

class PrincipalComponentsTest {
  private static final int BAND = 19;
  private static final Texture RAIN = Texture.of(Examples.rain(1.5, 1));
  private static final List<Texture> SOUNDS =
      List.of(
          RAIN,
          Texture.of(Examples.fire(1.5, 1)),
          Texture.of(Examples.stream(1.5, 1)),
          Texture.of(Examples.applause(1.5, 1)));

  private static Texture withMoments(double variance, double skew) {
    double[] variances = RAIN.statistics().values(Statistic.VARIANCE);
    double[] skews = RAIN.statistics().values(Statistic.SKEW);
    variances[BAND] = variance;
    skews[BAND] = skew;
    return RAIN.withValues(Map.of(Statistic.VARIANCE, variances, Statistic.SKEW, skews));
  }

  @Test
  void twoVariablesShareTheVarianceByTheirCorrelationWhateverTheirUnits() {
    // (1, 2, 3) and (1, 3, 2) correlate by r = 1/2, so the eigenvalues are 1 + r and 1 - r.
    var textures =
        List.of(withMoments(0.001, 0.1), withMoments(0.002, 0.3), withMoments(0.003, 0.2));
    var pca = PrincipalComponents.ofMoments(textures, BAND);
    double half = Math.sqrt(0.5);
    assertThat(pca.explained()).containsExactly(new double[] {0.75, 0.25}, within(1e-9));
    assertThat(pca.loadings(0)).containsExactly(new double[] {0, half, half, 0}, within(1e-9));
    assertThat(pca.loadings(1)).containsExactly(new double[] {0, half, -half, 0}, within(1e-9));
    assertThat(pca.scores(0)).containsExactly(new double[] {-2 * half, half, half}, within(1e-9));
  }

  @Test
  void signsDoNotDependOnTheOrderOfTheTextures() {
    var shuffled = List.of(SOUNDS.get(2), SOUNDS.get(0), SOUNDS.get(3), SOUNDS.get(1));
    assertThat(PrincipalComponents.of(shuffled).project(RAIN))
        .containsExactly(PrincipalComponents.of(SOUNDS).project(RAIN), within(1e-8));
  }

  @Test
  void theScoresOfATextureLeadBackToIt() {
    var pca = PrincipalComponents.ofMoments(SOUNDS);
    Texture back = pca.at(pca.project(RAIN));
    for (Statistic statistic : Statistic.ofThePapers()) {
      assertThat(RAIN.statistics().snr(statistic, back.statistics())).isGreaterThan(59);
    }
    assertThat(back.level()).isCloseTo(RAIN.level(), within(1e-6));
  }

  @Test
  void aPointInsideTheSetIsReachedAndOneFarOutsideIsStillValid() {
    var pca = PrincipalComponents.ofMoments(SOUNDS);
    assertThat(pca.project(pca.at(1, -0.5)))
        .containsExactly(new double[] {1, -0.5, 0}, within(1e-6));
    for (double far : new double[] {-300, 300}) {
      Statistics statistics = pca.at(far, far).statistics();
      double[] skew = statistics.values(Statistic.SKEW);
      double[] kurtosis = statistics.values(Statistic.KURTOSIS);
      for (int band = 0; band < skew.length; band++) {
        assertThat(kurtosis[band]).isGreaterThanOrEqualTo(skew[band] * skew[band] + 1);
      }
      assertThat(Arrays.stream(statistics.values(Statistic.VARIANCE))).allMatch(v -> v > 0);
      assertThat(Vectors.peak(statistics.values(Statistic.C))).isLessThanOrEqualTo(1);
    }
  }

  @Test
  void aCurveThroughFourTexturesMeetsEach() {
    var pca = PrincipalComponents.ofMoments(SOUNDS);
    assertThat(pca.curve("wetness", 3, -1, 7, 0).point(3))
        .containsExactly(pca.project(RAIN), within(1e-8));
  }

  @Test
  void tablesAndFiguresHoldEveryTextureAndVariable() {
    var pca = PrincipalComponents.of(SOUNDS, Statistic.C, Statistic.SKEW);
    assertThat(PrincipalComponents.of(SOUNDS, Statistic.C1).variables()).hasSize(366);
    var loadings = ComponentTables.loadings(pca);
    assertThat(loadings.rowCount()).isEqualTo(32 + 189);
    assertThat(loadings.stringColumn("statistic").countOccurrences("c")).isEqualTo(189);
    assertThat(loadings.doubleColumn("pc2").asDoubleArray()).isEqualTo(pca.loadings(1));
    assertThat(Notebook.table(pca).doubleColumn("pc1").asDoubleArray()).isEqualTo(pca.scores(0));
    assertThat(ComponentTables.explained(pca).doubleColumn("cumulative").getDouble(2)).isOne();
    assertThat(Renderers.render(pca).bundle()).containsKey("image/png");
    assertThat(ComponentFigures.explained(pca).toSvg()).contains("Variance explained");
    var pair = PrincipalComponents.ofMoments(List.of(RAIN.named("<b>a & b"), SOUNDS.get(1)));
    assertThat(Notebook.plot(pair).toSvg()).contains("&lt;b&gt;a &amp; b").doesNotContain("<b>");
  }

  @Test
  void mistakesAreNamed() {
    var pca = PrincipalComponents.ofMoments(SOUNDS);
    var other = Texture.of(Examples.rain(1.5, 1), ModelSettings.standard().withBands(7));
    refused(() -> PrincipalComponents.of(List.of(RAIN)), "at least 2 textures");
    refused(() -> PrincipalComponents.of(List.of(RAIN, RAIN, RAIN)), "do not differ");
    refused(() -> PrincipalComponents.of(List.of(RAIN, other)), "different settings");
    refused(() -> PrincipalComponents.ofMoments(SOUNDS, 32), "band");
    refused(() -> pca.at(1, 2, 3, 4), "number of scores");
    refused(() -> pca.at(Double.NaN), "score");
    refused(() -> pca.curve("size", 1, 2), "each of the 4");
    refused(() -> pca.curve("size", 1, 1, 1, 1), "same size");
    refused(() -> pca.logCurve("size", 0, 1, 2, 3), "log scale");
    refused(() -> pca.curve("size", 0, 1, 2, 3).at(4), "size");
    refused(() -> DensitySeries.of(5, 5), "two different densities");
  }

  @Test
  void aPointIsBroughtIntoRangeWithoutTheNotesOfAnEdit() {
    var pca = PrincipalComponents.of(SOUNDS);
    try (var host = new RecordingHost()) {
      Texture far = null;
      for (double score : new double[] {5, -40, 300, -300}) {
        far = pca.at(score, -score);
        assertThat(Arrays.stream(far.statistics().values(Statistic.VARIANCE)).min().orElseThrow())
            .isPositive();
      }
      assertThat(host.notes).isEmpty();

      far.synthesize(SynthesisOptions.seconds(1).maxEvaluations(3));
      assertThat(host.notes)
          .singleElement()
          .asString()
          .contains("Did not converge", "More evaluations")
          .doesNotContain("edited");
    }
  }

  private static void refused(Runnable mistake, String words) {
    assertThatThrownBy(mistake::run)
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining(words);
  }
}
