package org.texturelab.texture;

import org.texturelab.dsp.SeededRandom;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.Require;
import org.texturelab.sound.Sound;
import org.texturelab.synthesis.Synthesis;
import org.texturelab.synthesis.SynthesisOptions;

/**
 * A sound that travels from one texture to another. Statistics describe a steady sound, so the way
 * is cut into steps, each a stretch of a loop of the texture at that point.
 */
final class Morph {
  private static final double SHORTEST_SECONDS = 1;
  private static final double LOOP_SECONDS = 2;
  private static final double FADE_SECONDS = 0.06;
  private static final double SHORTEST_STEP_SECONDS = 0.25;

  /** A step and its fades fit in one loop, so nothing is heard twice. */
  private static final double LONGEST_STEP_SECONDS = 1.9;

  private static final int USUAL_STEPS = 8;

  private final Texture from;
  private final Texture to;
  private final SynthesisOptions options;
  private final int rate;
  private final int steps;
  private final int fade;
  private final double[] samples;

  private Morph(Texture from, Texture to, SynthesisOptions options) {
    this.from = from;
    this.to = to;
    this.options = options;
    double seconds = options.seconds();
    rate = from.settings().sampleRate();
    steps =
        (int)
            Math.max(
                Math.min(USUAL_STEPS, seconds / SHORTEST_STEP_SECONDS),
                Math.ceil(seconds / LONGEST_STEP_SECONDS));
    fade = (int) Math.round(FADE_SECONDS * rate);
    samples = new double[(int) Math.round(seconds * rate)];
  }

  static Sound between(Texture from, Texture to, SynthesisOptions options) {
    from.statistics().requireSameSettings(to.statistics());
    Require.between(
        "A morph's duration in seconds",
        options.seconds(),
        SHORTEST_SECONDS,
        Limits.MAX_OUTPUT_SECONDS);
    String name = from.name() + " to " + to.name();
    try (var progress = Progress.start("Morphing " + name)) {
      return new Morph(from, to, options).render(progress).named(name);
    }
  }

  private Sound render(Progress progress) {
    var seeds = new SeededRandom(options.seed(), "morph");
    int unconverged = 0;
    Loop previous = null;
    for (int step = 0; step < steps; step++) {
      Synthesis synthesis =
          Synthesis.of(
              from.interpolate(to, step / (steps - 1.0)).target(),
              options.lasting(LOOP_SECONDS).seed(seeds.nextLong()),
              progress.part((double) step / steps, (step + 1.0) / steps));
      unconverged += synthesis.convergence().converged() ? 0 : 1;
      Loop loop =
          Loop.of(synthesis.sound(), from.settings())
              .placed(start(step), start(step + 1), previous);
      int alone = start(step);
      if (previous != null) {
        int first = alone - fade / 2;
        alone = first + fade;
        loop = loop.agreeingWith(previous, first, alone);
        System.arraycopy(previous.fadeInto(loop, first, fade), 0, samples, first, fade);
      }
      for (int i = alone; i < start(step + 1); i++) {
        samples[i] = loop.at(i);
      }
      previous = loop;
    }
    if (unconverged > 0) {
      Host.current()
          .note(
              unconverged
                  + " of the morph's "
                  + steps
                  + " steps did not converge. More evaluations or another seed may do better.");
    }
    applyLevel();
    return Sound.of(samples, rate);
  }

  private int start(int step) {
    return (int) ((long) step * samples.length / steps);
  }

  /** The level moves evenly in dB from the middle of the first step to the middle of the last. */
  private void applyLevel() {
    double ratio = to.level() / from.level();
    for (int i = 0; i < samples.length; i++) {
      double amount = ((double) i / samples.length * steps - 0.5) / (steps - 1);
      samples[i] *= from.level() * StrictMath.pow(ratio, Math.max(0, Math.min(1, amount)));
    }
  }
}
