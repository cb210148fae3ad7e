package org.texturelab.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Judge;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.Outside;
import org.texturelab.testing.Signals;
import org.texturelab.texture.Texture;

@OnlyInAFullBuild
class PapersMethodsTest {
  private static final SynthesisOptions FIVE = SynthesisOptions.seconds(5);

  @TempDir Path folder;

  static List<String> dense() {
    return Outside.DENSE;
  }

  private JsonObject score(
      String name, SynthesisMethod method, SynthesisOptions options, String... flags) {
    Texture texture = Texture.of(Sound.load(Outside.texture(name)), method.settings());
    texture.synthesize(options).sound().save(folder.resolve("new.wav"));
    return Judge.score(Outside.texture(name), folder.resolve("new.wav"), flags);
  }

  /** A regression bound, 5 dB above the paper's test of convergence. */
  @ParameterizedTest
  @MethodSource("dense")
  void the2011MethodReachesAMeanOf25DecibelsWithinTenRounds(String name) {
    if (!name.equals("rain")) {
      Outside.onlyBeforeARelease();
    }
    var method = SynthesisMethod.MCDERMOTT_SIMONCELLI;
    assertThat(
            score(name, method, FIVE.method(method).maxEvaluations(10))
                .get("mean_snr_db")
                .getAsDouble())
        .isGreaterThanOrEqualTo(25);
  }

  /** A regression bound. */
  @ParameterizedTest
  @MethodSource("dense")
  void the2016MethodReachesAMeanOf17Decibels(String name) {
    var method = SynthesisMethod.KIM_SMITH;
    JsonObject score =
        score(name, method, FIVE.method(method), "--envelope", "frame", "--window", "uniform");
    assertThat(score.get("mean_snr_db").getAsDouble()).isGreaterThanOrEqualTo(17);
  }

  /** Kim and Smith give the direction; the 4 dB is a regression bound. */
  @Test
  void theResidualBringsAViolinsSpectrumBack() {
    ToDoubleFunction<Condition> error =
        condition ->
            score("violin", SynthesisMethod.KIM_SMITH, FIVE.kimSmith(condition))
                .get("spectrum_error_db")
                .getAsDouble();
    double alone = error.applyAsDouble(Condition.ENVELOPES_ONLY);
    assertThat(error.applyAsDouble(Condition.BOTH)).isLessThan(alone - 4);
    assertThat(error.applyAsDouble(Condition.SPECTRUM_MATCHED_NOISE)).isLessThan(alone - 4);
  }

  @Test
  void aTextureWithTheWrongKindOfEnvelopeIsRefused() {
    Sound noise = Signals.noise(1, 20_000, 1);
    assertThatThrownBy(() -> Texture.of(noise).synthesize(FIVE.method(SynthesisMethod.KIM_SMITH)))
        .hasMessageContaining("envelope = FRAME");
    assertThatThrownBy(() -> Texture.of(noise, ModelSettings.kimSmith()).synthesize(FIVE))
        .hasMessageContaining("envelope = HILBERT");
  }
}
