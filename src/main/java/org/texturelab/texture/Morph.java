package org.texturelab.texture;

import java.util.ArrayList;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.Require;
import org.texturelab.sound.Sound;
import org.texturelab.synthesis.Chain;
import org.texturelab.synthesis.SynthesisOptions;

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
          Chain.moving(
              step -> from.interpolate(to, step / (steps - 1.0)).target(),
              steps,
              options,
              progress);
      var blocks = new ArrayList<double[]>();
      chain.forEachRemaining(block -> blocks.add(block.samples()));
      if (!chain.convergence().converged()) {
        Host.current()
            .note(
                "Morph of "
                    + name
                    + ". "
                    + chain.convergence()
                    + ". More evaluations or another seed may do better.");
      }
      double[] samples = Vectors.join(blocks.toArray(double[][]::new));
      // The level moves evenly in dB from the middle of the first step to the middle of the last.
      double ratio = to.level() / from.level();
      for (int i = 0; i < samples.length; i++) {
        double amount = ((double) i / samples.length * steps - 0.5) / (steps - 1);
        samples[i] *=
            from.level() / Grid.RMS * StrictMath.pow(ratio, Math.max(0, Math.min(1, amount)));
      }
      return Sound.of(samples, from.settings().sampleRate()).named(name);
    }
  }
}
