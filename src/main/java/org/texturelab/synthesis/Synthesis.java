package org.texturelab.synthesis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.texturelab.dsp.internal.filters.Loudness;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.sound.internal.writing.Spool;

/** A new sound, and the report on how well it matches its texture. */
public final class Synthesis {
  private final Sound sound;
  private final Convergence convergence;

  private final List<Sound> snapshots;

  Synthesis(Sound sound, Convergence convergence, List<Sound> snapshots) {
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
      result.convergence.note("Synthesis of " + name);
      return result;
    }
  }

  /**
   * Synthesizes a target to a file, in bounded memory.
   *
   * @hidden internal
   */
  public static Convergence write(Target target, SynthesisOptions options, Path file) {
    String name = target.statistics().name();
    int rate = target.statistics().settings().sampleRate();
    try (var progress = Progress.start("Synthesizing " + name);
        var spool =
            new Spool(
                file,
                "synthetic " + name,
                rate,
                target.channels().size(),
                Math.round(options.seconds() * rate))) {
      var chain = Chain.of(target, options, progress);
      var loudness = new Loudness(rate, target.channels().size());
      while (chain.hasNext()) {
        Sound block = chain.next();
        double[][] samples =
            IntStream.range(0, block.channelCount())
                .mapToObj(channel -> block.channel(channel).samples())
                .toArray(double[][]::new);
        spool.add(samples);
        loudness.add(samples);
      }
      spool.save(options.values.loudness.stream().map(loudness::gainTo).findFirst().orElse(0));
      chain.convergence().note("Synthesis of " + name);
      return chain.convergence();
    }
  }

  /**
   * The blocks of a synthesis, each made when it is asked for.
   *
   * @hidden internal
   */
  public static Stream<Sound> blocks(Target target, SynthesisOptions options) {
    if (options.values.loudness.isPresent()) {
      throw new TextureLabException(
          "A loudness is that of a whole sound, so blocks cannot have one. Give each block one gain.");
    }
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(
            Chain.of(target, options, Progress.unseen()), Spliterator.ORDERED),
        false);
  }

  /**
   * Synthesizes a target as part of a larger task, which shows the progress and any note.
   *
   * @hidden internal
   */
  public static Synthesis of(Target target, SynthesisOptions options, Progress progress) {
    if (options.seconds() > Limits.MAX_OUTPUT_SECONDS) {
      throw new TextureLabException(
          "The duration in seconds must be from 0.01 to "
              + Numbers.brief(Limits.MAX_OUTPUT_SECONDS)
              + " for a sound in memory, but is "
              + Numbers.brief(options.seconds())
              + ". Use texture.synthesizeTo(file, options) or texture.blocks(options).");
    }
    var chain = Chain.of(target, options, progress);
    var blocks = new ArrayList<Sound>();
    chain.forEachRemaining(blocks::add);
    Sound whole = Sound.join(blocks.toArray(Sound[]::new)).named(blocks.get(0).name());
    return new Synthesis(
        options.atItsLoudness(whole).asLoop(), chain.convergence(), chain.snapshots());
  }

  /**
   * The sound, at the model's rate and with the texture's level and channels. It loops without a
   * seam, unless its texture changes.
   */
  public Sound sound() {
    return sound;
  }

  /** How well the sound's statistics match the texture's. */
  public Convergence convergence() {
    return convergence;
  }

  /**
   * The sound along the way, each named for its moment, if the options asked for snapshots. In
   * stereo they are of the left channel.
   */
  public List<Sound> snapshots() {
    return snapshots;
  }

  @Override
  public String toString() {
    return sound + ". " + convergence;
  }
}
