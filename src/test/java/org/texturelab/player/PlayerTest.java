package org.texturelab.player;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.sound.Sound;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.Signals;

class PlayerTest {
  @TempDir Path folder;

  /** The sounds that a browser would get. */
  private List<Sound> embedded(Player player) throws IOException {
    var sounds = new ArrayList<Sound>();
    var audio =
        Pattern.compile("<audio controls[^>]*src=\"data:audio/wav;base64,([^\"]*)\"")
            .matcher(player.toHtml());
    while (audio.find()) {
      sounds.add(
          Sound.load(
              Files.write(folder.resolve("a.wav"), Base64.getDecoder().decode(audio.group(1)))));
    }
    return sounds;
  }

  private static Sound tone(double amplitude) {
    return Signals.sine(500, amplitude, 0.1, 20_000);
  }

  /** Rounding to 16 bits leaves a sine at half scale 92 dB. The margin is a regression bound. */
  @Test
  void anOrdinarySoundIsUntouched() throws IOException {
    var player = Player.of(tone(0.5));
    assertThat(Signals.snr(tone(0.5).samples(), embedded(player).get(0).samples()))
        .isGreaterThan(85);
    assertThat(player.toString()).doesNotContain("dB");
  }

  @Test
  void comparedSoundsShareOneStatedGainThatCanBeTurnedOff() throws IOException {
    var player = Player.of(tone(0.001), tone(0.01));
    var sounds = embedded(player);
    assertThat(sounds.get(1).rms() / sounds.get(0).rms()).isCloseTo(10, within(0.01));
    assertThat(sounds.get(1).peak()).isCloseTo(0.25, within(0.01));
    assertThat(player.toHtml()).contains("28 dB louder", "gain(0)");
    assertThat(embedded(player.gain(0)).get(1).peak()).isCloseTo(0.01, within(1e-4));
  }

  /** 80 dB is a regression bound; clipping or wrapping would leave far less. */
  @Test
  void samplesBeyondFullScaleAreScaledDownWithOneRemark() throws IOException {
    try (var host = new RecordingHost()) {
      var player = Player.of(tone(10)).gain(0);
      assertThat(Signals.snr(tone(1).samples(), embedded(player).get(0).samples()))
          .isGreaterThan(80);
      assertThat(player.toHtml()).contains("20 dB quieter, so as not to clip");
      assertThat(host.notes).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"400,8000", "192000,48000"})
  void ratesThatBrowsersRefuseAreResampled(int rate, int played) throws IOException {
    var player = Player.of(Signals.sine(50, 0.5, 0.5, rate));
    Sound sound = embedded(player).get(0);
    assertThat(sound.sampleRate()).isEqualTo(played);
    assertThat(sound.seconds()).isCloseTo(0.5, within(1e-3));
    assertThat(player.toHtml()).contains("Resampled to " + played);
  }

  @Test
  void tenMinutesBecomeAnExcerptThatSaysSo() throws IOException {
    var player = Player.of(Sound.of(new double[600 * 8000], 8000));
    assertThat(embedded(player).get(0).seconds()).isEqualTo(30);
    assertThat(player.toHtml()).contains("first 30 s", "excerpt(30, 30)");
  }

  @Test
  void loopingIsAnAttribute() {
    assertThat(Player.of(tone(0.5)).loop().toHtml()).contains("<audio controls loop ");
  }

  @Test
  void aNameStaysText() {
    assertThat(Player.of(tone(0.5).named("\"><b>a & b</b> 風鈴")).withSpectrograms().toHtml())
        .doesNotContain("<b>")
        .contains("&quot;&gt;&lt;b&gt;a &amp; b&lt;/b&gt; 風鈴");
  }
}
