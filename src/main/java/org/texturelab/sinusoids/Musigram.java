package org.texturelab.sinusoids;

import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Numbers;
import org.texturelab.sinusoids.internal.musigram.BarkBands;
import org.texturelab.sinusoids.internal.musigram.Chromagram;
import org.texturelab.sinusoids.internal.musigram.PowerFrames;
import org.texturelab.sinusoids.internal.musigram.Rhythmogram;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Spectrogram;

/**
 * Jensen's four views of a piece of music through time: its spectrum, rhythm, timbre and chroma.
 * They are measured at the sound's own sample rate, on the mean of its channels. The last three
 * share their {@link #times}, and are zero for silence.
 */
public final class Musigram {
  /** The names of the chromagram's rows, in equal temperament with A4 at 440 Hz. */
  public static final List<String> PITCH_CLASSES =
      List.of("C", "C♯", "D", "D♯", "E", "F", "F♯", "G", "G♯", "A", "A♯", "B");

  private static final double STEP_SECONDS = 0.05;
  private static final int MAX_STEPS = 2000;
  private static final double SMOOTHING_SECONDS = 0.1;

  private final Spectrogram spectrogram;
  private final double[] times;
  private final double[] barks;
  private final double[][] rhythm;
  private final double[][] timbre;
  private final double[][] chroma;

  private Musigram(Sound mono) {
    double step = Math.max(STEP_SECONDS, mono.seconds() / MAX_STEPS);
    double smoothing = Math.max(SMOOTHING_SECONDS, step);
    var frames = new PowerFrames(mono, Rhythmogram.WINDOW_SECONDS, Rhythmogram.HOP_SECONDS);
    var bands = new BarkBands(frames.frequencies());
    spectrogram = Spectrogram.of(mono, frames.windowSeconds());
    times =
        IntStream.rangeClosed(0, (int) (mono.seconds() / step))
            .mapToDouble(i -> i * step)
            .toArray();
    barks = bands.centres();
    rhythm = Rhythmogram.of(frames, times);
    timbre = frames.smoothed(bands::loudness, times, smoothing);
    chroma = Chromagram.of(mono, times, smoothing);
  }

  /**
   * A sound's spectrogram, rhythmogram, timbregram and chromagram, over time in seconds (Jensen,
   * 2008, Figure 4).
   *
   * <pre>{@code
   * compare(Musigram.of(flute), Musigram.of(rain));
   * }</pre>
   */
  public static Musigram of(Sound sound) {
    return new Musigram(sound.mono());
  }

  /** The name of the sound. */
  public String name() {
    return spectrogram.name();
  }

  /** The duration of the sound, in seconds. */
  public double seconds() {
    return spectrogram.seconds();
  }

  /** The spectrogram, with a window of about 46 ms. It has its own times. */
  public Spectrogram spectrogram() {
    return spectrogram;
  }

  /** The time of each column in seconds: every 50 ms, or 2,000 steps in a sound over 100 s. */
  public double[] times() {
    return times.clone();
  }

  /** The interval of each row of the rhythmogram: from 0.1 to 2 s, in steps of 10 ms. */
  public double[] intervals() {
    return Rhythmogram.intervals();
  }

  /**
   * How well the onsets around each time repeat after each interval, as {@code [time][interval]}:
   * an autocorrelation, from −1 to 1.
   */
  public double[][] rhythmogram() {
    return Vectors.copy(rhythm);
  }

  /** The rhythmogram's mean over time, for each of the {@link #intervals}. */
  public double[] meanRhythm() {
    return mean(rhythm);
  }

  /** The centre of each row of the timbregram, in Bark. */
  public double[] barks() {
    return barks.clone();
  }

  /**
   * The loudness in each critical band, as {@code [time][band]}. A full-scale sine at 1 kHz has
   * about 1, and 9 dB less halves that.
   */
  public double[][] timbregram() {
    return Vectors.copy(timbre);
  }

  /**
   * The amplitude in each of the {@link #PITCH_CLASSES}, from C2 to B7, as {@code [time][class]}. A
   * full-scale sine has 1.
   */
  public double[][] chromagram() {
    return Vectors.copy(chroma);
  }

  /** The chromagram's mean over time, from C to B, scaled to a sum of 1. Silence has zeros. */
  public double[] meanChroma() {
    double[] mean = mean(chroma);
    double sum = Vectors.sum(mean);
    return sum > 0 ? Vectors.scale(mean, 1 / sum) : mean;
  }

  /** Pearson's correlation of two {@link #meanChroma}s, or 0 if either sound is silent. */
  public double chromaCorrelation(Musigram other) {
    double[] a = Vectors.centre(meanChroma());
    double[] b = Vectors.centre(other.meanChroma());
    double norm = Math.sqrt(Vectors.dot(a, a) * Vectors.dot(b, b));
    return norm > 0 ? Vectors.dot(a, b) / norm : 0;
  }

  private static double[] mean(double[][] columns) {
    double[] mean = new double[columns[0].length];
    for (double[] column : columns) {
      Vectors.addScaled(mean, 1.0 / columns.length, column);
    }
    return mean;
  }

  @Override
  public String toString() {
    return "Musigram of " + name() + ": " + Numbers.brief(seconds()) + " s";
  }
}
