package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @ParameterizedTest
  @ValueSource(strings = {"lab", "run", "synth", "analyze", "resynth", "install", "uninstall"})
  void everyVerbHasHelp(String verb) {
    assertThat(Outcome.of(verb, "--help").succeeded().out())
        .startsWith("Usage: texturelab " + verb);
    assertThat(Outcome.of("--help").succeeded().out()).contains("  " + verb + " ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "rnu",
        "run",
        "run a.ipynb --nope",
        "install extra",
        "analyze",
        "synth a.wav",
        "synth a.wav -o b.wav --seconds five",
        "synth a.wav -o b.wav --seconds -1",
        "synth a.wav -o b.wav --seconds NaN",
        "synth a.wav -o b.wav --threads 0",
        "synth a.wav b.wav -o c.wav",
        "synth a.wav -o b.wav --count 2",
        "synth a.wav -o b --count 0",
        "synth a.wav -o b --count 10001",
        "analyze a.wav b.wav",
        "analyze a.wav -o b.wav",
        "analyze a.wav --from -1",
        "analyze a.wav --duration 0",
        "analyze a.wav --channel -1",
        "synth a.wav -o b.mp3"
      })
  void wrongUsageIsStatusTwoOnStandardError(String line) {
    Object[] words = line.isEmpty() ? new Object[0] : line.split(" ");
    Outcome outcome = Outcome.of(words);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("--help").doesNotContain("Exception");
  }

  @Test
  void uninstallUndoesInstall(@TempDir Path prefix) {
    Path kernels = prefix.resolve("share/jupyter/kernels");
    Outcome.of("install", "--prefix", prefix).succeeded();
    assertThat(kernels.resolve("texturelab/kernel.json")).isRegularFile();
    assertThat(kernels.resolve("texturelab/logo-64x64.png")).isNotEmptyFile();
    assertThat(Outcome.of("uninstall", "--prefix", prefix).succeeded().out()).contains("Removed");
    assertThat(kernels).isEmptyDirectory();
    assertThat(Outcome.of("uninstall", "--prefix", prefix).succeeded().out()).contains("no kernel");
  }
}
