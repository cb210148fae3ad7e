package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.examples.Examples;
import org.texturelab.testing.OnlyInAFullBuild;

/** Pitfalls of numerical code that show only in a whole program. FftTest holds those of threads. */
@Timeout(300)
@OnlyInAFullBuild
class NumericsTest {
  @TempDir Path folder;

  private Outcome inNewJvm(List<String> options, Object... arguments) throws Exception {
    var command = new ArrayList<Object>(options);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments));
    return Outcome.ofProgram(folder, Map.of(), command.toArray());
  }

  @ParameterizedTest
  @CsvSource({"de,DE", "tr,TR"})
  void theDefaultLocaleChangesNoByte(String language, String country) throws Exception {
    var locale = List.of("-Duser.language=" + language, "-Duser.country=" + country);
    Path input = folder.resolve("RAIN.WAV");
    Examples.rain(1.5, 1).save(input);
    Outcome here = Outcome.of("analyze", input);
    Outcome there = inNewJvm(locale, "analyze", input);
    here.succeeded();
    there.succeeded();
    assertThat(there.out()).contains("Level: ").isEqualTo(here.out());

    // In Turkish the capital of the i in kim-smith is not I.
    Outcome.of(synth(input, "here.wav")).succeeded();
    inNewJvm(locale, synth(input, "there.wav")).succeeded();
    assertThat(folder.resolve("there.wav")).hasSameBinaryContentAs(folder.resolve("here.wav"));
  }

  /** Without its intrinsics, x86 computes {@code Math.sin} and its kin as ARM does. */
  @Test
  void theProcessorsOwnSinesAndLogarithmsChangeNoByte() throws Exception {
    Files.writeString(
        folder.resolve("all.jsh"),
        """
        var rain = Examples.rain(1.5, 1);
        var fire = Examples.fire(1.5, 1);
        var brief = SynthesisOptions.seconds(1).maxEvaluations(4);
        var floats = SampleFormat.FLOAT_32;
        for (var method : SynthesisMethod.values()) {
          Texture.of(fire, method.settings()).synthesize(brief.method(method)).sound().save(method + ".wav", floats);
        }
        var two = Sound.of(new double[][] {rain.samples(), rain.plus(fire).samples()}, 20_000);
        Texture.of(two, ModelSettings.standard().withStereo(true)).synthesize(brief).sound().save("stereo.flac");
        Texture.fill(fire, new Gap(0.2, 0.1)).save("fill.wav", floats);
        var prime = Sound.of(Arrays.copyOf(rain.samples(), 10_007), 20_000);
        System.out.println(Arrays.toString(org.texturelab.dsp.Fft.spectrum(prime.samples())).hashCode());
        var residual = Decomposition.of(rain).residual();
        var sweep = OrderSweep.of(residual, 2, 40);
        System.out.println(table(sweep).write().toString("csv") + " " + ArModel.fit(residual, 40).poles());
        var textures = Stream.of(rain, fire, Examples.wind(1.5, 1)).map(Texture::of).toList();
        var components = PrincipalComponents.of(textures);
        System.out.println(Arrays.toString(components.explained()));
        var figure = Figure.row(spectrogram(rain), plot(sweep), plot(components));
        for (String format : List.of("png", "svg", "pdf")) figure.save("figure." + format);
        """);
    Object[] run = {"run", "all.jsh", "-o", "out"};

    inNewJvm(List.of(), run).succeeded();

    List<String> likeArm =
        List.of(
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:DisableIntrinsic=_dsin,_dcos,_dtan,_dlog,_dlog10,_dexp,_dpow");
    Outcome check = inNewJvm(likeArm, "run", "all.jsh", "-o", "out", "--check");
    assertThat(check.status()).as(check.out() + check.err()).isZero();
  }

  private Object[] synth(Path input, String output) {
    return new Object[] {
      "synth",
      input,
      "--output=" + folder.resolve(output),
      "--method=kim-smith",
      "--seconds=1.5",
      "--seed=7"
    };
  }
}
