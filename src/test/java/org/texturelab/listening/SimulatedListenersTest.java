package org.texturelab.listening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.texturelab.examples.Examples;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.table.Csv;
import tech.tablesaw.api.Table;

class SimulatedListenersTest {
  private static final Sound NOISE = Examples.whiteNoise(1, 1);
  private static final Map<String, Integer> ASSUMED = Map.of("original", 7, "a", 4, "b", 1);

  private static ListeningTest filled(ListeningTest test) {
    return test.seconds(0.2).add(NOISE, NOISE.named("a"), NOISE.named("b"));
  }

  static Stream<ListeningTest> tests() {
    return Stream.of(
        filled(ListeningTest.ratings()),
        filled(ListeningTest.forcedChoice()),
        filled(ListeningTest.identification().decoys("v", "w", "x", "y")));
  }

  @ParameterizedTest
  @MethodSource("tests")
  void everyTableAndFigureSaysSoEvenAfterSaving(ListeningTest test, @TempDir Path folder) {
    Csv.save(Answers.simulated(test, 5, ASSUMED, 1).table(), folder.resolve("a.csv"));
    Answers answers = Answers.load(folder);
    assertThat(answers.problems()).isEmpty();
    assertThat(Csv.text(answers.table()))
        .isEqualTo(Csv.text(Answers.simulated(test, 5, ASSUMED, 1).table()));
    Table summary =
        test.design.procedure == Procedure.RATING ? answers.ratings() : answers.proportions();
    for (Table table : List.of(answers.table(), summary)) {
      assertThat(table.name()).contains("SIMULATED");
      assertThat(table.stringColumn("source").asList()).containsOnly("simulated");
    }
    assertThat(answers.figure().title("Mine").altText()).contains("SIMULATED");
  }

  @Test
  void anotherSeedGivesOtherRatings() {
    ListeningTest test = filled(ListeningTest.ratings());
    assertThat(Csv.text(Answers.simulated(test, 5, ASSUMED, 1).table()))
        .isNotEqualTo(Csv.text(Answers.simulated(test, 5, ASSUMED, 2).table()));
  }

  /**
   * A proportion of 1,000 answers has a standard error of up to 0.016, and 0.05 is three of those.
   * The tolerance on the medians is a regression bound.
   */
  @Test
  void answersFollowWhatWasAssumed() {
    List<ListeningTest> tests = tests().toList();
    assertThat(
            Answers.simulated(tests.get(0), 1000, ASSUMED, 1)
                .ratings()
                .doubleColumn("median")
                .asDoubleArray())
        .containsExactly(new double[] {7, 4, 1}, within(0.15));
    assertThat(
            Answers.simulated(tests.get(1), 1000, Map.of("a", 4, "b", 4), 1)
                .proportions()
                .doubleColumn("proportion")
                .get(0))
        .isCloseTo(0.5, within(0.05));
    assertThat(
            Answers.simulated(tests.get(2), 1000, ASSUMED, 1)
                .proportions()
                .doubleColumn("proportion")
                .asDoubleArray())
        .containsExactly(new double[] {1, 0.6, 0.2}, within(0.05));
  }

  @Test
  void aConditionWithNoAssumptionIsNamed() {
    assertThatThrownBy(
            () -> Answers.simulated(filled(ListeningTest.ratings()), 3, Map.of("a", 4), 1))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining("\"original\"");
  }
}
