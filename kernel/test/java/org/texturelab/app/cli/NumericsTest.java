package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.examples.Examples;

/** Pitfalls of numerical code that show only in a whole program. FftTest holds those of threads. */
@Timeout(300)
class NumericsTest {
  @TempDir Path folder;

  private Outcome inNewJvm(String language, String country, Object... arguments) throws Exception {
    Stream<Object> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Duser.language=" + language,
            "-Duser.country=" + country,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    return Outcome.ofProgram(folder, Map.of(), Stream.concat(java, Stream.of(arguments)).toArray());
  }

  @ParameterizedTest
  @CsvSource({"de,DE", "tr,TR"})
  void theDefaultLocaleChangesNoByte(String language, String country) throws Exception {
    Path input = folder.resolve("RAIN.WAV");
    Examples.rain(1.5, 1).save(input);
    Outcome here = Outcome.of("analyze", input);
    Outcome there = inNewJvm(language, country, "analyze", input);
    here.succeeded();
    there.succeeded();
    assertThat(there.out()).contains("Level: ").isEqualTo(here.out());

    // In Turkish the capital of the i in kim-smith is not I.
    Outcome.of(synth(input, "here.wav")).succeeded();
    inNewJvm(language, country, synth(input, "there.wav")).succeeded();
    assertThat(folder.resolve("there.wav")).hasSameBinaryContentAs(folder.resolve("here.wav"));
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
