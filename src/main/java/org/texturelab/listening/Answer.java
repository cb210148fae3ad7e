package org.texturelab.listening;

import java.util.List;

/**
 * One row of a listener's file. Text that the design does not use is empty.
 *
 * @param score the rating; or 1 if {@code condition} was chosen or the name was right, and else 0
 */
record Answer(
    String test,
    Procedure procedure,
    String listener,
    int trial,
    int trials,
    String sound,
    String condition,
    String other,
    String answer,
    double score) {
  /** Starts the id of a test whose answers were made up, so that a saved copy still says so. */
  static final String SIMULATED = "simulated-";

  static final double LOWEST_RATING = 1;
  static final double HIGHEST_RATING = 7;

  boolean isSimulated() {
    return test.startsWith(SIMULATED);
  }

  /** Equal for all the answers of one listener to one test. */
  List<String> sitting() {
    return List.of(test, listener);
  }

  /** Equal for two answers of a listener to the same question. */
  List<String> question() {
    return List.of(Integer.toString(trial), sound, condition, other);
  }
}
