package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Signals;
import org.texturelab.texture.Texture;

/** What notes and errors say, and how often, under the verbs and in cells. */
class NotesTest {
  private static final String LOAD_ALL =
      """
      try (var files = java.nio.file.Files.list(java.nio.file.Path.of("%s"))) {
        files.sorted().forEach(file -> Sound.load(file).mono());
      }""";

  @TempDir Path folder;

  @Test
  void aVerbNamesFlagsAndAScriptNamesJava() throws IOException {
    Path take = folder.resolve("take.wav");
    Sound.of(new double[][] {noise(1), noise(2)}, 32_000).save(take);
    assertThat(Outcome.of("analyze", take).succeeded().err())
        .contains("use --rate source --stereo.")
        .doesNotContain("ModelSettings");

    Path script =
        Files.writeString(folder.resolve("s.jsh"), "Texture.of(Sound.load(\"take.wav\"));");
    Outcome.of("run", script, "-o", folder.resolve("out")).succeeded();
    assertThat(Notebooks.outputs(folder.resolve("out/s.ipynb"), 0))
        .contains("use ModelSettings.standard().withSampleRate(32000).withStereo(true).")
        .doesNotContain("--stereo", "--rate");
  }

  @Test
  void theVerbsNameNoJava() throws IOException {
    Path out = folder.resolve("out.wav");
    Path loud = folder.resolve("loud.wav");
    Signals.sine(440, 0.9, 1, 8000).plus(Signals.noise(1, 8000, 1).gain(-40)).save(loud);
    assertThat(
            Outcome.of("resynth", loud, "--model=sines-noise", "--noise-gain=50", "-o", out)
                .succeeded()
                .err())
        .endsWith("so it was saved that much quieter." + System.lineSeparator());

    Path other = Files.writeString(folder.resolve("other.json"), "{}");
    Outcome.of("synth", other, "-o", out).refused("a file that analyze saved");

    Path low = folder.resolve("low.json");
    Path high = folder.resolve("high.json");
    Texture.of(Sound.load(loud), ModelSettings.standard().withSampleRate(8000)).save(low);
    Texture.of(Sound.load(loud)).save(high);
    Outcome.of("synth", low, "--toward", high, "-o", out).refused("the same --method and --rate");
  }

  @Test
  void thirtyFilesGiveOneNoteOfEachKindInEachCell() throws IOException {
    Path takes = cutShort(30);
    double[] inverted = Arrays.stream(noise(1)).map(sample -> -sample).toArray();
    Sound.of(new double[][] {noise(1), inverted}, 32_000).save(takes.resolve("z.wav"));
    String cell = LOAD_ALL.formatted(takes);
    Path notebook = Notebooks.write(folder.resolve("n.ipynb"), cell, cell);
    Outcome.of("run", notebook, "-o", folder.resolve("out")).succeeded();
    for (int i = 0; i < 2; i++) {
      String outputs = Notebooks.outputs(folder.resolve("out/n.ipynb"), i);
      assertThat(outputs.split("output_type", -1)).hasSize(1 + 3);
      assertThat(outputs)
          .contains(
              "by the a sea.wav is cut short, and was read as far as it goes. And 29 more like it.")
          .contains("Channel 1 of by the a sea is silent, so the mix leaves it out. And 29 more")
          .contains("by the cc sea.wav is cut short") // the page lists the rest
          .contains("of z is in opposite phase");
    }
  }

  @Test
  void aBatchReportsEachFile() throws IOException {
    String err = Outcome.of("analyze", cutShort(3), "-o", folder.resolve("out")).succeeded().err();
    assertThat(err.lines()).filteredOn(line -> line.contains("is cut short")).hasSize(3);
  }

  @Test
  void everyVerbOffersTheNearestName() throws IOException {
    Signals.noise(1, 8000, 1).save(folder.resolve("rain.flac"));
    Path typo = folder.resolve("rian.flac");
    Path out = folder.resolve("out.wav");
    for (Outcome outcome :
        List.of(
            Outcome.of("analyze", typo),
            Outcome.of("synth", typo, "-o", out),
            Outcome.of("synth", folder.resolve("rain.flac"), "--toward", typo, "-o", out),
            Outcome.of("resynth", typo, "--model=atoms", "-o", out),
            Outcome.of("fill", typo, "--gap=0.2:0.1", "-o", out))) {
      outcome.refused("Did you mean rain.flac?");
    }

    Notebooks.write(folder.resolve("lessons/first.ipynb"), "1");
    Outcome.of("lab", "--dir", folder.resolve("lesosns")).refused("Did you mean lessons?");
    Outcome.of("run", folder.resolve("lesosns/first.ipynb"))
        .refused("Did you mean lessons/first.ipynb?");
    Path magics =
        Notebooks.write(folder.resolve("first.ipynb"), "%jars lesosns/*.jar", "%load frist");
    assertThat(Outcome.of("run", magics, "-o", folder.resolve("out")).err())
        .contains("Did you mean first.ipynb?");
    assertThat(Notebooks.outputs(folder.resolve("out/first.ipynb"), 0))
        .contains("Did you mean lessons?");
  }

  /** A folder of files that lack their ends, and whose second channels are silent. */
  private Path cutShort(int count) throws IOException {
    Path takes = folder.resolve("my takes");
    Sound.of(new double[][] {noise(1), new double[48_000]}, 32_000)
        .save(folder.resolve("whole.wav"));
    byte[] whole = Files.readAllBytes(folder.resolve("whole.wav"));
    Files.createDirectory(takes);
    for (int i = 0; i < count; i++) {
      String name = "by the " + Character.toString('a' + i % 26).repeat(1 + i / 26) + " sea.wav";
      Files.write(takes.resolve(name), Arrays.copyOf(whole, whole.length - 1200));
    }
    return takes;
  }

  private static double[] noise(int seed) {
    return Signals.noise(1.5, 32_000, seed).samples();
  }
}
