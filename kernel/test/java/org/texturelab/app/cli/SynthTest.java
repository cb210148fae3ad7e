package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Statistic;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.Signals;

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
    List<String> papers = Statistic.ofThePapers().stream().map(Statistic::key).toList();
    assertThat(snrs.keySet()).containsAll(papers);
    assertThat(report.get("worst_snr_db").getAsDouble())
        .isEqualTo(
            papers.stream()
                .map(snrs::get)
                .mapToDouble(JsonElement::getAsDouble)
                .min()
                .orElseThrow());
  }

  @Test
  void anotherSeedGivesAnotherSound() throws IOException {
    assertThat(synthesize("--seed=8")).isNotEqualTo(synthesize("--seed=7"));
  }

  @Test
  @OnlyInAFullBuild
  void eachMethodIsReportedAndMakesItsOwnSound() {
    var sounds = new ArrayList<double[]>();
    for (String method : List.of("joint", "kim-smith", "mcdermott-simoncelli")) {
      JsonObject report =
          json("synth", input, "-o", output, "--seconds=1", "--method", method, "--json");
      assertThat(report.get("method").getAsString()).isEqualTo(method);
      sounds.add(Sound.load(output).samples());
    }
    assertThat(sounds).doesNotHaveDuplicates();
  }

  /** The 5% is a regression bound. */
  @Test
  @OnlyInAFullBuild
  void droppedTrebleIsNotedOnceAndAHigherRateKeepsIt() {
    var random = new Random(1);
    Sound.of(random.doubles(66_150, -0.1, 0.1).toArray(), 44_100).save(input);
    assertThat(Outcome.of("analyze", input).succeeded().err()).containsOnlyOnce("--rate");
    assertThat(Outcome.of("synth", input, "-o", output, "--seconds=1").succeeded().err())
        .containsOnlyOnce("--rate");

    Outcome full = Outcome.of("synth", input, "-o", output, "--seconds=1", "--rate=44100");
    assertThat(full.succeeded().err()).doesNotContain("--rate");
    Sound made = Sound.load(output);
    assertThat(made.sampleRate()).isEqualTo(44_100);
    // White noise has 10 / 22.05 of its power below 10 kHz.
    assertThat(made.resample(20_000).rms() / made.rms())
        .isCloseTo(Math.sqrt(10 / 22.05), withinPercentage(5));
  }

  @Test
  void analyzeAtAHigherRateAddsBands() {
    JsonObject summary = json("analyze", input, "--rate=48000", "--json");
    assertThat(summary.get("analysis_sample_rate").getAsInt()).isEqualTo(48_000);
    assertThat(summary.getAsJsonArray("band_centre_hz").asList()).hasSizeGreaterThan(32);
  }

  @Test
  void anUnknownMethodOrAnImpossibleRateIsWrongUsage() {
    Outcome method = Outcome.of("synth", input, "-o", output, "--method=magic");
    assertThat(method.err()).contains("magic", "joint, kim-smith, mcdermott-simoncelli");
    Outcome rate = Outcome.of("synth", input, "-o", output, "--rate=44");
    assertThat(rate.err()).contains("sample rate", "44");
    assertThat(List.of(method, rate, Outcome.of("analyze", input, "--rate=0")))
        .extracting(Outcome::status)
        .containsOnly(2);
    assertThat(output).doesNotExist();
  }

  @Test
  void analyzeSummarizesTheRecording() {
    JsonObject summary = json("analyze", input, "--json");
    assertThat(summary.get("seconds").getAsDouble()).isEqualTo(2);
    assertThat(summary.get("sample_rate").getAsInt()).isEqualTo(44_100);
    assertThat(summary.get("recommended_ar_order").getAsInt()).isBetween(2, 400);
    assertThat(summary.get("ar_levelled_off").getAsBoolean()).isTrue();
    assertThat(summary.get("ar_error_db").getAsDouble()).isPositive();
    // The bank's squared responses sum to 1, and the model hears everything at an RMS of 0.01.
    List<JsonElement> powers = summary.getAsJsonArray("band_power").asList();
    assertThat(powers).hasSize(32);
    assertThat(powers.stream().mapToDouble(JsonElement::getAsDouble).sum())
        .isCloseTo(1e-4, withinPercentage(1));
    assertThat(Outcome.of("analyze", input).succeeded().out())
        .contains("in put.wav", "AR order", "dB from the measured", "has levelled off", "10000");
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

  private byte[] synthesize(String option) throws IOException {
    Outcome.of("synth", input, "-o", output, "--seconds", 1, option).succeeded();
    return Files.readAllBytes(output);
  }

  private static JsonObject json(Object... arguments) {
    return JsonParser.parseString(Outcome.of(arguments).succeeded().out()).getAsJsonObject();
  }

  /** A team of n threads starts n − 1, and synthesis has one team. */
  @Test
  void theThreadsReachTheAnalysis() {
    Path input = folder.resolve("hiss.wav");
    Signals.noise(1, 20_000, 1).save(input);
    var threads = ManagementFactory.getThreadMXBean();
    long before = threads.getTotalStartedThreadCount();
    Outcome.of("synth", input, "--seconds", 0.2, "--threads", 21, "-o", folder.resolve("out.wav"))
        .succeeded();
    assertThat(threads.getTotalStartedThreadCount() - before).isGreaterThanOrEqualTo(2 * 20);
  }
}
