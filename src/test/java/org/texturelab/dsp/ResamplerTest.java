package org.texturelab.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.testing.Signals;

class ResamplerTest {
  private static double[] middle(double[] x) {
    return Arrays.copyOfRange(x, x.length / 4, 3 * x.length / 4);
  }

  /** 90 dB is a regression bound. */
  @ParameterizedTest
  @CsvSource({
    "44100,20000",
    "20000,44100",
    "48000,16000",
    "8000,48000",
    "44101,20000",
    "20000,20001"
  })
  void tonesInThePassbandKeepTheirLevelAndPhase(int from, int to) {
    var resampler = new Resampler(from, to);
    for (double share : new double[] {0.01, 0.5, 0.92}) {
      double hertz = share * Math.min(from, to) / 2;
      double[] actual = resampler.apply(Signals.sine(hertz, 1, 1, from).samples());
      assertThat(actual).hasSize(to);
      double[] expected = Signals.sine(hertz, 1, 1, to).samples();
      assertThat(Signals.snr(middle(expected), middle(actual)))
          .as("%s Hz", hertz)
          .isGreaterThan(90);
    }
  }

  /** That puts an alias below the rounding of a 16-bit file. */
  @ParameterizedTest
  @CsvSource({"44100,10001", "44100,10200", "44100,21000", "44101,10001", "96000,30000"})
  void tonesAboveTheNewNyquistFallBy100Decibels(int from, double hertz) {
    double[] alias = new Resampler(from, 20_000).apply(Signals.sine(hertz, 1, 0.5, from).samples());
    assertThat(Decibels.ofAmplitude(Vectors.rms(middle(alias)) * Math.sqrt(2))).isLessThan(-100);
  }

  /** The expected values are known in advance; the tolerances are regression bounds. */
  @Test
  void signalsShorterThanTheFilterAreResampled() {
    var resampler = new Resampler(10_000, 20_000);
    assertThat(resampler.apply(new double[0])).isEmpty();
    assertThat(resampler.apply(new double[] {1}))
        .containsExactly(new double[] {1, 2 / Math.PI}, within(0.05));
  }
}
