package org.texturelab.sinusoids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Outside;

/** Pearson's χ² test of drawn atoms against their source, in cells that are worked out here. */
class AtomDrawTest {
  /** The normal deviate that is exceeded once in a thousand. */
  private static final double CRITICAL = 3.09;

  private static final int DRAWS = 4;
  private static final Atoms MADE = made();

  /** Four notes with every dependency: they take turns, and two swell while two fade. */
  private static Atoms made() {
    var random = new SeededRandom(5);
    double[] notes = {220, 330, 440, 1047};
    var atoms = new ArrayList<Atom>();
    for (int i = 0; i < 8000; i++) {
      int note = random.nextInt(4);
      double start = 0.5 * note + random.uniform(0, 2);
      double level = -30 - 6 * note + (note % 2 == 0 ? 5 : -5) * start + random.gaussian();
      atoms.add(
          new Atom(
              start,
              random.uniform(0.1, 0.4) * (1 + start) / (1 + note),
              notes[note] * random.uniform(0.96, 1.04),
              Decibels.toAmplitude(level),
              0.65 + level / 200 + random.uniform(-0.05, 0.05)));
    }
    return Atoms.of(atoms, 4, 8000);
  }

  private static Atoms carnatic() {
    return Atoms.of(Sound.load(Outside.shared("recordings/music/carnatic.wav")));
  }

  private static long semitone(Atom atom) {
    return Math.round(12 * log2(atom.frequency() / 440));
  }

  private static long level(Atom atom) {
    return (long) Math.floor(20 * StrictMath.log10(atom.amplitude()) / 6);
  }

  private static long duration(Atom atom) {
    return Math.round(2 * log2(atom.duration() / 0.02));
  }

  private static long time(Atom atom) {
    return (long) ((atom.start() + 0.005) / 0.5);
  }

  private static long centroid(Atom atom) {
    return Math.round(atom.centroid() / 0.02);
  }

  private static double log2(double x) {
    return StrictMath.log(x) / StrictMath.log(2);
  }

  private static Function<Atom, Object> cells(Dependency dependency) {
    return switch (dependency) {
      case AMPLITUDE_GIVEN_FREQUENCY -> a -> List.of(level(a), semitone(a));
      case DURATION_GIVEN_FREQUENCY -> a -> List.of(duration(a), semitone(a));
      case TIME_GIVEN_CHROMA -> a -> List.of(time(a), Math.floorMod(semitone(a), 12));
      case CENTROID_GIVEN_AMPLITUDE -> a -> List.of(centroid(a), level(a));
      case AMPLITUDE_GIVEN_TIME_AND_FREQUENCY -> a -> List.of(level(a), time(a), semitone(a));
      case DURATION_GIVEN_AMPLITUDE_AND_FREQUENCY ->
          a -> List.of(duration(a), level(a), semitone(a));
    };
  }

  /** The atoms of several draws, since a weak dependency hides in the scatter of one. */
  private static List<Atom> drawn(Atoms source, UnaryOperator<DrawOptions> choice) {
    return IntStream.rangeClosed(1, DRAWS)
        .mapToObj(seed -> source.draw(choice.apply(DrawOptions.seed(seed))).list())
        .flatMap(List::stream)
        .toList();
  }

  /** χ² as a normal deviate (Wilson and Hilferty). Cells that expect under 5 are pooled. */
  private static double misfit(Atoms source, List<Atom> drawn, Function<Atom, Object> cell) {
    var expected =
        source.list().stream().collect(Collectors.groupingBy(cell, Collectors.counting()));
    var seen = drawn.stream().collect(Collectors.groupingBy(cell, Collectors.counting()));
    double restExpected = (double) DRAWS * source.list().size();
    double restSeen = drawn.size();
    double chiSquare = 0;
    int freedom = -1;
    for (var entry : expected.entrySet()) {
      double wanted = (double) DRAWS * entry.getValue();
      if (wanted >= 5) {
        double got = seen.getOrDefault(entry.getKey(), 0L);
        chiSquare += (got - wanted) * (got - wanted) / wanted;
        restExpected -= wanted;
        restSeen -= got;
        freedom++;
      }
    }
    if (restExpected + restSeen > 0) {
      chiSquare += StrictMath.pow(restSeen - restExpected, 2) / Math.max(1, restExpected);
      freedom++;
    }
    double variance = 2.0 / (9 * freedom);
    return (StrictMath.cbrt(chiSquare / freedom) - 1 + variance) / Math.sqrt(variance);
  }

  private static void assertKeptOnlyWhenChosen(Atoms source, Dependency dependency) {
    assertThat(misfit(source, drawn(source, o -> o.with(dependency)), cells(dependency)))
        .as("%s on", dependency)
        .isLessThan(CRITICAL);
    assertThat(misfit(source, drawn(source, o -> o.only(dependency)), cells(dependency)))
        .as("%s alone", dependency)
        .isLessThan(CRITICAL);
    assertThat(misfit(source, drawn(source, o -> o.without(dependency)), cells(dependency)))
        .as("%s off", dependency)
        .isGreaterThan(CRITICAL);
  }

  private static void assertMarginalsKept(Atoms source) {
    List<Function<Atom, Object>> marginals =
        List.of(
            AtomDrawTest::semitone,
            AtomDrawTest::level,
            AtomDrawTest::duration,
            AtomDrawTest::time,
            AtomDrawTest::centroid);
    for (var choice :
        List.<UnaryOperator<DrawOptions>>of(
            o -> o, o -> o.only(), o -> o.with(Dependency.values()))) {
      List<Atom> drawn = drawn(source, choice);
      assertThat(drawn).hasSize(DRAWS * source.list().size());
      marginals.forEach(cell -> assertThat(misfit(source, drawn, cell)).isLessThan(CRITICAL));
    }
  }

  @ParameterizedTest
  @EnumSource(Dependency.class)
  void aDependencyPassesWhenKeptAndFailsWhenTurnedOff(Dependency dependency) {
    assertKeptOnlyWhenChosen(MADE, dependency);
  }

  @Test
  void everyParameterKeepsItsDistributionWhateverTheDependencies() {
    assertMarginalsKept(MADE);
  }

  @Test
  void aRecordingKeepsItsDistributionsAndTheChosenDependencies() {
    Atoms source = carnatic();
    assertMarginalsKept(source);
    for (Dependency dependency : Dependency.values()) {
      assertKeptOnlyWhenChosen(source, dependency);
    }
  }

  /** The 0.9 is a regression bound. */
  @Test
  void aResynthesizedRecordingKeepsItsMeanChroma() {
    Sound sound = Sound.load(Outside.shared("recordings/music/carnatic.wav"));
    var original = Musigram.of(sound);
    var atoms = Atoms.of(sound);
    ToDoubleFunction<Atoms> kept = some -> original.chromaCorrelation(Musigram.of(some.sound()));
    assertThat(kept.applyAsDouble(atoms)).isGreaterThan(0.9);
    // Single draws scatter, and about one in five falls below.
    assertThat(
            IntStream.rangeClosed(1, 10)
                .mapToObj(atoms::draw)
                .mapToDouble(kept)
                .average()
                .orElseThrow())
        .isGreaterThan(0.9);
  }

  @Test
  void stratifiedDrawsNeverLoseARareLoudAtom() {
    var atoms = new ArrayList<>(MADE.where(atom -> atom.start() < 0.1).list());
    atoms.add(new Atom(0, 1, 2000, 0.9, 0.5));
    for (int seed = 1; seed <= 20; seed++) {
      assertThat(Atoms.of(atoms, 1, 8000).draw(seed).where(atom -> atom.amplitude() > 0.8).list())
          .hasSize(1);
    }
  }

  @Test
  void theSeedDecidesTheSound() {
    Atoms few = MADE.where(atom -> atom.start() < 0.1);
    assertThat(few.draw(3).sound()).isEqualTo(few.draw(3).sound());
    assertThat(few.draw(3)).isNotEqualTo(few.draw(4));
  }

  /** The expected values are known in advance; the tolerances are regression bounds. */
  @Test
  void aLongerDrawStretchesTimeAndKeepsDensityAndDurations() {
    Atoms longer = MADE.draw(DrawOptions.seed(1).seconds(12));
    assertThat(longer.seconds()).isEqualTo(12);
    assertThat(longer.list()).hasSize(3 * MADE.list().size());
    assertThat(mean(longer, Atom::start) / mean(MADE, Atom::start)).isCloseTo(3, within(0.05));
    assertThat(mean(longer, Atom::duration) / mean(MADE, Atom::duration))
        .isCloseTo(1, within(0.02));
  }

  private static double mean(Atoms atoms, ToDoubleFunction<Atom> value) {
    return atoms.list().stream().mapToDouble(value).average().orElseThrow();
  }
}
