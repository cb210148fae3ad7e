package org.texturelab.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jtransforms.utils.CommonUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.testing.Signals;

class FftTest {
  private static double[] naiveDft(double[] complex) {
    int n = complex.length / 2;
    double[] spectrum = new double[2 * n];
    for (int bin = 0; bin < n; bin++) {
      for (int i = 0; i < n; i++) {
        double angle = -2 * Math.PI * (bin * i % n) / n;
        spectrum[2 * bin] +=
            complex[2 * i] * Math.cos(angle) - complex[2 * i + 1] * Math.sin(angle);
        spectrum[2 * bin + 1] +=
            complex[2 * i] * Math.sin(angle) + complex[2 * i + 1] * Math.cos(angle);
      }
    }
    return spectrum;
  }

  // JTransforms has one algorithm for powers of two, one for small factors and one for large ones.
  static IntStream sizes() {
    return IntStream.of(1, 2, 3, 4, 5, 6, 8, 15, 64, 97, 100, 211, 422, 633, 1009, 1024, 2048);
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void realTransformsMatchTheDefinition(int n) {
    double[] signal = new SeededRandom(n).gaussians(n);
    double[] complex = new double[2 * n];
    Arrays.setAll(complex, i -> i % 2 == 0 ? signal[i / 2] : 0);
    double[] expected = Arrays.copyOf(naiveDft(complex), Fft.halfLength(n));
    assertThat(Fft.spectrum(signal)).containsExactly(expected, within(1e-9));
    assertThat(Fft.signal(expected, n)).containsExactly(signal, within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void complexTransformsMatchTheDefinition(int n) {
    double[] signal = new SeededRandom(n).gaussians(2 * n);
    double[] data = signal.clone();
    Fft.complexForward(data, n);
    assertThat(data).containsExactly(naiveDft(signal), within(1e-9));
    Fft.complexBackward(data, n);
    assertThat(Vectors.scale(data, 1.0 / n)).containsExactly(signal, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {3000, 4096, 4099})
  void twoThreadsAtOneSizeGetTheirOwnNumbers(int n) {
    var other =
        CompletableFuture.runAsync(
            () -> transformRepeatedly(n, 1), task -> new Thread(task).start());
    transformRepeatedly(n, 2);
    other.join();
  }

  private static void transformRepeatedly(int n, long seed) {
    double[] signal = new SeededRandom(seed).gaussians(n);
    double[] first = Fft.spectrum(signal);
    assertThat(Signals.snr(signal, Fft.signal(first, n))).isGreaterThan(200);
    for (int i = 0; i < 200; i++) {
      assertThat(Fft.spectrum(signal)).isEqualTo(first);
    }
  }

  @Test
  void largeTransformsStartNoThreadThatWouldKeepTheJvmAlive() {
    var before = Thread.getAllStackTraces().keySet();
    for (int n : new int[] {1 << 18, 140_000, 100_003}) {
      Fft.signal(Fft.spectrum(new double[n]), n);
      Fft.complexForward(new double[2 * n], n);
    }
    assertThat(Thread.getAllStackTraces().keySet())
        .filteredOn(thread -> !thread.isDaemon())
        .isSubsetOf(before);
  }

  @Test
  void sizesAreRoundedUpToFastOnes() {
    assertThat(Fft.fastSize(7 * 11 * 13, 1)).isEqualTo(7 * 16 * 9);
    assertThat(IntStream.of(0, 1, 2, 3, 1024, 1025).map(Fft::powerOfTwo))
        .containsExactly(1, 1, 2, 4, 1024, 2048);
    assertThat(Fft.fastSize(140_000, 100)).isEqualTo(140_000);
    assertThat(Fft.fastSize(1601, 100)).isEqualTo(1800);
  }

  @Test
  void theUsersOwnTransformsKeepTheirThreads() {
    Fft.spectrum(new double[1 << 14]);
    assertThat(CommonUtils.getThreadsBeginN_1D_FFT_2Threads())
        .as("JTransforms' default")
        .isEqualTo(8192);
    assertThat(CommonUtils.getThreadsBeginN_1D_FFT_4Threads()).isEqualTo(65_536);
  }
}
