package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.sound.Sound;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.Signals;

/** What the verbs leave on the disk. */
@OnlyInAFullBuild
class WritingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"synth,--seconds=1", "resynth,--model=sines-noise"})
  void flacHoldsWhatWavWould(String verb, String option) throws IOException {
    Path in = folder.resolve("in.wav");
    Signals.noise(1.5, 20_000, 1).save(in);
    Path flac = folder.resolve("out.flac");
    Path wav = folder.resolve("out.wav");
    Outcome.of(verb, in, "-o", flac, option).succeeded();
    Outcome.of(verb, in, "-o", wav, option).succeeded();
    assertThat(Files.readAllBytes(flac)).startsWith('f', 'L', 'a', 'C');
    assertThat(Sound.load(flac).samples()).isEqualTo(Sound.load(wav).samples());
  }

  /** Java takes the signal of {@code destroy} as it takes Ctrl-C. */
  @ParameterizedTest
  @Timeout(120)
  @CsvSource({"synth,--count=9 --seconds=1", "analyze,--json"})
  void aStoppedBatchListsEveryFile(String verb, String options)
      throws IOException, InterruptedException {
    Path in = folder.resolve("in");
    Path out = folder.resolve("out");
    for (int n = 0; n < 50; n++) {
      Signals.noise(1.5, 20_000, n).save(in.resolve(n + ".wav"));
    }
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(verb, in.toString(), "-o", out.toString()));
    command.addAll(List.of(options.split(" ")));
    Process batch =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      while (batch.isAlive() && names(out).stream().allMatch(name -> name.startsWith("."))) {
        Thread.sleep(1); // until the first file is there, and its row may not be
      }
    } finally {
      batch.destroy();
    }
    assertThat(batch.waitFor()).isNotZero();
    List<String> rows = Files.readAllLines(out.resolve(verb + ".csv"));
    List<String> files = names(out).stream().filter(name -> !name.endsWith(".csv")).toList();
    assertThat(rows).hasSize(files.size() + 1);
    assertThat(String.join("\n", rows))
        .contains(files.stream().map(name -> out.resolve(name).toString()).toList());
  }

  private static List<String> names(Path folder) {
    String[] names = folder.toFile().list();
    return names == null ? List.of() : List.of(names);
  }
}
