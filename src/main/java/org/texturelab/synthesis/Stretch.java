package org.texturelab.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Progress;
import org.texturelab.sound.Sound;

/**
 * One part of a sound whose target changes.
 *
 * @param from where it starts, in seconds
 * @param to where it ends
 * @param isSudden whether it begins with a step, and is not one of many small ones in a glide
 * @hidden internal
 */
public record Stretch(double from, double to, Target target, boolean isSudden) {
  /** One sound through some stretches, which must fill the options' duration. */
  public static Synthesis synthesize(
      List<Stretch> stretches, SynthesisOptions options, String name, Progress progress) {
    var chain = Chain.changing(stretches, options, progress);
    var blocks = new ArrayList<double[][]>();
    while (chain.hasNext()) {
      blocks.add(chain.nextAtModelLevel());
    }
    int rate = stretches.get(0).target.statistics().settings().sampleRate();
    double[][] channels = new double[blocks.get(0).length][];
    Arrays.setAll(
        channels,
        channel ->
            atLevels(
                Vectors.join(blocks.stream().map(block -> block[channel]).toArray(double[][]::new)),
                stretches,
                channel,
                rate));
    chain.convergence().note("Synthesis of " + name);
    return new Synthesis(
        options.atItsLoudness(Sound.of(channels, rate).named(name)),
        chain.convergence(),
        List.of());
  }

  /**
   * In place. The level moves evenly in dB from the middle of one stretch to that of the next, or
   * at a step, while they overlap.
   */
  private static double[] atLevels(
      double[] samples, List<Stretch> stretches, int channel, int rate) {
    int t = 0;
    double before = stretches.get(0).target.levels()[channel];
    for (int k = 1; k < stretches.size(); k++) {
      Stretch next = stretches.get(k);
      double after = next.target.levels()[channel];
      double half = Math.min(next.from - stretches.get(k - 1).from, next.to - next.from) / 2 * rate;
      double from = next.from * rate - (next.isSudden ? 0 : half);
      double span = next.isSudden ? Chain.overlap(rate) : 2 * half;
      for (; t < Math.min(samples.length, from + span); t++) {
        double amount = Math.max(0, (t - from) / span);
        // A silent channel has no level in dB.
        samples[t] *=
            (before * after > 0
                    ? before * StrictMath.pow(after / before, amount)
                    : before + amount * (after - before))
                / Grid.RMS;
      }
      before = after;
    }
    for (; t < samples.length; t++) {
      samples[t] *= before / Grid.RMS;
    }
    return samples;
  }
}
