package org.texturelab.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Statistic;
import org.texturelab.testing.Signals;
import org.texturelab.texture.Texture;

class StereoDisplayTest {
  private static final Sound PAIR =
      Sound.of(
              new double[][] {
                Signals.noise(1.5, 8000, 1).samples(), Signals.noise(1.5, 8000, 2).samples()
              },
              8000)
          .named("pair");
  private static final Texture STEREO =
      Texture.of(PAIR, ModelSettings.standard().withSampleRate(8000).withBands(7).withStereo(true));

  @Test
  void aTableHasEachChannelAndWhatLiesBetweenThem() {
    assertThat(Notebook.table(STEREO).stringColumn("sound").unique().asList())
        .containsExactlyInAnyOrder("pair, left", "pair, right", "pair");
    assertThat(Notebook.table(STEREO, Statistic.SKEW).rowCount())
        .isEqualTo(2 * STEREO.statistics().bands());
    assertThat(Notebook.table(STEREO, Statistic.BALANCE).rowCount())
        .isEqualTo(STEREO.statistics().bands());
  }

  @Test
  void figuresAndPlayersNameBothChannels() {
    assertThat(Notebook.compare(STEREO).toSvg()).contains("Coherence", "pair, left", "pair, right");
    assertThat(Notebook.compare(PAIR).figure().orElseThrow().toSvg())
        .contains("pair, left", "pair, right");
  }
}
