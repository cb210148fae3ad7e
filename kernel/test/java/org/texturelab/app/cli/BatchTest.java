package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.app.cli.internal.batch.BatchPlan;
import org.texturelab.app.cli.internal.report.ReportTable;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;
import org.texturelab.table.Csv;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.texture.Texture;
import tech.tablesaw.api.Table;

class BatchTest {
  @TempDir Path folder;
  private Path in;
  private Path out;
  private Path rain;

  @BeforeEach
  void record() {
    in = folder.resolve("in");
    out = folder.resolve("out");
    rain = in.resolve("rain.wav");
    Examples.whiteNoise(1.5, 1).save(rain);
  }

  @Test
  @OnlyInAFullBuild
  void eachExemplarHasARowAndIsWhatItsSeedGivesAlone() {
    Outcome batch = Outcome.of("synth", in, "-o", out, "--count=2", "--seed=7", "--seconds=1");
    assertThat(batch.succeeded().err()).contains("[1/2]", "[2/2]");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("rain-1.wav", "rain-2.wav", "synth.csv");
    Table table = Table.read().csv(out.resolve("synth.csv").toFile());
    assertThat(table.intColumn("seed").asList()).containsExactly(7, 8);
    assertThat(table.columnNames()).contains("input", "output", "converged", "snr_db_c1");
    Path alone = folder.resolve("alone.wav");
    Outcome.of("synth", rain, "-o", alone, "--seed=8", "--seconds=1").succeeded();
    assertThat(out.resolve("rain-2.wav")).hasSameBinaryContentAs(alone);
  }

  @Test
  void badFilesAreListedAndTheRestIsDone() throws IOException {
    Files.writeString(in.resolve("broken.wav"), "These are only some words.");
    Files.writeString(in.resolve("notes.txt"), "Recorded in May.");
    Path empty = Files.createDirectory(folder.resolve("empty"));
    Outcome batch =
        Outcome.of("analyze", folder.resolve("absent.wav"), empty, in, "-o", out, "--json");
    assertThat(batch.status()).isEqualTo(1);
    assertThat(batch.err()).contains("notes.txt").doesNotContain("Exception");
    assertThat(batch.err().substring(batch.err().indexOf("these failed")))
        .hasLineCount(4)
        .contains("absent.wav", "no recordings", "broken.wav");
    JsonObject report = JsonParser.parseString(batch.out()).getAsJsonObject();
    assertThat(report.getAsJsonArray("failures")).hasSize(3);
    assertThat(Texture.load(out.resolve("rain.json"))).isEqualTo(Texture.of(Sound.load(rain)));
    assertThat(Files.readAllLines(out.resolve("analyze.csv"))).hasSize(2);
  }

  @Test
  void inputsOfOneNameGetOutputsOfTheirOwn() {
    List<Path> inputs =
        Stream.of("a/rain.wav", "b/RAIN.flac", "c/rain_2.wav", "d/rain.wav")
            .map(folder::resolve)
            .toList();
    assertThat(BatchPlan.of(inputs, out, List.of(".wav"), "t.csv").items())
        .extracting(item -> String.valueOf(item.outputs().get(0).getFileName()))
        .containsExactly("rain.wav", "RAIN_3.wav", "rain_2.wav", "rain_4.wav");
  }

  @Test
  void noOutputReplacesAnyInput() throws IOException {
    byte[] before = Files.readAllBytes(rain);
    Outcome.of("synth", in, "-o", in).refused("replace the input");
    Outcome.of("synth", in, "-o", in.resolve("new/..")).refused("replace the input");
    Path link = Files.createSymbolicLink(folder.resolve("link"), in);
    Outcome.of("synth", rain, "-o", link).refused("replace the input");
    Path other = Files.copy(rain, in.resolve("rain-2.wav"));
    Outcome.of("synth", rain, other, "-o", in, "--count=2").refused("replace the input");
    Outcome.of("synth", rain, "--toward", other, "-o", in, "--count=2")
        .refused("replace the input");
    Path table = Files.copy(rain, in.resolve("analyze.csv"));
    Outcome.of("analyze", rain, table, "-o", in).refused("replace the input");
    assertThat(List.of(rain, other, table))
        .allSatisfy(file -> assertThat(file).hasBinaryContent(before));
    assertThat(in.toFile().list()).hasSize(3);
  }

  @Test
  void aFolderOfSavedTexturesIsSynthesized() {
    Outcome.of("analyze", rain, "-o", out + "/").succeeded();
    Outcome.of("synth", out, "-o", out, "--seconds=1").succeeded();
    assertThat(Sound.load(out.resolve("rain.wav")).seconds()).isEqualTo(1);
  }

  @Test
  void theTableKeepsTextAsTextAndLeavesGapsEmpty() {
    var first = JsonParser.parseString("{'input': '=1+1,.wav', 'a': [-0.5]}").getAsJsonObject();
    var second = JsonParser.parseString("{'input': '風鈴', 'b': {'c': 2}}").getAsJsonObject();
    second.addProperty("seed", Long.MAX_VALUE);
    assertThat(Csv.text(ReportTable.of(List.of(first, second))))
        .isEqualTo("input,a_0,b_c,seed\n\"'=1+1,.wav\",-0.5,,\n風鈴,,2,9223372036854775807\n");
  }
}
