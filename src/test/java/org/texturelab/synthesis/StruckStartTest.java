package org.texturelab.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;
import org.texturelab.synthesis.internal.finders.Onsets;
import org.texturelab.texture.Texture;

class StruckStartTest {
  /** A clock's beat with strikes at a multiple of its rate: the start has as many as they say. */
  @ParameterizedTest
  @CsvSource({"0.5, 4", "1, 8", "2, 16"})
  void theStartHasAsManyStrikesABeatAsTheRecording(double perBeat, int count) {
    Texture clock = Texture.of(Examples.clock(6, 1));
    double beat = clock.statistics().beat().orElseThrow().seconds();
    var kind = new Strikes.Kind(perBeat / beat, List.of(new Strikes.Mode(2000, 0.1, 0.01)));
    var target =
        new Target(
            clock.statistics(),
            clock.residual(),
            clock.fineSpectrum(),
            0.1,
            Optional.of(new Strikes(List.of(kind), 0, 0.002, 1)));
    Sound start =
        Synthesis.of(target, SynthesisOptions.seconds(8 * beat).maxEvaluations(1).snapshots())
            .snapshots()
            .get(0);
    assertThat(new Onsets(start.samples(), 20_000).times()).hasSize(count);
  }
}
