package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.dsp.Decibels;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;

class TowardTest {
  @TempDir Path folder;
  private Path loud;
  private Path quiet;
  private Path output;

  @BeforeEach
  void record() {
    loud = folder.resolve("loud.wav");
    quiet = folder.resolve("quiet.wav");
    output = folder.resolve("out.wav");
    Examples.whiteNoise(2, 1).save(loud);
    Examples.pinkNoise(2, 1).gain(-20).resample(44_100).save(quiet);
  }

  /** The expected values are known in advance; the tolerances are regression bounds. */
  @Test
  void theDefaultIsHalfway() {
    String report =
        Outcome.of("synth", loud, "--toward", quiet, "-o", output, "--seconds", 1, "--json")
            .succeeded()
            .out();
    assertThat(JsonParser.parseString(report).getAsJsonObject().get("amount").getAsDouble())
        .isEqualTo(0.5);
    assertThat(Decibels.ofAmplitude(Sound.load(output).rms() / Sound.load(loud).rms()))
        .isCloseTo(-10, within(0.3));
  }

  @Test
  void anAmountOfOneIsTheOtherTexture() {
    Path alone = folder.resolve("alone.wav");
    Outcome.of("synth", quiet, "-o", alone, "--seconds", 1, "--draft").succeeded();
    Outcome.of(
            "synth",
            loud,
            "--toward",
            quiet,
            "--amount",
            1,
            "-o",
            output,
            "--seconds",
            1,
            "--draft")
        .succeeded();
    assertThat(output).hasSameBinaryContentAs(alone);
  }

  @Test
  void anAmountAloneOrOutOfRangeIsWrongUsage() {
    Outcome alone = Outcome.of("synth", loud, "--amount", 0.3, "-o", output);
    assertThat(alone.status()).isEqualTo(2);
    assertThat(alone.err()).contains("--amount needs --toward");
    Outcome beyond = Outcome.of("synth", loud, "--toward", quiet, "--amount", 15, "-o", output);
    assertThat(beyond.status()).isEqualTo(2);
    assertThat(beyond.err()).contains("from -10 to 10");
    assertThat(output).doesNotExist();
  }

  @Test
  void theOtherRecordingMustExistAndIsNeverReplaced() {
    Outcome.of("synth", loud, "--toward", folder.resolve("absent.wav"), "-o", output)
        .refused("absent.wav", "no such file");
    Outcome.of("synth", loud, "--toward", quiet, "-o", quiet).refused("replace the input");
  }
}
