package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.sound.SampleFormat;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Signals;

class FillCommandTest {
  @TempDir Path folder;
  private Path take;

  @BeforeEach
  void record() {
    take = folder.resolve("take.wav");
    double[][] channels = {
      Signals.noise(2.5, 8000, 1).samples(), Signals.noise(2.5, 8000, 2).samples()
    };
    Sound.of(channels, 8000).atLevel(-25).save(take, SampleFormat.PCM_16);
  }

  @Test
  void theFileKeepsItsFormAndAllButTheGaps() throws IOException {
    Path mended = folder.resolve("mended.wav");
    Outcome.of("fill", take, "--gap", "1:0.2", "--gap", "1.1:0.2", "-o", mended).succeeded();
    assertThat(mended).hasSize(Files.size(take));
    Sound change = Sound.load(mended).channel(1).minus(Sound.load(take).channel(1));
    assertThat(change.excerpt(0, 0.95).peak() + change.excerpt(1.35, 1.15).peak()).isZero();
    assertThat(change.excerpt(1, 0.3).rms()).isGreaterThan(0.03);
  }

  @Test
  void theInputIsNotOverwrittenAndABadGapIsNamed() {
    Outcome.of("fill", take, "--gap", "1:0.2", "-o", take).refused("take.wav");
    Outcome.of("fill", take, "--gap", "9:1", "-o", folder.resolve("a.wav")).refused("lasts 2.5 s");
    assertThat(Outcome.of("fill", take, "--gap", "1-2", "-o", folder.resolve("a.wav")).err())
        .contains("START:DURATION");
  }
}
