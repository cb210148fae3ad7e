package org.texturelab.synthesis;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.Statistic;

/**
 * What to synthesize, and how: {@code SynthesisOptions.seconds(8).seed(2)}. Each change returns new
 * options.
 */
public final class SynthesisOptions {
  private static final double SHORTEST_SECONDS = 0.01;

  /** Written only while new options are being made. */
  static final class Values {
    double seconds;
    long seed = 1;
    int threads = Workers.defaultThreads();
    double targetSnr = 30;
    int maxEvaluations = 300;
    @Nullable Set<Statistic> classes;

    private Values copy() {
      var copy = new Values();
      copy.seconds = seconds;
      copy.seed = seed;
      copy.threads = threads;
      copy.targetSnr = targetSnr;
      copy.maxEvaluations = maxEvaluations;
      copy.classes = classes;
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
        "The duration in seconds", seconds, SHORTEST_SECONDS, Limits.MAX_OUTPUT_SECONDS);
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

  /** Work ends when every class has this SNR in dB, and their mean 5 more. The default is 30. */
  public SynthesisOptions targetSnr(double decibels) {
    Require.between("The target SNR in dB", decibels, 0, 60);
    return with(v -> v.targetSnr = decibels);
  }

  /** The limit on effort: how often the whole sound may be measured. The default is 300. */
  public SynthesisOptions maxEvaluations(int count) {
    Require.between("The limit on evaluations", count, 1, 100_000);
    return with(v -> v.maxEvaluations = count);
  }

  /** Imposes these classes of statistics alone. */
  public SynthesisOptions only(Set<Statistic> classes) {
    if (classes.isEmpty()) {
      throw new TextureLabException(
          "Name at least one class of statistics, such as Statistic.POWER.");
    }
    return with(v -> v.classes = EnumSet.copyOf(classes));
  }

  private SynthesisOptions with(Consumer<Values> change) {
    Values changed = values.copy();
    change.accept(changed);
    return new SynthesisOptions(changed);
  }

  @Override
  public String toString() {
    return Numbers.brief(values.seconds) + " s with seed " + values.seed;
  }
}
