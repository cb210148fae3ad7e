package org.texturelab.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.notebook.Notebook;
import org.texturelab.plot.HomogeneityFigures;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Segments;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;

class HomogeneityTest {
  private static final Sound NOISE = Examples.pinkNoise(5, 7);
  private static final Homogeneity STEADY = Homogeneity.of(NOISE);

  @Test
  void segmentsLastASecondAndOverlapByAFifth() {
    assertThat(STEADY.segments())
        .extracting(Segments.Segment::start)
        .containsExactly(0.0, 0.8, 1.6, 2.4, 3.2, 4.0);
    assertThat(STEADY.lengths()).containsExactly(0.25, 0.5, 0.75, 1, 1.5);
    assertThat(STEADY.modulationVariance()).isEqualTo(STEADY.variances()[3]);
  }

  /** The 5% is a regression bound. */
  @Test
  void theSegmentsOfNoiseAverageToTheWhole() {
    var whole = Statistics.of(NOISE);
    for (var statistic : List.of(Statistic.POWER, Statistic.MEAN, Statistic.VARIANCE)) {
      assertThat(STEADY.mean(statistic)[20])
          .isCloseTo(whole.values(statistic)[20], withinPercentage(5));
    }
  }

  /** The range of the ratio is a regression bound. */
  @Test
  void otherNoiseFollowsTheReferenceAndVariesLessInLongerSegments() {
    double[] variances = STEADY.variances();
    for (int i = 0; i < variances.length; i++) {
      assertThat(variances[i] / STEADY.noiseVariances()[i]).isBetween(0.7, 1.4);
      assertThat(variances[i]).isLessThan(i == 0 ? 1 : variances[i - 1]);
    }
  }

  /** The factor of 3 is a regression bound. */
  @Test
  void aSoundThatFallsSilentIsUnevenButFinite() {
    var sound =
        Sound.of(
            Arrays.copyOf(NOISE.excerpt(0, 2).samples(), 5 * NOISE.sampleRate()),
            NOISE.sampleRate());
    for (var settings : List.of(ModelSettings.standard(), ModelSettings.kimSmith())) {
      var uneven = Homogeneity.of(sound, 1, settings);
      assertThat(uneven.segments().get(4).silent()).isTrue();
      assertThat(uneven.segments().get(4).statistics().values(Statistic.SKEW)).containsOnly(0);
      assertThat(uneven.modulationVariance()).isBetween(3 * STEADY.modulationVariance(), 1.0);
      assertThat(HomogeneityFigures.moments(uneven).toSvg()).doesNotContain("NaN");
    }
  }

  @Test
  void theShortestSegmentsAreFinite() {
    for (var segment : Homogeneity.of(NOISE.excerpt(0, 1), Segments.SHORTEST).segments()) {
      for (Statistic statistic : Statistic.ofThePapers()) {
        assertThat(Vectors.sum(segment.statistics().values(statistic))).isFinite();
      }
    }
  }

  @Test
  void segmentsThatDoNotFitAreRefused() {
    assertThatThrownBy(() -> Homogeneity.of(NOISE, 3)).hasMessageContaining("two segments of 3 s");
    assertThatThrownBy(() -> Homogeneity.of(NOISE, 0)).isInstanceOf(TextureLabException.class);
  }

  @Test
  void itIsPlottedAndTabulated() {
    assertThat(Notebook.plot(STEADY).toSvg()).contains("6 segments of 1 s", "Segment length (s)");
    assertThat(Notebook.table(STEADY).doubleColumn("variance").asDoubleArray())
        .containsExactly(STEADY.variances());
    assertThat(Notebook.table(STEADY, Statistic.SKEW).rowCount()).isEqualTo(6 * 32);
  }
}
