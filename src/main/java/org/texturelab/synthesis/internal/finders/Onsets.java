package org.texturelab.synthesis.internal.finders;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.LoopFrames;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.synthesis.internal.problem.FineSpectrum;

/** The sharp onsets of a sound, from the course of the noise between its tones. */
public final class Onsets {
  private static final double FRAME_SECONDS = 0.0032;

  /** An onset rises this many times over the power just before it, and is the highest nearby. */
  private static final double RISE = 8;

  private static final double GAP_SECONDS = 0.03;

  /** Onsets more than 30 dB below the loudest are ignored. */
  private static final double RANGE = 1e-3;

  /** Noise that goes on for longer after an onset is no click. */
  private static final double CLICK_SECONDS = 0.06;

  private final double step;
  private final double[] noise;
  private final int[] peaks;
  private final int gap;

  public Onsets(double[] samples, int rate) {
    int size = Fft.powerOfTwo((int) (0.75 * FRAME_SECONDS * rate));
    double[] window = Windows.hann(size);
    // A squared Hann window leaks far less of a loud tone into the other bins.
    Arrays.setAll(window, i -> window[i] * window[i]);
    var frames = new LoopFrames(samples.length, window);
    step = (double) samples.length / frames.count() / rate;
    noise = new double[frames.count() - 1]; // the last frame wraps round
    Arrays.setAll(noise, index -> typicalPower(frames.analyze(index, samples)));
    gap = (int) Math.ceil(GAP_SECONDS / step);
    double least = RANGE * Vectors.peak(noise);
    peaks =
        IntStream.range(gap, noise.length - gap)
            .filter(i -> noise[i] > least && isOnset(i))
            .toArray();
  }

  /** The lowest quartile over the bins, which tones do not reach. */
  private static double typicalPower(double[] frame) {
    double[] powers = new double[frame.length / 2];
    FineSpectrum.powers(frame, powers, 0, powers.length);
    Arrays.sort(powers);
    return powers[powers.length / 4];
  }

  private boolean isOnset(int at) {
    return IntStream.rangeClosed(at - gap, at + gap).allMatch(i -> i == at || noise[i] < noise[at])
        && noise[at] > RISE * Vectors.mean(Arrays.copyOfRange(noise, at - gap / 2, at - gap / 4));
  }

  /** Their times in seconds. */
  public double[] times() {
    return Arrays.stream(peaks).mapToDouble(i -> (i + 0.5) * step).toArray();
  }

  /** How long the noise takes to fall by 1/e in amplitude: twice its energy over its peak power. */
  public double clickSeconds() {
    double[] mean = new double[gap];
    for (int peak : peaks) {
      Vectors.addScaled(mean, 1, Arrays.copyOfRange(noise, peak - 2, peak - 2 + gap));
    }
    double steady = peaks.length * steadyPower();
    return Math.max(
        step / 2,
        2 * step * (Vectors.sum(mean) - gap * steady) / (Vectors.peak(mean) - steady) - step);
  }

  /** The share of the noise's power that is not steady. */
  public double clickShare() {
    return Math.max(0, 1 - steadyPower() / Vectors.mean(noise));
  }

  /** The share of the noise's power that comes with the onsets, as their clicks. */
  public double shareAtOnsets() {
    double steady = steadyPower();
    double sum = 0;
    int next = 0;
    for (int peak : peaks) {
      int end = Math.min(noise.length, peak + (int) (CLICK_SECONDS / step));
      for (next = Math.max(next, peak - gap / 2); next < end; next++) {
        sum += noise[next] - steady;
      }
    }
    return Math.max(0, sum / Vectors.sum(noise));
  }

  private double steadyPower() {
    return Arrays.stream(noise).sorted().toArray()[noise.length / 4];
  }
}
