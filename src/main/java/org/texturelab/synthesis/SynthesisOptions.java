package org.texturelab.synthesis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.internal.fast.Precision;
import org.texturelab.dsp.internal.filters.Loudness;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.Workers;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Beat;
import org.texturelab.statistics.Edits;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.internal.events.Events;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.Start;
import org.texturelab.synthesis.internal.problem.Tuning;

/**
 * What to synthesize, and how: {@code SynthesisOptions.seconds(8).seed(2)}. Each change returns new
 * options.
 */
public final class SynthesisOptions {
  private static final double SHORTEST_SECONDS = 0.01;
  private static final int DRAFT_EFFORT = 8;

  /** Written only while new options are being made. */
  static final class Values {
    double seconds;
    long seed = 1;
    int threads = Workers.defaultThreads();
    double targetSnr = 30;
    OptionalInt maxEvaluations = OptionalInt.empty();
    SynthesisMethod method = SynthesisMethod.JOINT;
    Condition condition = Condition.BOTH;
    @Nullable Set<StatisticClass> only;
    Set<StatisticClass> added = Set.of();
    Set<StatisticClass> removed = Set.of();
    @Nullable Sound start;
    boolean snapshots;
    boolean draft;
    OptionalDouble loudness = OptionalDouble.empty();

    private Values copy() {
      var copy = new Values();
      copy.seconds = seconds;
      copy.seed = seed;
      copy.threads = threads;
      copy.targetSnr = targetSnr;
      copy.maxEvaluations = maxEvaluations;
      copy.method = method;
      copy.condition = condition;
      copy.only = only;
      copy.added = added;
      copy.removed = removed;
      copy.start = start;
      copy.snapshots = snapshots;
      copy.draft = draft;
      copy.loudness = loudness;
      return copy;
    }
  }

  final Values values;

  private SynthesisOptions(Values values) {
    this.values = values;
  }

  /** The default options for a sound of this duration. */
  public static SynthesisOptions seconds(double seconds) {
    return new SynthesisOptions(new Values()).lasting(seconds);
  }

  /** The duration in seconds. */
  public double seconds() {
    return values.seconds;
  }

  /** The same options for another duration in seconds. */
  public SynthesisOptions lasting(double seconds) {
    Require.between(
        "The duration in seconds", seconds, SHORTEST_SECONDS, Limits.MAX_STREAM_SECONDS);
    return with(v -> v.seconds = seconds);
  }

  /** The seed. */
  public long seed() {
    return values.seed;
  }

  /** Chooses among the sounds of a texture. The default is 1. One seed gives the same samples. */
  public SynthesisOptions seed(long seed) {
    return with(v -> v.seed = seed);
  }

  /** How many threads to use. The sound does not depend on it. The default is one a processor. */
  public SynthesisOptions threads(int threads) {
    Require.between("The number of threads", threads, 1, Limits.MAX_THREADS);
    return with(v -> v.threads = threads);
  }

  /**
   * Work ends when each of the papers' classes has this SNR in dB, or will not reach it soon. The
   * default is 30.
   */
  public SynthesisOptions targetSnr(double decibels) {
    Require.between("The target SNR in dB", decibels, 0, 60);
    return with(v -> v.targetSnr = decibels);
  }

  /**
   * The limit on effort. By default {@code joint} may measure the sound 300 times, {@code
   * kim-smith} the envelopes 300 times, and {@code mcdermott-simoncelli} may take 60 rounds.
   */
  public SynthesisOptions maxEvaluations(int count) {
    Require.between("The limit on evaluations", count, 1, 100_000);
    return with(v -> v.maxEvaluations = OptionalInt.of(count));
  }

  /**
   * The quickest result that still resembles the source, for sliders and first looks. Its
   * statistics are only near the texture's, and its report says that it is a draft.
   */
  public SynthesisOptions draft() {
    return with(v -> v.draft = true);
  }

  /** Gives the sound this {@link Sound#loudness} in LUFS, in place of the texture's level. */
  public SynthesisOptions atLoudness(double lufs) {
    Loudness.checked(lufs);
    return with(v -> v.loudness = OptionalDouble.of(lufs));
  }

  Sound atItsLoudness(Sound sound) {
    return values.loudness.isPresent() ? sound.atLoudness(values.loudness.getAsDouble()) : sound;
  }

  /** The method. The texture must have been analysed with its kind of envelope. */
  public SynthesisOptions method(SynthesisMethod method) {
    return with(
        v -> {
          v.method = Objects.requireNonNull(method);
          v.condition = Condition.BOTH;
        });
  }

  /** The {@code kim-smith} method, in one of its paper's three conditions. */
  public SynthesisOptions kimSmith(Condition condition) {
    return method(SynthesisMethod.KIM_SMITH)
        .with(v -> v.condition = Objects.requireNonNull(condition));
  }

  /** Imposes these classes of statistics alone. */
  public SynthesisOptions only(Statistic... classes) {
    return only(Set.copyOf(List.of(classes)));
  }

  /** Imposes these classes of statistics alone. */
  public SynthesisOptions only(Set<Statistic> classes) {
    return only(classes.toArray(StatisticClass[]::new));
  }

  /** Imposes these classes alone, ours or your own. */
  public SynthesisOptions only(StatisticClass... classes) {
    if (classes.length == 0) {
      throw ClassChoice.noClass();
    }
    return with(
        v -> {
          v.only = union(Set.of(), classes);
          v.added = Set.of();
          v.removed = Set.of();
        });
  }

  /**
   * Leaves classes out. Leaving out one of the papers' turns our further ones off too, so that it
   * cannot come back through them.
   */
  public SynthesisOptions without(Statistic... classes) {
    return without((StatisticClass[]) classes);
  }

  /** Leaves classes out, ours or your own. Yours stay unless they are named here. */
  public SynthesisOptions without(StatisticClass... classes) {
    return with(v -> v.removed = union(v.removed, classes));
  }

  /** Imposes classes besides the usual ones, such as {@link Statistic#HISTOGRAM}. */
  public SynthesisOptions including(Statistic... classes) {
    return including((StatisticClass[]) classes);
  }

  /** Imposes classes besides the usual ones, ours or your own. */
  public SynthesisOptions including(StatisticClass... classes) {
    return with(
        v -> {
          v.added = union(v.added, classes);
          v.removed =
              v.removed.stream()
                  .filter(s -> !List.of(classes).contains(s))
                  .collect(Collectors.toSet());
        });
  }

  /** Starts from this sound instead of noise. It is cut or repeated to the length. */
  public SynthesisOptions startingFrom(Sound sound) {
    if (sound.rms() == 0) {
      throw new TextureLabException(
          sound.name() + " is silent, so synthesis cannot start from it. Choose another sound.");
    }
    return with(v -> v.start = sound);
  }

  /**
   * Keeps the sound as it was at the start and at doubling intervals, in {@link
   * Synthesis#snapshots}.
   */
  public SynthesisOptions snapshots() {
    return with(v -> v.snapshots = true);
  }

  /** A target with the functions that these options name, and with its balance or without. */
  Target applyTo(Target target) {
    values.method.requireFit(target);
    Target supplied =
        target.eachChannel(
            channel -> channel.restated(channel.statistics().supplied(choice().named())));
    return target.stereo().isPresent() && values.removed.contains(Statistic.BALANCE)
        ? supplied.withBalance(new double[target.statistics().bands()])
        : supplied;
  }

  /** The options for a right channel, with a seed independent of the left channel's. */
  SynthesisOptions forRight() {
    return with(
        v -> {
          v.seed = new SeededRandom(values.seed, "right channel").nextLong();
          v.start = null;
          v.snapshots = false;
        });
  }

  /**
   * What these options ask of a target.
   *
   * @hidden internal
   */
  public Problem problem(Target target, Workers workers) {
    Statistics asked = target.statistics();
    Set<StatisticClass> classes = choice().imposed(asked);
    ModelSettings settings = asked.settings();
    var grid =
        Grid.of(settings, (int) Math.round(values.seconds * settings.sampleRate()), workers)
            .withQuickFrames();
    Optional<Beat> beat = classes.contains(Statistic.RHYTHM) ? asked.beat() : Optional.empty();
    // The states and the events imply every class, and would bring back one that is left out.
    boolean informed =
        values.method == SynthesisMethod.JOINT
            && values.start == null
            && target.fineSpectrum().isPresent()
            && asked.relevant().stream()
                .allMatch(each -> each.isBetweenChannels() || classes.contains(each));
    Start own = target.start();
    // Events keep a beat to the sample. Off a beat, states keep which of them overlap.
    Optional<Events> events =
        target.events().filter(found -> beat.isPresent() || own.states().parts().isEmpty());
    return new Problem(
        grid,
        beat.map(found -> Edits.looped(asked, found, grid)).orElse(asked),
        classes,
        target.residual(),
        // The fine spectrum would bring the subband powers back.
        target.fineSpectrum().filter(fine -> classes.contains(Statistic.POWER)),
        beat,
        informed ? new Start(own.noise(), own.states(), events) : own.plain(),
        Optional.ofNullable(values.start),
        Optional.empty(),
        Optional.empty(),
        values.seed + ((long) own.noise() << 32),
        values.targetSnr,
        values.maxEvaluations.orElse(values.draft ? DRAFT_EFFORT : values.method.defaultEffort),
        values.draft ? Tuning.DRAFT : Tuning.FULL,
        Precision.SINGLE);
  }

  /** Which classes these options impose. */
  ClassChoice choice() {
    return new ClassChoice(values);
  }

  private static Set<StatisticClass> union(Set<StatisticClass> some, StatisticClass... more) {
    return Stream.concat(some.stream(), List.of(more).stream()).collect(Collectors.toSet());
  }

  private SynthesisOptions with(Consumer<Values> change) {
    Values changed = values.copy();
    change.accept(changed);
    return new SynthesisOptions(changed);
  }

  @Override
  public String toString() {
    return Numbers.brief(values.seconds)
        + " s with seed "
        + values.seed
        + ", by the "
        + values.method.key()
        + " method";
  }
}
