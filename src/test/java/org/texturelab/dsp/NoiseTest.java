package org.texturelab.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoiseTest {
  @Test
  void theGeneratorIsSplitMix64() {
    // Seed 0 mixes to state 0, whose outputs are the algorithm's published first values.
    var random = new SeededRandom(0);
    assertThat(random.nextLong()).isEqualTo(0xe220a8397b1dcdafL);
    assertThat(random.nextLong()).isEqualTo(0x6e789e6aa1b965f4L);
  }

  /** Each tolerance is over four standard errors: 1, √½ and √96, over √200,000. */
  @Test
  void gaussiansHaveTheNormalMoments() {
    double[] x = new SeededRandom(1).gaussians(200_000);
    assertThat(Vectors.mean(x)).isCloseTo(0, within(0.01));
    assertThat(Vectors.rms(x)).isCloseTo(1, within(0.01));
    assertThat(Arrays.stream(x).map(v -> v * v * v * v).sum() / x.length).isCloseTo(3, within(0.1));
  }

  /** The tolerance is four standard errors of 1/√40,000. */
  @Test
  void neighbouringSeedsAndPurposesDoNotCorrelate() {
    double[] x = new SeededRandom(1, "a").gaussians(40_000);
    for (var other :
        List.of(new SeededRandom(2, "a"), new SeededRandom(1, "b"), new SeededRandom(1))) {
      assertThat(Vectors.dot(x, other.gaussians(x.length)) / x.length).isCloseTo(0, within(0.02));
    }
  }

  /** The lower octave's 2,000 bins give a standard error of 2.3%; the tolerance is 3.5 of those. */
  @Test
  void pinkNoiseHasEqualPowerInEachOctave() {
    double[] noise = Noise.shaped(200_000, 20_000, Noise::pinkDensity, new SeededRandom(1));
    assertThat(Vectors.rms(noise)).isCloseTo(1, within(1e-12));
    double[] half = Fft.spectrum(noise);
    double low = Vectors.dot(half, 4000, half, 4000, 4000);
    double high = Vectors.dot(half, 64_000, half, 64_000, 64_000);
    assertThat(high / low).isCloseTo(1, within(0.08));
  }
}
