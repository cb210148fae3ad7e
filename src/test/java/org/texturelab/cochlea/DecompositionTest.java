package org.texturelab.cochlea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.ArModel;
import org.texturelab.testing.Judge;
import org.texturelab.testing.Outside;
import org.texturelab.testing.Signals;

class DecompositionTest {
  /** Equations 7 to 9 backwards, from nothing but what a user is handed. */
  private static double[] rebuild(Decomposition parts, int length) {
    double[] sum = new double[Fft.halfLength(length)];
    double[] hann = Windows.hann(100);
    for (int band = 0; band < parts.bands(); band++) {
      double[] envelope = parts.envelopes().envelope(band);
      double[] gain = new double[length];
      for (int frame = 0; frame < envelope.length; frame++) {
        double inverse = StrictMath.pow(envelope[frame], -1 / 0.3);
        for (int i = 0; i < 100; i++) {
          gain[(50 * frame + i) % length] += hann[i] * inverse;
        }
      }
      double[] subband = parts.residual(band).samples();
      Arrays.setAll(subband, t -> subband[t] / gain[t]);
      double[] spectrum = Fft.spectrum(subband);
      for (int i = 0; i < sum.length; i++) {
        sum[i] += spectrum[i] * parts.bank().response(band, (i >> 1) * 20_000.0 / length);
      }
    }
    return Fft.signal(sum, length);
  }

  /** At 100 dB the error is below the rounding of a 16-bit file. */
  @Test
  void aRecordingComesBackFromItsEnvelopesAndResidualsAlone() {
    Sound fire = Sound.load(Outside.texture("fire")).excerpt(0, 2);
    assertThat(Signals.snr(fire.samples(), rebuild(Decomposition.of(fire), fire.length())))
        .isGreaterThan(100);
  }

  @Test
  void aSoundOfPrimeLengthWithSilenceComesBackWhole() {
    double[] samples = Arrays.copyOf(Signals.noise(0.5, 20_000, 1).samples(), 20_011);
    Sound rebuilt = Decomposition.of(Sound.of(samples, 20_000)).reconstruct();
    assertThat(Signals.snr(samples, rebuilt.samples())).isGreaterThan(100);
  }

  @Test
  void aToneHasItsRmsAsEnvelope() {
    var bank = CochlearBank.standard();
    int band = bank.bandAt(2000);
    double amplitude = 0.5 * bank.response(band, 2000);
    Sound tone = Signals.sine(2000, 0.5, 1, 20_000);
    assertThat(Decomposition.of(tone).envelopes().envelope(band)[77])
        .isCloseTo(StrictMath.pow(amplitude / Math.sqrt(2), 0.3), within(1e-6));
    assertThat(Cochleagram.of(tone).envelope(band)[77])
        .isCloseTo(StrictMath.pow(amplitude, 0.3), within(1e-6));
  }

  /** The expected values are known in advance; the tolerances are regression bounds. */
  @Test
  void theResidualLosesTheLevelAndTheEnvelopesCarryIt() {
    double[] samples = Signals.noise(2, 20_000, 1).samples();
    Arrays.setAll(samples, t -> t < 20_000 ? samples[t] : samples[t] / 100);
    var parts = Decomposition.of(Sound.of(samples, 20_000));
    Sound residual = parts.residual();
    assertThat(residual.excerpt(1.25, 0.5).rms() / residual.excerpt(0.25, 0.5).rms())
        .isCloseTo(1, within(0.15));
    Sound crossed = parts.applyTo(Signals.noise(0.7, 20_000, 2));
    assertThat(crossed.excerpt(1.25, 0.5).rms() / crossed.excerpt(0.25, 0.5).rms())
        .isCloseTo(0.01, within(0.002));
  }

  /** 60 dB is the agreement that the statistics are held to. */
  @Test
  void theResidualHasTheJudgesArModel() {
    Path violin = Outside.texture("violin");
    double[] samples = Vectors.centre(Sound.load(violin).samples());
    var model = ArModel.fit(Decomposition.of(Sound.of(samples, 20_000)).residual(), 200);
    assertThat(
            Signals.snr(
                Judge.flatten(Judge.stats(violin).get("residual_ar")), model.coefficients()))
        .isGreaterThan(60);
  }
}
