package org.texturelab.cochlea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.sound.Sound;

class EnvelopeSpectrumTest {
  @Test
  void modulatedNoisePeaksAtItsRateOfModulation() {
    double[] x = new SeededRandom(1).gaussians(3 * 16_000);
    Arrays.setAll(x, i -> 0.05 * x[i] * (1 + StrictMath.sin(2 * Math.PI * 13 * i / 16_000)));
    var spectrum = EnvelopeSpectrum.of(Sound.of(x, 16_000));
    assertThat(spectrum.peak()).isEqualTo(13);
    assertThat(Vectors.sum(spectrum.shares())).isCloseTo(1, within(1e-9));
  }
}
