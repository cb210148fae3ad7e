package org.texturelab.listening;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texturelab.runtime.TextureLabException;

/**
 * One row of a listener's file. Text that the design does not use is empty.
 *
 * @param score the rating; or 1 if {@code condition} was chosen or the answer was right, and else 0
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
    double score,
    Details details) {
  /**
   * What older files lack.
   *
   * @param right the right answer, or empty
   * @param order the names of the sounds as they were played
   * @param seconds from the start of the first sound to the answer, or NaN
   * @param replays or NaN
   */
  record Details(String right, Trial.Role role, String order, double seconds, double replays) {}

  /** Starts the id of a test whose answers were made up, so that a saved copy still says so. */
  static final String SIMULATED = "simulated-";

  private static final Pattern NUMBER = Pattern.compile("-?\\d*\\.?\\d+([eE]-?\\d+)?");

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

  /** The first number in the condition's name: −6 for "-6 dB". */
  double level() {
    Matcher number = NUMBER.matcher(condition.replace('−', '-'));
    if (!number.find()) {
      throw new TextureLabException(
          "The condition \""
              + condition
              + "\" has no level. Put a number in each one's name, as in \"40 ms\".");
    }
    return Double.parseDouble(number.group());
  }

  boolean hasLevel() {
    return NUMBER.matcher(condition).find();
  }
}
