package org.texturelab.dsp.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.testing.Signals;

class FloatStftTest {

  @ParameterizedTest
  @CsvSource({"256, true", "250, true", "1000, false", "4, true", "2250, false"})
  void eachFrameIsTheDoublePrecisionTransformOfItsSamples(int size, boolean loops) {
    double[] signal = new SeededRandom(1).gaussians(5003);
    double[] window = Windows.hann(size);
    var stft = new FloatStft(signal.length, window, 7, loops);
    stft.analyze(signal);
    for (int frame = 0; frame < 7; frame++) {
      int start = loops ? frame * signal.length / 7 : frame * (signal.length - size) / 6;
      double[] samples = new double[size];
      Arrays.setAll(samples, t -> window[t] * signal[(start + t) % signal.length]);
      double[] found = new double[size + 2];
      for (int i = 0; i < found.length; i++) {
        found[i] = (i % 2 == 0 ? stft.re : stft.im)[i / 2][frame];
      }
      assertThat(Signals.snr(Fft.spectrum(samples), found)).isGreaterThan(120);
    }
  }

  @ParameterizedTest
  @CsvSource({"256", "250"})
  void overlapAddIsTheAdjoint(int size) {
    var random = new SeededRandom(2);
    double[] signal = random.gaussians(1001);
    var stft = new FloatStft(signal.length, Windows.hann(size), 9, true);
    stft.analyze(signal);
    double product = 0;
    for (float[][] part : List.of(stft.re, stft.im)) {
      for (float[] row : part) {
        for (int frame = 0; frame < row.length; frame++) {
          float slope = (float) random.gaussian();
          product += slope * row[frame];
          row[frame] = slope;
        }
      }
    }
    double[] back = new double[signal.length];
    stft.overlapAdd(back);
    assertThat(Vectors.dot(back, signal)).isCloseTo(product, withinPercentage(0.01));
  }
}
