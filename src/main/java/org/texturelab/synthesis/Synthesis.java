package org.texturelab.synthesis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.texturelab.cochlea.Grid;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.Workers;
import org.texturelab.runtime.internal.remedies.Remedy;
import org.texturelab.runtime.internal.threads.Interruptible;
import org.texturelab.sound.Sound;
import org.texturelab.sound.internal.writing.Spool;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.RunLog;

/** A new sound, and the report on how well it matches its texture. */
public final class Synthesis {
  /** A sound of more samples than this, and more seconds than the next, is made in blocks. */
  private static final int LONGEST_LOOP = 500_000;

  private static final double LEAST_CHAINED_SECONDS = 10;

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
      note(name, result.convergence);
      return result;
    }
  }

  private static void note(String name, Convergence convergence) {
    if (!convergence.converged()) {
      Host.current()
          .note(
              "Synthesis of "
                  + name
                  + ". "
                  + convergence
                  + Remedy.of(". More evaluations, a", ". A")
                  + " longer output, another seed or a steadier excerpt may do better.");
    }
  }

  /**
   * Synthesizes a target to a file, in bounded memory.
   *
   * @hidden internal
   */
  public static Convergence write(Target target, SynthesisOptions options, Path file) {
    if (!isInBlocks(target, options)) {
      Synthesis result = of(target, options);
      result.sound.save(file);
      return result.convergence;
    }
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
      var chain = Chain.looping(target, options, progress);
      chain.forEachRemaining(
          block ->
              spool.add(
                  IntStream.range(0, block.channelCount())
                      .mapToObj(channel -> block.channel(channel).samples())
                      .toArray(double[][]::new)));
      spool.save();
      note(name, chain.convergence());
      return chain.convergence();
    }
  }

  /**
   * The blocks of a synthesis, each made when it is asked for.
   *
   * @hidden internal
   */
  public static Stream<Sound> blocks(Target target, SynthesisOptions options) {
    if (!isInBlocks(target, options)) {
      return Stream.of(options).map(each -> of(target, each).sound);
    }
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(
            Chain.looping(target, options, Progress.unseen()), Spliterator.ORDERED),
        false);
  }

  /** Other options than these take one loop, as long as the sound may be held in memory. */
  private static boolean isInBlocks(Target target, SynthesisOptions options) {
    double seconds = options.seconds();
    return seconds > Limits.MAX_OUTPUT_SECONDS
        || (seconds > LEAST_CHAINED_SECONDS
            && seconds * target.statistics().settings().sampleRate() > LONGEST_LOOP
            && options.values.method == SynthesisMethod.JOINT
            && options.values.start == null
            && !options.values.snapshots);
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
    if (isInBlocks(target, options)) {
      var chain = Chain.looping(target, options, progress);
      var blocks = new ArrayList<Sound>();
      chain.forEachRemaining(blocks::add);
      Sound whole = Sound.join(blocks.toArray(Sound[]::new)).named(blocks.get(0).name());
      return new Synthesis(whole, chain.convergence(), List.of());
    }
    Target supplied = supplied(target, options);
    return onTeam(supplied, options, workers -> run(supplied, options, progress, workers));
  }

  /**
   * The target as the options want it: with the functions that they name, and with its balance or
   * without.
   */
  static Target supplied(Target target, SynthesisOptions options) {
    options.values.method.requireFit(target);
    Target supplied =
        target.eachChannel(
            channel -> channel.restated(channel.statistics().supplied(options.choice().named())));
    return target.stereo().isPresent() && options.values.removed.contains(Statistic.BALANCE)
        ? supplied.withBalance(new double[target.statistics().bands()])
        : supplied;
  }

  static <T> T onTeam(Target target, SynthesisOptions options, Function<Workers, T> work) {
    return target.statistics().custom().isEmpty()
        ? Interruptible.onTeam(options.values.threads, work)
        : Interruptible.call(options.values.threads, work);
  }

  private static Synthesis run(
      Target target, SynthesisOptions options, Progress progress, Workers workers) {
    Problem problem = options.problem(target, workers);
    Grid grid = problem.grid();
    int rate = grid.settings().sampleRate();
    String name = "synthetic " + target.statistics().name();
    double[] levels = target.levels();
    Function<double[], Sound> toSound =
        spectrum -> Sound.of(grid.signal(spectrum, levels[0]), rate).named(name);
    var log =
        new RunLog(
            problem,
            progress.part(0, 1.0 / levels.length),
            Optional.of(toSound).filter(f -> options.values.snapshots));
    Part left = Part.solve(problem, target.events(), options, log, workers);
    var parts = new ArrayList<>(List.of(left));
    if (target.stereo().isPresent()) {
      parts.add(
          left.copied(target, options)
              .orElseGet(
                  () -> {
                    Problem right = left.rightProblem(target, options, workers);
                    return Part.solve(
                        right,
                        target.asStereo().right().events(),
                        options,
                        new RunLog(right, progress.part(0.5, 1), Optional.empty()),
                        workers);
                  }));
    }
    double[][] channels = new double[levels.length][];
    Arrays.setAll(channels, channel -> grid.signal(parts.get(channel).spectrum(), levels[channel]));
    return new Synthesis(Sound.of(channels, rate).named(name), Part.report(parts), log.snapshots());
  }

  /**
   * The sound, at the model's rate and with the texture's level and channels. It loops without a
   * seam.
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
