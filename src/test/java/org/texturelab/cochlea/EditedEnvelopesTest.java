package org.texturelab.cochlea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.testing.Signals;

class EditedEnvelopesTest {
  private static final Sound RAIN = Examples.rain(1, 1);
  private static final Decomposition PARTS = Decomposition.of(RAIN);

  @Test
  void uneditedEnvelopesGiveTheSoundBack() {
    Sound again = PARTS.withEnvelopes(PARTS.envelopes().values()).reconstruct();
    assertThat(Signals.snr(RAIN.samples(), again.samples())).isGreaterThan(200);
  }

  /** At a band's centre no other filter responds. */
  @Test
  void halvingAnEnvelopeHasTheEffectThatTheCompressionPredicts() {
    var parts = Decomposition.of(Sound.tone(Math.rint(PARTS.bank().centres()[20]), 1, 20_000));
    double[][] edited = parts.envelopes().values();
    Vectors.scale(edited[20], 0.5);
    Decomposition changed = parts.withEnvelopes(edited);
    assertThat(changed.reconstruct().levelDb() - parts.source().levelDb())
        .isCloseTo(20 * Math.log10(0.5) / 0.3, within(0.01));
    assertThat(changed.envelopes().envelope(20)).containsExactly(edited[20], within(1e-12));
    assertThat(changed.residual()).isEqualTo(parts.residual());
  }

  @Test
  void wrongShapesAndValuesAreRefused() {
    double[][] edited = PARTS.envelopes().values();
    assertThatThrownBy(() -> PARTS.withEnvelopes(Arrays.copyOf(edited, 3)))
        .hasMessageContaining("32 envelopes of 400 frames");
    for (double value : new double[] {Double.NaN, -1, Double.POSITIVE_INFINITY}) {
      edited[3][7] = value;
      assertThatThrownBy(() -> PARTS.withEnvelopes(edited)).hasMessageContaining("[3][7]");
    }
    edited[3] = new double[5];
    assertThatThrownBy(() -> PARTS.withEnvelopes(edited)).hasMessageContaining("another shape");
  }

  @Test
  void normalizedEnvelopesHaveTheMeansOfTheStatistics() {
    double[] means =
        Statistics.of(RAIN, ModelSettings.standard().withWindow(Weighting.UNIFORM))
            .values(Statistic.MEAN);
    assertThat(
            Arrays.stream(Cochleagram.of(RAIN).normalized().values())
                .mapToDouble(Vectors::mean)
                .toArray())
        .containsExactly(means, within(1e-6));
  }
}
