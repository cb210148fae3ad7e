package org.texturelab.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.examples.Examples;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.testing.Outside;
import org.texturelab.texture.Texture;

class LoudnessTest {
  @TempDir Path folder;

  private static String output(String... command) throws IOException {
    Outside.program(command[0]);
    return new String(
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .start()
            .getInputStream()
            .readAllBytes(),
        StandardCharsets.UTF_8);
  }

  /** The standard's own calibration. */
  @ParameterizedTest
  @ValueSource(ints = {48_000, 44_100})
  void aFullScaleToneOf997HertzInOneChannelHasMinusThree(int rate) {
    assertThat(Sound.tone(997, 2, rate).loudness()).isCloseTo(-3.01, within(0.02));
  }

  @Test
  void itAgreesWithFfmpegOnTheStereoRecordings() throws IOException {
    try (var files = Files.list(Outside.shared("recordings/stereo"))) {
      for (Path file : files.sorted().toList()) {
        String log =
            output(
                "ffmpeg", "-nostdin", "-i", file.toString(), "-af", "ebur128", "-f", "null", "-");
        double theirs = Double.parseDouble(log.replaceAll("(?s).*I: +(\\S+) LUFS.*", "$1"));
        assertThat(Sound.load(file).loudness()).as(file.toString()).isCloseTo(theirs, within(0.1));
      }
    }
  }

  @Test
  void pausesDoNotCountAndAnyLevelCanBeRaised() {
    Sound rain = Examples.rain(8, 1);
    assertThat(Sound.join(rain, Sound.silence(8, 20_000)).loudness())
        .isCloseTo(rain.loudness(), within(0.2));
    assertThat(rain.gain(-90).atLoudness(-23).loudness()).isCloseTo(-23, within(1e-6));
    assertThat(rain.excerpt(0, 0.05).atLoudness(-30).loudness()).isCloseTo(-30, within(1e-6));
    assertThat(Sound.silence(1, 8000).atLoudness(-23).loudness())
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aSoundIsAddedAtItsTimeToEveryChannel() {
    Sound two = Sound.of(new double[][] {{1, 1, 1}, {2, 2, 2}}, 10);
    assertThat(two.plus(Sound.of(new double[] {10, 20}, 10), 0.2))
        .isEqualTo(Sound.of(new double[][] {{1, 1, 11, 20}, {2, 2, 12, 20}}, 10));
    assertThatThrownBy(() -> two.plus(Sound.silence(1, 20), 0))
        .hasMessageContaining("resample(10)");
  }

  @Test
  void aSavedLoopCarriesItsPointsAndItsLoudness() throws IOException {
    Texture rain =
        Texture.of(
            Examples.rain(1, 1), ModelSettings.standard().withSampleRate(8000).withBands(10));
    var options = SynthesisOptions.seconds(1).draft().atLoudness(-30);
    Sound loop = rain.synthesize(options).sound();
    loop.gain(-1).named("quiet").save(folder.resolve("a.wav"));
    byte[] bytes = Files.readAllBytes(folder.resolve("a.wav"));
    var chunk = ByteBuffer.wrap(bytes, 44 + 3 * 8000, 68).slice().order(ByteOrder.LITTLE_ENDIAN);
    assertThat(new String(bytes, 44 + 3 * 8000, 4, StandardCharsets.US_ASCII)).isEqualTo("smpl");
    assertThat(List.of(chunk.getInt(36), chunk.getInt(52), chunk.getInt(56)))
        .containsExactly(1, 0, 7999);
    assertThat(loop.excerpt(0, 0.5).toWav(SampleFormat.PCM_16)).hasSize(44 + 8000);
    rain.synthesizeTo(folder.resolve("a.flac"), options);
    assertThat(Sound.load(folder.resolve("a.flac")).loudness()).isCloseTo(-30, within(0.01));
    assertThat(
            output("metaflac", "--export-tags-to=-", folder.resolve("a.flac").toString()).lines())
        .containsExactly("LOOPSTART=0", "LOOPLENGTH=8000");
  }
}
