package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;
import org.texturelab.texture.Texture;

class InputsTest {
  @TempDir Path folder;
  private Path input;
  private Path saved;
  private Path output;

  @BeforeEach
  void record() {
    input = folder.resolve("in.wav");
    saved = folder.resolve("saved.json");
    output = folder.resolve("out.wav");
    double[][] channels = {Examples.whiteNoise(3, 1).samples(), Examples.pinkNoise(3, 1).samples()};
    Sound.of(channels, 20_000).save(input);
  }

  @Test
  void anExcerptOfOneChannelIsSavedAndSynthesizesTheSameBytes() {
    Outcome.of("analyze", input, "--from=1", "--duration=1.5", "--channel=1", "-o", saved)
        .succeeded();
    assertThat(Texture.load(saved))
        .isEqualTo(Texture.of(Sound.load(input).excerpt(1, 1.5).channel(1)));
    Path direct = folder.resolve("direct.wav");
    Outcome.of(
            "synth",
            input,
            "--from=1",
            "--duration=1.5",
            "--channel=1",
            "-o",
            direct,
            "--seconds=1")
        .succeeded();
    Outcome.of("synth", saved, "-o", output, "--seconds=1").succeeded();
    assertThat(output).hasSameBinaryContentAs(direct);
  }

  @Test
  void aPartThatIsNotThereIsRefused() {
    Outcome.of("analyze", input, "--from=9").refused("in", "9");
    Outcome.of("analyze", input, "--channel=2").refused("in.wav", "channel", "0 to 1");
  }

  @Test
  void optionsThatContradictASavedTextureAreRefused() {
    Outcome.of("analyze", input, "--method=kim-smith", "-o", saved).succeeded();
    Outcome.of("synth", saved, "-o", output).refused("envelope", "--method kim-smith");
    Outcome.of("synth", input, "--toward", saved, "-o", output).refused("envelope", "saved.json");
    Outcome.of("synth", saved, "--method=kim-smith", "--rate=44100", "-o", output)
        .refused("20000 Hz");
    Outcome.of("synth", saved, "--method=kim-smith", "--from=1", "-o", output).refused("--from");
    Outcome.of("analyze", saved).refused("synth");
    assertThat(output).doesNotExist();
  }

  @Test
  void aRecordingTakesTheSettingsOfTheSavedTextureThatItIsBlendedWith() {
    Outcome.of("analyze", input, "--rate=8000", "-o", saved).succeeded();
    for (List<Path> pair : List.of(List.of(input, saved), List.of(saved, input))) {
      Outcome.of("synth", pair.get(0), "--toward", pair.get(1), "-o", output, "--seconds=1")
          .succeeded();
      assertThat(Sound.load(output).sampleRate()).isEqualTo(8000);
    }
  }

  @Test
  void aTextureNeverReplacesItsRecording() throws IOException {
    Files.copy(input, saved);
    Outcome.of("analyze", saved, "-o", saved).refused("replace the input");
  }
}
