package org.texturelab.statistics;

import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.sound.Sound;

/** The statistics of pink noise, kept once they are measured. */
final class NoiseReference {
  static final PerSettings<Statistics> PINK = new PerSettings<>(NoiseReference::measure);

  /** Long enough that chance moves the slowest modulation bands by only a decibel or so. */
  private static final int SECONDS = 25;

  /** Fast or overcomplete models get a shorter noise, to bound time and memory. */
  private static final int MAX_BAND_SAMPLES = 24_000_000;

  private static final int MIN_SECONDS = 5;

  private NoiseReference() {}

  private static Statistics measure(ModelSettings settings) {
    int rate = settings.sampleRate();
    int affordable = MAX_BAND_SAMPLES / rate / CochlearBank.of(settings).size();
    int seconds = Math.max(MIN_SECONDS, Math.min(SECONDS, affordable));
    double[] samples = Noise.shaped(seconds * rate, rate, Noise::pinkDensity, new SeededRandom(0));
    return Statistics.of(Sound.of(samples, rate), settings).named("pink noise");
  }
}
