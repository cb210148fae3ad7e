package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;

class SynthTest {
  @TempDir Path folder;
  private Path input;
  private Path output;

  @BeforeEach
  void record() {
    input = folder.resolve("in put.wav");
    output = folder.resolve("new/out.wav");
    Examples.rain(2, 1).resample(44_100).save(input);
  }

  @Test
  void synthWritesTheLengthAskedForAndReportsEveryClass() {
    JsonObject report = json("synth", input, "-o", output, "--seconds", 1.5, "--json");
    assertThat(Sound.load(output).seconds()).isEqualTo(1.5);
    assertThat(report.get("seconds").getAsDouble()).isEqualTo(1.5);
    Map<String, JsonElement> snrs = report.getAsJsonObject("snr_db").asMap();
    assertThat(snrs).hasSize(9).containsKeys("power", "c1", "c2");
    assertThat(report.get("worst_snr_db").getAsDouble())
        .isEqualTo(
            snrs.values().stream().mapToDouble(JsonElement::getAsDouble).min().orElseThrow());
  }

  @Test
  void theSeedDecidesTheSoundAndTheThreadsDoNot() throws IOException {
    byte[] first = synthesize(7, 1);
    assertThat(synthesize(7, 2)).isEqualTo(first);
    assertThat(synthesize(8, 2)).isNotEqualTo(first);
  }

  @Test
  void analyzeSummarizesTheRecording() {
    JsonObject summary = json("analyze", input, "--json");
    assertThat(summary.get("seconds").getAsDouble()).isEqualTo(2);
    assertThat(summary.get("sample_rate").getAsInt()).isEqualTo(44_100);
    assertThat(summary.get("recommended_ar_order").getAsInt()).isBetween(2, 400);
    // The bank's squared responses sum to 1, and the model hears everything at an RMS of 0.01.
    List<JsonElement> powers = summary.getAsJsonArray("band_power").asList();
    assertThat(powers).hasSize(32);
    assertThat(powers.stream().mapToDouble(JsonElement::getAsDouble).sum())
        .isCloseTo(1e-4, withinPercentage(1));
    assertThat(Outcome.of("analyze", input).succeeded().out())
        .contains("in put.wav", "AR order", "10000");
  }

  @Test
  void aBadRecordingGetsOneLineWithItsNameAndTheCause() throws IOException {
    assertRefused(folder.resolve("absent.wav"), "no such file");
    assertRefused(Files.createDirectory(folder.resolve("album.wav")), "folder");
    assertRefused(
        Files.writeString(folder.resolve("words.wav"), "These are only some words."), "WAV");
    Sound.of(new double[40_000], 20_000).save(folder.resolve("zeros.wav"));
    assertRefused(folder.resolve("zeros.wav"), "silen");
    Examples.rain(2, 1).excerpt(0, 0.05).save(folder.resolve("brief.wav"));
    assertRefused(folder.resolve("brief.wav"), "1 s");
  }

  @Test
  void theOutputNeverReplacesTheInput() throws IOException {
    byte[] before = Files.readAllBytes(input);
    Outcome.of("synth", input, "-o", folder.resolve("./in put.wav")).refused("replace the input");
    assertThat(input).hasBinaryContent(before);
  }

  private void assertRefused(Path recording, String cause) {
    String name = recording.getFileName().toString();
    Outcome.of("synth", recording, "-o", output).refused(name, cause);
    Outcome.of("analyze", recording).refused(name, cause);
    assertThat(output.getParent()).doesNotExist();
  }

  private byte[] synthesize(int seed, int threads) throws IOException {
    Outcome.of("synth", input, "-o", output, "--seconds", 1, "--seed", seed, "--threads", threads)
        .succeeded();
    return Files.readAllBytes(output);
  }

  private static JsonObject json(Object... arguments) {
    return JsonParser.parseString(Outcome.of(arguments).succeeded().out()).getAsJsonObject();
  }
}
