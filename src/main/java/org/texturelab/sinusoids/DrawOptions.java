package org.texturelab.sinusoids;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;

/** How to draw new atoms, as in {@code DrawOptions.seed(2).seconds(10)}. Immutable. */
public final class DrawOptions {
  private final long seed;
  private final OptionalDouble seconds;
  private final Set<Dependency> dependencies;

  private DrawOptions(long seed, OptionalDouble seconds, Set<Dependency> dependencies) {
    this.seed = seed;
    this.seconds = seconds;
    this.dependencies = Collections.unmodifiableSet(dependencies);
  }

  /** This seed, the length of the source, and the four dependencies of Jensen's model. */
  public static DrawOptions seed(long seed) {
    return new DrawOptions(
        seed,
        OptionalDouble.empty(),
        EnumSet.of(
            Dependency.AMPLITUDE_GIVEN_FREQUENCY,
            Dependency.DURATION_GIVEN_FREQUENCY,
            Dependency.TIME_GIVEN_CHROMA,
            Dependency.CENTROID_GIVEN_AMPLITUDE));
  }

  /**
   * With this length in seconds. The source's development in time is stretched over it, while atoms
   * keep their durations and their number a second.
   */
  public DrawOptions seconds(double length) {
    Require.positive("The length in seconds", length);
    Require.between("The length in seconds", length, 0, Limits.MAX_OUTPUT_SECONDS);
    return new DrawOptions(seed, OptionalDouble.of(length), dependencies);
  }

  /** Keeping just these dependencies. With none, every parameter is drawn by itself. */
  public DrawOptions only(Dependency... kept) {
    return choosing(List.of(kept)::contains);
  }

  /** Keeping these dependencies too. */
  public DrawOptions with(Dependency... added) {
    return choosing(each -> keeps(each) || List.of(added).contains(each));
  }

  /** Without these dependencies. */
  public DrawOptions without(Dependency... dropped) {
    return choosing(each -> keeps(each) && !List.of(dropped).contains(each));
  }

  private DrawOptions choosing(Predicate<Dependency> wanted) {
    var chosen = EnumSet.allOf(Dependency.class);
    chosen.removeIf(wanted.negate());
    return new DrawOptions(seed, seconds, chosen);
  }

  boolean keeps(Dependency dependency) {
    return dependencies.contains(dependency);
  }

  SeededRandom random() {
    return new SeededRandom(seed, "atoms");
  }

  OptionalDouble length() {
    return seconds;
  }

  @Override
  public String toString() {
    return "Draw "
        + (seconds.isPresent() ? Numbers.brief(seconds.getAsDouble()) + " s " : "")
        + "with seed "
        + seed
        + ", keeping "
        + dependencies;
  }
}
