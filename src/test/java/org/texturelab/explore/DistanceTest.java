package org.texturelab.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.examples.Examples;
import org.texturelab.notebook.Notebook;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.testing.Outside;
import org.texturelab.texture.Texture;

class DistanceTest {
  private static final Texture RAIN = Texture.of(Examples.rain(5, 1));
  private static final Texture FIRE = Texture.of(Examples.fire(5, 1));

  @Test
  void itIsSymmetricAndZeroForEquals() {
    assertThat(Distance.between(RAIN, FIRE).byClass())
        .isEqualTo(Distance.between(FIRE, RAIN).byClass());
    assertThat(Distance.between(RAIN, RAIN.named("same")).overall()).isZero();
  }

  /** The factor of 2 about the unit, and the 3 between rain and fire, are regression bounds. */
  @Test
  void twoTakesOfASteadySoundAreAboutOneApart() {
    assertThat(Distance.between(RAIN, Texture.of(Examples.rain(5, 2))).overall())
        .isBetween(0.5, 2.0);
    assertThat(Distance.between(RAIN, FIRE).overall()).isGreaterThan(3);
  }

  @Test
  void onlyTheClassThatChangedMoves() {
    var distance = Distance.between(RAIN, RAIN.withClassesOf(FIRE, Statistic.C));
    assertThat(distance.in(Statistic.C)).isGreaterThan(1);
    assertThat(distance.in(Statistic.MODULATION)).isZero();
    assertThatThrownBy(() -> distance.in(Statistic.RHYTHM)).hasMessageContaining("leaves out");
  }

  /** The factor of 2 about the unit is a regression bound. */
  @Test
  void anotherModelHasItsOwnUnitAndDoesNotMix() {
    var settings = ModelSettings.kimSmith().withSampleRate(8000).withBands(7);
    var a = Texture.of(Examples.rain(5, 1), settings);
    var b = Texture.of(Examples.rain(5, 2), settings);
    assertThat(Distance.between(a, b).overall()).isBetween(0.5, 2.0);
    assertThatThrownBy(() -> Distance.between(a, RAIN)).hasMessageContaining("different settings");
  }

  @Test
  void theMatrixKeepsTexturesOfOneNameApart() {
    var distances = Distances.of(RAIN.named("a"), FIRE.named("sound"), RAIN.named("A"));
    var table = Notebook.table(distances);
    assertThat(table.columnNames()).containsExactly("sound", "nearest", "a", "sound (2)", "A (2)");
    assertThat(table.stringColumn("nearest").asList()).containsExactly("A (2)", "a", "a");
    assertThat(Notebook.plot(distances).toSvg()).contains("nearest");
    assertThat(Notebook.table(distances.between(0, 1)).doubleColumn("overall").get(0))
        .isEqualTo(distances.matrix()[1][0]);
    assertThatThrownBy(() -> Distances.of(RAIN)).hasMessageContaining("at least two");
  }

  /** 18 of 20 is a regression bound; chance would give about one. */
  @Test
  void halfARecordingIsNearestToItsOtherHalf() {
    var halves = new ArrayList<Texture>();
    for (String name : Outside.TEXTURES) {
      var sound = Sound.load(Outside.texture(name));
      double half = sound.seconds() / 2;
      halves.add(Texture.of(sound.excerpt(0, half)));
      halves.add(Texture.of(sound.excerpt(half, half)));
    }
    var distances = Distances.of(halves);
    assertThat(IntStream.range(0, 20).filter(i -> distances.nearest(i) == (i ^ 1)).count())
        .isGreaterThanOrEqualTo(18);
  }

  @ParameterizedTest
  @CsvSource({"rain,fire", "stream,applause", "violin,stream"})
  void synthesizedBlendsMoveAwayFromTheFirstEnd(String from, String to) {
    Outside.onlyBeforeARelease();
    var first = Texture.of(Sound.load(Outside.texture(from)));
    var second = Texture.of(Sound.load(Outside.texture(to)));
    double before = 0;
    for (double amount : new double[] {0, 0.25, 0.5, 0.75, 1}) {
      var result = first.interpolate(second, amount).synthesize(3);
      double distance =
          Distance.between(first.statistics(), Statistics.of(result.sound())).overall();
      assertThat(distance).as("at %s", amount).isGreaterThan(before);
      before = distance;
      if (amount == 0.5) {
        assertThat(result.convergence().converged()).as("%s", result.convergence()).isTrue();
      }
    }
  }
}
