package org.texturelab.texture;

import java.util.ArrayList;
import java.util.Arrays;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.Require;
import org.texturelab.sound.Sound;
import org.texturelab.synthesis.Chain;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.synthesis.Target;

/**
 * A sound that travels from one texture to another. Statistics describe a steady sound, so the
 * target moves in small steps, and each step goes on from the samples of the last.
 */
final class Morph {

  private static final double SHORTEST_SECONDS = 1;
  private static final double SHORTEST_STEP_SECONDS = 0.25;
  private static final double LONGEST_STEP_SECONDS = 1.5;
  private static final int USUAL_STEPS = 24;

  private Morph() {}

  static Sound between(Texture from, Texture to, SynthesisOptions options) {
    from.statistics().requireSameSettings(to.statistics());
    double seconds = options.seconds();
    Require.between(
        "A morph's duration in seconds", seconds, SHORTEST_SECONDS, Limits.MAX_OUTPUT_SECONDS);
    int steps =
        (int)
            Math.max(
                Math.min(USUAL_STEPS, seconds / SHORTEST_STEP_SECONDS),
                Math.ceil(seconds / LONGEST_STEP_SECONDS));
    String name = from.name() + " to " + to.name();
    try (var progress = Progress.start("Morphing " + name)) {
      var chain =
          Chain.moving(step -> target(from, to, step / (steps - 1.0)), steps, options, progress);
      var blocks = new ArrayList<double[][]>();
      var levels = new ArrayList<double[]>();
      while (chain.hasNext()) {
        blocks.add(chain.nextAtModelLevel());
        levels.add(chain.levels());
      }
      if (!chain.convergence().converged()) {
        Host.current()
            .note(
                "Morph of "
                    + name
                    + ". "
                    + chain.convergence()
                    + ". More evaluations or another seed may do better.");
      }
      double[][] channels = new double[levels.get(0).length][];
      Arrays.setAll(
          channels,
          channel ->
              atLevels(
                  Vectors.join(
                      blocks.stream().map(block -> block[channel]).toArray(double[][]::new)),
                  levels.stream().mapToDouble(step -> step[channel]).toArray()));
      return Sound.of(channels, from.settings().sampleRate()).named(name);
    }
  }

  /** If either end is stereo, so is every step. */
  private static Target target(Texture from, Texture to, double amount) {
    Target step = from.interpolate(to, amount).target();
    return from.channelCount() + to.channelCount() > 2 ? step.beside(step.asStereo()) : step;
  }

  /**
   * In place: the level moves evenly in dB from the middle of each step to the middle of the next.
   */
  private static double[] atLevels(double[] samples, double[] levels) {
    for (int i = 0; i < samples.length; i++) {
      double step = (double) i / samples.length * levels.length - 0.5;
      int before = (int) Math.max(0, Math.min(levels.length - 2, step));
      double from = levels[before];
      double to = levels[before + 1];
      double amount = Math.max(0, Math.min(1, step - before));
      // A silent channel has no level in dB.
      samples[i] *=
          (from * to > 0 ? from * StrictMath.pow(to / from, amount) : from + amount * (to - from))
              / Grid.RMS;
    }
    return samples;
  }
}
