package org.texturelab.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Outside;
import org.texturelab.testing.Signals;

class RenderersTest {
  @Test
  void aSoundIsAPlayerAboveASpectrogramWithFallbacks() {
    var display = Renderers.render(Signals.noise(1, 20_000, 1).named("hiss"));
    assertThat(display.bundle().get("text/html"))
        .containsSubsequence("<audio controls", "hiss: 1 s", "<img alt=\"Spectrogram of hiss");
    assertThat(display.bundle().get("text/plain")).startsWith("hiss: 1 s");
    assertThat(Base64.getDecoder().decode(display.bundle().get("image/png")))
        .startsWith(0x89, 'P', 'N', 'G');
    assertThat(display.assets()).extracting(Display.Asset::extension).containsExactly("wav", "png");
  }

  @ParameterizedTest
  @FieldSource("org.texturelab.testing.Outside#TEXTURES")
  void fiveSecondsOfARecordingAddUnder600Kilobytes(String name) {
    var sound = Sound.load(Outside.texture(name)).mono().resample(20_000);
    assertThat(size(sound.excerpt(0, Math.min(5, sound.seconds())))).isLessThan(600_000);
  }

  @Test
  void fiveSecondsOfWhiteNoiseAddUnder600Kilobytes() {
    assertThat(size(Signals.noise(5, 20_000, 1))).isLessThan(600_000);
  }

  private static int size(Sound sound) {
    return new Gson().toJson(Renderers.render(sound).bundle()).length();
  }

  @Test
  void aFiguresChartShowsAsAPicture() {
    assertThat(Renderers.render(Notebook.plot(new double[] {1, 2}).chart()).bundle())
        .containsKey("image/png");
  }

  @Test
  void otherValuesAreText() {
    assertThat(Renderers.render(null)).isEqualTo(Display.text("null"));
    assertThat(Renderers.render(new int[][] {{1, 2}, {3}}))
        .isEqualTo(Display.text("[[1, 2],\n [3]]"));
    assertThat(Renderers.render(new double[100_000]).bundle().get("text/plain"))
        .hasSizeLessThan(1000)
        .endsWith("100000 in all]");
    assertThat(Renderers.isOurs("text")).isFalse();
    assertThat(Renderers.isOurs(Signals.noise(0.1, 8000, 1))).isTrue();
  }
}
