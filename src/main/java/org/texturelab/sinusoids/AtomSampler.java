package org.texturelab.sinusoids;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.runtime.CancelledException;

/** Draws atoms one parameter after another, each by the inverse of a conditional CDF. */
final class AtomSampler {
  /** An atom as the step that each of its parameters lies in. */
  private static final class Steps {
    int frequency;
    int time;
    int amplitude;
    int duration;
    int centroid;

    /** The condition that every atom meets. */
    long nothing() {
      return 0;
    }

    long semitone() {
      return AtomParameter.cellOf(frequency);
    }

    long chroma() {
      return Math.floorMod(semitone(), 12);
    }

    long semitoneAndTime() {
      return (semitone() << 32) + AtomParameter.cellOf(time);
    }

    long semitoneAndLoudness() {
      return (semitone() << 32) + loudness();
    }

    long loudness() {
      return AtomParameter.cellOf(amplitude);
    }
  }

  /**
   * An inverse CDF, sampled in strata: each of its n quantiles comes once in n draws, in random
   * order. A few loud atoms carry most of a note, and independent draws would miss each of them
   * more than a third of the time.
   */
  private static final class Quantiles {
    private final int[] steps;
    private int left;

    Quantiles(IntStream values) {
      steps = values.sorted().toArray();
    }

    int draw(SeededRandom random) {
      left = left == 0 ? steps.length : left;
      int chosen = random.nextInt(left--);
      int step = steps[chosen];
      steps[chosen] = steps[left];
      steps[left] = step;
      return step;
    }
  }

  /** One parameter's distribution under each value of a condition. */
  private static final class Conditional {
    private final ToLongFunction<Steps> condition;
    private final Map<Long, Quantiles> quantiles = new HashMap<>();

    Conditional(List<Steps> source, ToIntFunction<Steps> value, ToLongFunction<Steps> condition) {
      this.condition = condition;
      source.stream()
          .collect(Collectors.groupingBy(condition::applyAsLong))
          .forEach(
              (key, group) -> quantiles.put(key, new Quantiles(group.stream().mapToInt(value))));
    }

    /** Every condition was itself drawn from the source, so some atom there meets it. */
    int draw(Steps given, SeededRandom random) {
      return Objects.requireNonNull(quantiles.get(condition.applyAsLong(given))).draw(random);
    }
  }

  private final Conditional frequency;
  private final Conditional time;
  private final Conditional amplitude;
  private final Conditional duration;
  private final Conditional centroid;
  private final SeededRandom random;

  private AtomSampler(List<Atom> atoms, DrawOptions options) {
    List<Steps> source = atoms.stream().map(AtomSampler::steps).toList();
    ToLongFunction<Steps> forTime =
        options.keeps(Dependency.TIME_GIVEN_CHROMA) ? Steps::chroma : Steps::nothing;
    ToLongFunction<Steps> forAmplitude =
        options.keeps(Dependency.AMPLITUDE_GIVEN_FREQUENCY)
                || options.keeps(Dependency.DURATION_GIVEN_AMPLITUDE_AND_FREQUENCY)
            ? Steps::semitone
            : Steps::nothing;
    if (options.keeps(Dependency.AMPLITUDE_GIVEN_TIME_AND_FREQUENCY)) {
      forTime = Steps::semitone;
      forAmplitude = Steps::semitoneAndTime;
    }
    ToLongFunction<Steps> forDuration =
        options.keeps(Dependency.DURATION_GIVEN_FREQUENCY) ? Steps::semitone : Steps::nothing;
    if (options.keeps(Dependency.DURATION_GIVEN_AMPLITUDE_AND_FREQUENCY)) {
      forDuration = Steps::semitoneAndLoudness;
    }
    ToLongFunction<Steps> forCentroid =
        options.keeps(Dependency.CENTROID_GIVEN_AMPLITUDE) ? Steps::loudness : Steps::nothing;
    frequency = new Conditional(source, steps -> steps.frequency, Steps::nothing);
    time = new Conditional(source, steps -> steps.time, forTime);
    amplitude = new Conditional(source, steps -> steps.amplitude, forAmplitude);
    duration = new Conditional(source, steps -> steps.duration, forDuration);
    centroid = new Conditional(source, steps -> steps.centroid, forCentroid);
    random = options.random();
  }

  /** Atoms as dense as the source's, for a sound this many times as long. */
  static List<Atom> draw(List<Atom> source, double stretch, DrawOptions options) {
    var sampler = new AtomSampler(source, options);
    var drawn = new ArrayList<Atom>();
    for (long left = Math.round(source.size() * stretch); left > 0; left--) {
      CancelledException.throwIfInterrupted();
      drawn.add(sampler.next(stretch));
    }
    return drawn;
  }

  private Atom next(double stretch) {
    var steps = new Steps();
    steps.frequency = frequency.draw(steps, random);
    steps.time = time.draw(steps, random);
    steps.amplitude = amplitude.draw(steps, random);
    steps.duration = duration.draw(steps, random);
    steps.centroid = centroid.draw(steps, random);
    return new Atom(
        stretch * Math.abs(within(AtomParameter.TIME, steps.time)),
        within(AtomParameter.DURATION, steps.duration),
        within(AtomParameter.FREQUENCY, steps.frequency),
        Decibels.toAmplitude(within(AtomParameter.AMPLITUDE, steps.amplitude)),
        Math.max(0, Math.min(1, within(AtomParameter.CENTROID, steps.centroid))));
  }

  private double within(AtomParameter parameter, int step) {
    return parameter.valueAt((step + random.uniform()) / AtomParameter.STEPS_PER_CELL);
  }

  private static Steps steps(Atom atom) {
    var steps = new Steps();
    steps.frequency = AtomParameter.FREQUENCY.step(atom);
    steps.time = AtomParameter.TIME.step(atom);
    steps.amplitude = AtomParameter.AMPLITUDE.step(atom);
    steps.duration = AtomParameter.DURATION.step(atom);
    steps.centroid = AtomParameter.CENTROID.step(atom);
    return steps;
  }
}
