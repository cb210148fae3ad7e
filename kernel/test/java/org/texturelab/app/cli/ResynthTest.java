package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.examples.Examples;
import org.texturelab.sinusoids.Atoms;
import org.texturelab.sinusoids.RenderOptions;
import org.texturelab.sinusoids.SinesPlusNoise;
import org.texturelab.sound.Sound;

class ResynthTest {
  @TempDir static Path folder;

  private static Path saved(Sound sound, String name) {
    Path file = folder.resolve(name);
    sound.save(file);
    return file;
  }

  private static Path flute() {
    return saved(Examples.flute(1, 1), "flute.wav");
  }

  private static Outcome run(Path input, Path output, String options) {
    return Outcome.of(
        Stream.concat(Stream.of("resynth", input, "-o", output), Stream.of(options.split(" ")))
            .toArray());
  }

  private static Sound resynth(Path input, String options) {
    Path output = folder.resolve("out.wav");
    run(input, output, options).succeeded();
    return Sound.load(output);
  }

  private static void assertSameSamples(Sound written, Sound expected) {
    assertThat(written.sampleRate()).isEqualTo(expected.sampleRate());
    assertThat(written.length()).isEqualTo(expected.length());
    assertThat(written.peak()).isPositive();
    assertThat(written.minus(expected).peak()).isLessThan(1e-6);
  }

  @Test
  void sinesPlusNoiseIsTheLibrarys() {
    Path input = flute();
    var model = SinesPlusNoise.of(Sound.load(input));
    assertSameSamples(resynth(input, "--model sines-noise"), model.synthesize());
    assertSameSamples(
        resynth(
            input,
            "--model sines-noise --seed 3 --stretch 1.5 --pitch -2 --noise-gain -6 --rate 16000"),
        model.synthesize(
            RenderOptions.standard()
                .seed(3)
                .stretch(1.5)
                .pitchShift(-2)
                .noiseGain(-6)
                .sampleRate(16_000)));
  }

  @Test
  void atomsAreThoseFoundUnlessDrawn() {
    Path input = flute();
    Atoms atoms = Atoms.of(Sound.load(input));
    assertSameSamples(resynth(input, "--model atoms"), atoms.sound());
    assertSameSamples(resynth(input, "--model atoms --draw"), atoms.draw(1).sound());
    assertSameSamples(resynth(input, "--model atoms --seed 4"), atoms.draw(4).sound());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sines-noise", "atoms"})
  void anExcerptIsStretchedAndReported(String model) {
    double[] flute = Examples.flute(1, 1).samples();
    Path input =
        saved(Sound.of(new double[][] {new double[flute.length], flute}, 20_000), "two.wav");
    Path output = folder.resolve("part.wav");
    String options = " --from 0.25 --duration 0.5 --channel 1 --stretch 3 --rate 8000 --json";
    JsonObject report =
        JsonParser.parseString(run(input, output, "--model " + model + options).succeeded().out())
            .getAsJsonObject();
    assertThat(report.get("model").getAsString()).isEqualTo(model);
    assertThat(report.get("seconds").getAsDouble()).isEqualTo(1.5);
    assertThat(report.get(model.equals("atoms") ? "atoms" : "partials").getAsInt()).isPositive();
    assertThat(Sound.load(output)).hasToString("part: 1.5 s, 8000 Hz, mono");
    assertThat(resynth(input, "--model " + model + " --channel 0").peak()).as("silence").isZero();
  }

  @Test
  void aBatchCarriesOnPastABadFile(@TempDir Path own) throws IOException {
    Path in = Files.createDirectory(own.resolve("in"));
    Files.writeString(in.resolve("a.wav"), "not a sound");
    Examples.melody(0.5, 1).save(in.resolve("b.wav"));
    Outcome outcome = run(in, own.resolve("out"), "--model atoms");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("these failed", "a.wav");
    assertThat(Sound.load(own.resolve("out/b.wav")).seconds()).isEqualTo(0.5);
    assertThat(Files.readAllLines(own.resolve("out/resynth.csv"))).hasSize(2);
  }

  @Test
  void theInputIsNeverReplacedAndAMissingOneIsNamed() throws IOException {
    Path input = flute();
    byte[] before = Files.readAllBytes(input);
    run(input, input, "--model atoms").refused("flute.wav");
    assertThat(input).hasBinaryContent(before);
    run(folder.resolve("gone.wav"), folder.resolve("out.wav"), "--model atoms").refused("gone.wav");
  }

  @ParameterizedTest
  @CsvSource({
    "--seed 1, --model",
    "--model sines, sines-noise or atoms",
    "--model atoms --pitch 2, --pitch needs --model sines-noise",
    "--model atoms --noise-gain 2, --noise-gain needs --model sines-noise",
    "--model sines-noise --draw, --draw needs --model atoms",
    "--model atoms --stretch 0, stretch",
    "--model sines-noise --pitch NaN, pitch",
    "--model atoms --rate 0, sample rate",
    "--model atoms --from -1, --from"
  })
  void wrongUsageIsRefusedBeforeTheInputIsRead(String options, String cause) {
    Outcome outcome = run(folder.resolve("gone.wav"), folder.resolve("out.wav"), options);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause, "--help");
  }
}
