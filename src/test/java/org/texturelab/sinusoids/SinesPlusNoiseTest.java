package org.texturelab.sinusoids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.dsp.Decibels;
import org.texturelab.notebook.Notebook;
import org.texturelab.plot.NoiseFigures;
import org.texturelab.sinusoids.internal.noise.InverseFftSynthesizer;
import org.texturelab.sinusoids.internal.tracking.Track;
import org.texturelab.sound.Sound;

/** The expected waveforms are closed forms. The bounds on their SNR are regression bounds. */
class SinesPlusNoiseTest {
  private static final RenderOptions SINES = RenderOptions.standard().withoutNoise();
  private static final double[] HERTZ = {110.3, 441.7, 1234.5, 3777.7};
  private static final SinesPlusNoise CHORD = SinesPlusNoise.of(bank(44_100, 1, 1, HERTZ));

  /** An oscillator bank. */
  private static Sound bank(int rate, double seconds, double ratio, double... hertz) {
    double[] samples = new double[(int) Math.round(seconds * rate)];
    for (int q = 0; q < hertz.length; q++) {
      for (int n = 0; n < samples.length; n++) {
        samples[n] += 0.3 / (q + 1) * StrictMath.cos(2 * Math.PI * ratio * hertz[q] * n / rate + q);
      }
    }
    return Sound.of(samples, rate);
  }

  /** The partials of that bank, exactly, for one second. */
  private static List<Track> steady(double hopSeconds, int frames, double... hertz) {
    var list = new ArrayList<Track>();
    for (int q = 0; q < hertz.length; q++) {
      double[][] values = new double[3][frames];
      Arrays.fill(values[0], hertz[q]);
      Arrays.fill(values[1], 0.3 / (q + 1));
      for (int i = 0; i < frames; i++) {
        values[2][i] = Math.IEEEremainder(2 * Math.PI * hertz[q] * i * hopSeconds + q, 2 * Math.PI);
      }
      list.add(new Track(0, values[0], values[1], values[2]));
    }
    return list;
  }

  private static Sound render(RenderOptions options, double... hertz) {
    var synthesizer = new InverseFftSynthesizer(options.values, 44_100, 1);
    synthesizer.add(steady(0.005, 201, hertz), 0.005, 201);
    return synthesizer.render();
  }

  private static double snr(Sound expected, Sound actual) {
    return Decibels.ofAmplitude(expected.rms() / expected.minus(actual).rms());
  }

  @ParameterizedTest
  @CsvSource({
    "44100, 1024, 1, 0", "44100, 32, 1, 0", "48000, 1001, 1, 0", "16000, 750, 1, 0",
    "96000, 8192, 1, 0", "44100, 1024, 2.5, 0", "44100, 512, 1, 7", "22050, 600, 0.4, -12"
  })
  void steadyPartialsMatchAnOscillatorBank(int rate, int frame, double stretch, double semitones) {
    var options = SINES.sampleRate(rate).frameSize(frame).stretch(stretch).pitchShift(semitones);
    Sound expected = bank(rate, stretch, StrictMath.pow(2, semitones / 12), HERTZ);
    assertThat(snr(expected, render(options, HERTZ))).isGreaterThan(50);
  }

  @ParameterizedTest
  @ValueSource(ints = {256, 255})
  void lobesFoldAtZeroAndAtNyquist(int frame) {
    assertThat(snr(bank(44_100, 1, 1, 25, 22_000), render(SINES.frameSize(frame), 25, 22_000)))
        .isGreaterThan(50);
  }

  @Test
  void partialsAboveNyquistAreLeftOut() {
    assertThat(snr(bank(8000, 1, 1, 500), render(SINES.sampleRate(8000), 500, 5000)))
        .isGreaterThan(50);
  }

  @Test
  void anAnalysedChordComesBackInPhase() {
    Sound expected = bank(44_100, 1, 1, HERTZ).excerpt(0.1, 0.8);
    assertThat(snr(expected, CHORD.synthesize().excerpt(0.1, 0.8))).isGreaterThan(50);
  }

  @Test
  void aGlideKeepsItsWaveform() {
    double[] glide = new double[44_100];
    Arrays.setAll(glide, n -> 0.5 * StrictMath.cos(2 * Math.PI * (400 + n / 441.0) * n / 44_100));
    Sound source = Sound.of(glide, 44_100);
    Sound result = SinesPlusNoise.of(source).synthesize(SINES);
    assertThat(snr(source.excerpt(0.1, 0.8), result.excerpt(0.1, 0.8))).isGreaterThan(30);
  }

  @Test
  void noiseGainScalesTheNoiseAlone() {
    var standard = RenderOptions.standard();
    Sound added = CHORD.synthesize(standard.noiseGain(12)).minus(CHORD.synthesize(SINES));
    assertThat(snr(CHORD.synthesize(standard.withoutPartials()).gain(12), added))
        .isGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 100, 8000})
  void silenceGivesAnEmptyModelThatShowsAndTabulates(int length) {
    var model = SinesPlusNoise.of(Sound.of(new double[length], 8000));
    assertThat(model.isEmpty()).isTrue();
    assertThat(model.synthesize().samples()).isEqualTo(new double[length]);
    assertThat(Notebook.plot(model).toSvg()).contains("0 partials, and no noise");
    assertThat(Notebook.table(model).intColumn("partials").getInt(0)).isZero();
  }

  @Test
  void theNoiseTabulatesEveryFrameAndBand() {
    ErbNoise noise = CHORD.withBands(12).noise();
    var table = Notebook.table(noise);
    assertThat(table.rowCount()).isEqualTo(12 * noise.frames());
    assertThat(table.doubleColumn("high_hz").getDouble(11)).isEqualTo(22_050);
    assertThat(table.doubleColumn("level_db").getDouble(12 * 3 + 5))
        .isCloseTo(10 * StrictMath.log10(noise.powers()[3][5]), within(1e-9));
  }

  @Test
  void thePapersFiguresNameTheirCurves() {
    assertThat(Notebook.plot(CHORD.withBands(12).noise(), 0.5).toSvg()).contains("12 bands");
    assertThat(Notebook.plot(CHORD.withBands(1).noise(), 1).toSvg()).contains("1 band");
    assertThat(NoiseFigures.bandwidths().toSvg()).contains("critical band", "ERB, 1983");
  }
}
