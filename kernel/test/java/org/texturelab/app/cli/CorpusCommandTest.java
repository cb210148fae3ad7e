package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.examples.Examples;

class CorpusCommandTest {
  @TempDir Path folder;

  @Test
  void analyzeWritesARowForEachRecording() throws IOException {
    Examples.rain(1, 1).save(folder.resolve("in/wet/=1+1.wav"));
    Examples.fire(1, 1).save(folder.resolve("in/hot, dry/b.wav"));
    Files.writeString(folder.resolve("in/wet/broken.wav"), "RIFF");
    Path file = folder.resolve("corpus.csv");
    Outcome outcome =
        Outcome.of("analyze", folder.resolve("in"), "--table", file, "--rate", 8000).succeeded();
    assertThat(outcome.err()).contains("Skipped wet/broken.wav");
    List<String> lines = Files.readAllLines(file);
    assertThat(lines).hasSize(3);
    assertThat(lines.get(0)).startsWith("sound,label,power_band_20hz,");
    assertThat(lines.get(1)).startsWith("b,\"hot, dry\",");
    assertThat(lines.get(2)).startsWith("'=1+1,wet,");
    assertThat(Outcome.of("analyze", folder, "--table", file, "--stereo").status()).isEqualTo(2);
  }
}
