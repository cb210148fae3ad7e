package org.texturelab.synthesis;

import java.util.List;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.Workers;
import org.texturelab.sound.Sound;

/** A new sound, and the report on how well it matches its texture. */
public final class Synthesis {
  private final Sound sound;
  private final Convergence convergence;

  private final List<Sound> snapshots;

  private Synthesis(Sound sound, Convergence convergence, List<Sound> snapshots) {
    this.snapshots = snapshots;
    this.sound = sound;
    this.convergence = convergence;
  }

  /**
   * Synthesizes a target. {@code Texture.synthesize} is the usual way in.
   *
   * @hidden internal
   */
  public static Synthesis of(Target target, SynthesisOptions options) {
    String name = target.statistics().name();
    try (var progress = Progress.start("Synthesizing " + name)) {
      Synthesis result = of(target, options, progress);
      if (!result.convergence.converged()) {
        Host.current()
            .note(
                "Synthesis of "
                    + name
                    + ". "
                    + result.convergence
                    + ". More evaluations, a longer output, another seed or a steadier excerpt may do better.");
      }
      return result;
    }
  }

  /**
   * Synthesizes a target as part of a larger task, which shows the progress and any note.
   *
   * @hidden internal
   */
  public static Synthesis of(Target target, SynthesisOptions options, Progress progress) {
    try (var workers = Workers.of(options.values.threads)) {
      var job = new Job(target, options, workers, progress);
      double[] spectrum = options.values.method.solve(job);
      job.snapshot("end", spectrum);
      return new Synthesis(job.sound(spectrum), job.report(spectrum), job.snapshots());
    }
  }

  /** The sound: mono, at the model's rate and the texture's level. It loops without a seam. */
  public Sound sound() {
    return sound;
  }

  /** How well the sound's statistics match the texture's. */
  public Convergence convergence() {
    return convergence;
  }

  /** The sound along the way, each named for its moment, if the options asked for snapshots. */
  public List<Sound> snapshots() {
    return snapshots;
  }

  @Override
  public String toString() {
    return sound + ". " + convergence;
  }
}
