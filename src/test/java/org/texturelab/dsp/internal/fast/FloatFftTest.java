package org.texturelab.dsp.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.testing.Signals;

/** JTransforms is the oracle. Single precision allows about 135 dB. */
class FloatFftTest {
  /**
   * Every small size, the quick sizes, and those of envelopes and sounds: odd, prime and awkward.
   */
  static IntStream sizes() {
    return Stream.of(
            IntStream.rangeClosed(1, 260),
            IntStream.iterate(256, n -> n < 300_000, n -> FloatFft.quickSize(n + 1)),
            IntStream.of(
                1000, 1001, 1400, 2 * 97 * 89, 10_007, 16_007, 50_000, 101 * 103, 154_350, 100_003))
        .flatMapToInt(sizes -> sizes);
  }

  @Test
  void complexTransformsAgreeTo120Decibels() {
    sizes()
        .forEach(
            n -> {
              double[] exact = new SeededRandom(n).gaussians(2 * n);
              float[][] parts = new float[2][n];
              for (int i = 0; i < exact.length; i++) {
                parts[i % 2][i / 2] = (float) exact[i];
              }
              Fft.complexForward(exact, n);
              FloatFft.of(n).forward(parts[0], parts[1]);
              assertThat(Signals.snr(exact, joined(parts)))
                  .as("forward at %d", n)
                  .isGreaterThan(120);
              Fft.complexBackward(exact, n);
              FloatFft.of(n).backward(parts[0], parts[1]);
              assertThat(Signals.snr(exact, joined(parts)))
                  .as("backward at %d", n)
                  .isGreaterThan(120);
            });
  }

  private static double[] joined(float[][] parts) {
    return IntStream.range(0, 2 * parts[0].length).mapToDouble(i -> parts[i % 2][i / 2]).toArray();
  }

  @Test
  void soDoRealOnes() {
    sizes()
        .filter(n -> n > 2)
        .forEach(
            n -> {
              double[] signal = new SeededRandom(n).gaussians(n);
              double[] data = Arrays.copyOf(signal, Fft.halfLength(n));
              Precision.SINGLE.realForward(data, n);
              assertThat(Signals.snr(Fft.spectrum(signal), data))
                  .as("forward at %d", n)
                  .isGreaterThan(120);
              Precision.SINGLE.realBackward(data, n);
              assertThat(Signals.snr(Vectors.scale(signal, n), Arrays.copyOf(data, n)))
                  .as("backward at %d", n)
                  .isGreaterThan(120);
            });
  }

  @Test
  void powersAreRightToFiveDigits() {
    float[] values = new float[2000];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) StrictMath.pow(10, -24 + i / 70.0);
    }
    float[] powers = new float[values.length];
    new FloatPower(0.15).apply(values, powers, values.length);
    for (int i = 0; i < values.length; i++) {
      assertThat(powers[i] / StrictMath.pow(values[i], 0.15)).isCloseTo(1, within(1e-5));
    }
  }
}
