package org.texturelab.texture;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.Cochleagram;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.sound.Sound;

/** A seamless loop at an RMS of 1, repeated for ever along a time line that counts samples. */
final class Loop {
  /** Envelopes are compared for this long around a join, which keeps a beat in step. */
  private static final double CONTEXT_SECONDS = 0.5;

  /**
   * A stretch 1 dB off the loop's level costs this share of the mismatch of unrelated envelopes.
   */
  private static final double COST_OF_LEVEL = 0.5;

  private final double[] samples;

  /** Each without its mean. */
  private final double[][] envelopes;

  private final double[] context;
  private final int shift;
  private final int sign;

  private Loop(double[] samples, double[][] envelopes, double[] context, int shift, int sign) {
    this.samples = samples;
    this.envelopes = envelopes;
    this.context = context;
    this.shift = shift;
    this.sign = sign;
  }

  static Loop of(Sound sound, ModelSettings settings) {
    double[] samples = Vectors.scale(sound.samples(), 1 / sound.rms());
    var cochleagram = Cochleagram.of(Sound.of(samples, sound.sampleRate()), settings);
    double[][] envelopes =
        Arrays.stream(cochleagram.values()).map(Vectors::centre).toArray(double[][]::new);
    double[] context = Windows.hann((int) Math.round(CONTEXT_SECONDS * cochleagram.frameRate()));
    return new Loop(samples, envelopes, context, 0, 1);
  }

  double at(int time) {
    return sign * samples[Math.floorMod(time + shift, samples.length)];
  }

  /**
   * This loop, rotated so that from start to end it is near its mean level, and so that around the
   * start its envelopes follow those of the loop before.
   */
  Loop placed(int start, int end, @Nullable Loop previous) {
    int frames = envelopes[0].length;
    double[] energy = runningEnergy();
    double[] costs = previous == null ? new double[frames] : mismatches(previous, start);
    int best = 0;
    for (int frame = 0; frame < frames; frame++) {
      int first = sampleOf(frame);
      double level =
          Decibels.ofPower((energy[first + end - start] - energy[first]) / (end - start));
      costs[frame] += COST_OF_LEVEL * level * level;
      best = costs[frame] < costs[best] ? frame : best;
    }
    return new Loop(samples, envelopes, context, sampleOf(best) - start, sign);
  }

  /** This loop or its negative, whichever does not cancel the other from start to end. */
  Loop agreeingWith(Loop other, int start, int end) {
    return correlation(other, start, end) >= 0
        ? this
        : new Loop(samples, envelopes, context, shift, -sign);
  }

  /** Fades at equal power, allowing for the correlation that a tone shared by both sides gives. */
  double[] fadeInto(Loop next, int start, int length) {
    double correlation = correlation(next, start, start + length);
    double[] faded = new double[length];
    for (int i = 0; i < length; i++) {
      double angle = Math.PI / 2 * (i + 0.5) / length;
      double falling = StrictMath.cos(angle);
      double rising = StrictMath.sin(angle);
      faded[i] =
          (falling * at(start + i) + rising * next.at(start + i))
              / Math.sqrt(1 + 2 * correlation * falling * rising);
    }
    return faded;
  }

  /** The correlation of two loops' samples from start to end, or 0 if either is silent. */
  private double correlation(Loop other, int start, int end) {
    double[] a = IntStream.range(start, end).mapToDouble(this::at).toArray();
    double[] b = IntStream.range(start, end).mapToDouble(other::at).toArray();
    double powers = Vectors.dot(a, a) * Vectors.dot(b, b);
    return powers > 0 ? Vectors.dot(a, b) / Math.sqrt(powers) : 0;
  }

  /** For each frame, how unlike the other's the envelopes are if it falls on the join: mean 1. */
  private double[] mismatches(Loop other, int join) {
    int frames = envelopes[0].length;
    int theirs = (int) Math.round((double) (join + other.shift) * frames / samples.length);
    double[] errors = new double[frames];
    for (int band = 0; band < envelopes.length; band++) {
      for (int i = 0; i < context.length; i++) {
        int offset = i - context.length / 2;
        double wanted = other.envelopes[band][Math.floorMod(theirs + offset, frames)];
        for (int frame = 0; frame < frames; frame++) {
          double error = envelopes[band][Math.floorMod(frame + offset, frames)] - wanted;
          errors[frame] += context[i] * error * error;
        }
      }
    }
    double mean = Vectors.mean(errors);
    return mean > 0 ? Vectors.scale(errors, 1 / mean) : errors;
  }

  /** The energy before each sample, twice round the loop. */
  private double[] runningEnergy() {
    double[] energy = new double[2 * samples.length + 1];
    for (int i = 0; i < 2 * samples.length; i++) {
      double sample = samples[i % samples.length];
      energy[i + 1] = energy[i] + sample * sample;
    }
    return energy;
  }

  private int sampleOf(int frame) {
    return (int) ((long) frame * samples.length / envelopes[0].length);
  }
}
