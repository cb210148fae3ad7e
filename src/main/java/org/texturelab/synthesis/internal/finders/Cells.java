package org.texturelab.synthesis.internal.finders;

import java.util.Arrays;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.dsp.internal.fast.FloatStft;
import org.texturelab.dsp.internal.fast.Lanes;
import org.texturelab.sound.Sound;

/** The power in each cell of a spectrogram, and the steady background of each bin. */
final class Cells {

  private static final int OVERLAP = 4;

  /** The background is read from this quantile over time, so events may fill most of a bin. */
  private static final double QUANTILE = 0.2;

  /** By bin and frame. The bins of a frame add up to the sound's power there. */
  final float[][] powers;

  /** The mean power of each bin's background. */
  final double[] background;

  final int frames;
  final double frameSeconds;
  final double binHertz;
  final double seconds;

  /** Under a Hann window of about this many seconds. */
  Cells(Sound sound, double windowSeconds) {
    int rate = sound.sampleRate();
    seconds = sound.seconds();
    int size = Fft.fastSize((int) Math.round(windowSeconds * rate), 2);
    double[] window = Windows.hann(size);
    Vectors.scale(window, Math.sqrt(2 / (size * Vectors.dot(window, window))));
    frames = OVERLAP * (sound.length() - size) / size + 1;
    frameSeconds = (double) (sound.length() - size) / (frames - 1) / rate;
    binHertz = (double) rate / size;
    var stft = new FloatStft(sound.length(), window, frames, false);
    stft.analyze(sound.samples());
    powers = new float[stft.re.length][frames];
    background = new double[powers.length];
    for (int bin = 0; bin < powers.length; bin++) {
      Lanes.square(stft.re[bin], stft.im[bin], 1e-20f, powers[bin], frames);
      float[] sorted = powers[bin].clone();
      Arrays.sort(sorted);
      // The power of noise in a cell has an exponential distribution.
      background[bin] = sorted[(int) (QUANTILE * frames)] / -StrictMath.log(1 - QUANTILE);
    }
  }
}
