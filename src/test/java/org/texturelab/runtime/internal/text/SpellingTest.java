package org.texturelab.runtime.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  private static final List<String> KNOWN =
      List.of("synthesize", "synthesizer", "rain", "sound", "x", "of");

  @ParameterizedTest
  @CsvSource({
    "synthesise, synthesize",
    "sinthesise, synthesize",
    "rian, rain",
    "RAIN, rain",
    "sond, sound",
    "sounds, sound",
    "X, x"
  })
  void findsTheNearestName(String typed, String meant) {
    assertThat(Spelling.closest(typed, KNOWN)).contains(meant);
  }

  @ParameterizedTest
  @CsvSource({"wind", "y", "if", "analyze", "rain", "''"})
  void givesNothingWhenNoOtherNameIsNear(String typed) {
    assertThat(Spelling.closest(typed, KNOWN)).isEmpty();
  }

  @Test
  void aTieDoesNotDependOnTheOrderOfTheNames() {
    assertThat(Spelling.closest("take3", List.of("take2", "take1"))).contains("take1");
    assertThat(Spelling.closest("take3", List.of("take1", "take2"))).contains("take1");
  }
}
