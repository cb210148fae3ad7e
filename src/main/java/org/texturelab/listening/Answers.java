package org.texturelab.listening;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.texturelab.plot.AxisScale;
import org.texturelab.plot.CorpusFigures;
import org.texturelab.plot.Figure;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import tech.tablesaw.api.Table;

/**
 * What listeners answered in a listening test. It is immutable, and never empty.
 *
 * <pre>{@code
 * var answers = Answers.load("answers");  // a folder of the listeners' CSV files
 * answers.problems();                     // duplicates, unfinished tests, unreadable files
 * answers.finished().ratings();           // medians and quartiles
 * }</pre>
 */
public final class Answers {
  private final List<Answer> rows;
  private final List<String> problems;

  Answers(List<Answer> rows, List<String> problems) {
    this.rows = List.copyOf(rows);
    this.problems = List.copyOf(problems);
  }

  /** As {@link #load(Path)}. */
  public static Answers load(String folderOrFile) {
    return load(UserFiles.resolve(folderOrFile).toAbsolutePath());
  }

  /**
   * Reads one CSV file, or all in a folder, also after a spreadsheet has saved them again. What is
   * amiss is noted and kept in {@link #problems}. It fails only if no answer can be read.
   */
  public static Answers load(Path folderOrFile) {
    Answers answers = AnswerFolder.read(UserFiles.resolve(folderOrFile));
    answers.problems.forEach(Host.current()::note);
    return answers;
  }

  /**
   * Made-up answers, to try an analysis on. Every table and figure of them is labelled so. The
   * sounds play no part: each answer is the assumed realism of its condition, plus random error.
   *
   * @param realism from 1 to 7 for each condition of the test, by name, "original" included. For
   *     trials of your own, it is instead the chance of a right answer, from 0 to 1
   */
  public static Answers simulated(
      ListeningTest test, int listeners, Map<String, ? extends Number> realism, long seed) {
    Require.between("The number of simulated listeners", listeners, 1, 10_000);
    return new Answers(new SimulatedListeners(test, realism, seed).answers(listeners), List.of());
  }

  /** What was amiss on loading, and what was done about it: a line for each. */
  public List<String> problems() {
    return problems;
  }

  /** The listeners' names, in the order of their files. */
  public List<String> listeners() {
    return rows.stream().map(Answer::listener).distinct().toList();
  }

  /** The ids of the tests that were answered. */
  public List<String> tests() {
    return rows.stream().map(Answer::test).distinct().toList();
  }

  /** Whether any of the answers were simulated. */
  public boolean isSimulated() {
    return rows.stream().anyMatch(Answer::isSimulated);
  }

  /** Only the answers of those who reached the end. */
  public Answers finished() {
    return keeping(
        Groups.of(rows, Answer::sitting).values().stream()
            .filter(Answers::isFinished)
            .flatMap(List::stream),
        "No listener finished the test. Leave out finished() to see what there is.");
  }

  /** Only the answers to the test with this id. */
  public Answers ofTest(String id) {
    return keeping(
        rows.stream().filter(row -> row.test().equals(id)),
        "There are no answers to the test \"" + id + "\". Choose one of " + tests() + ".");
  }

  /**
   * Only the answers of those who passed any headphone check, and had at least this share of any
   * catch trials right, from 0 to 1.
   */
  public Answers screened(double share) {
    Require.between("The share of right catch trials", share, 0, 1);
    return keeping(
        Groups.of(rows, Answer::sitting).values().stream()
            .filter(
                own ->
                    score(own, Trial.Role.HEADPHONES) >= HeadphoneCheck.PASS
                        && score(own, Trial.Role.CATCH) >= share)
            .flatMap(List::stream),
        "No listener passed the checks. See the column role in table().");
  }

  private static double score(List<Answer> answers, Trial.Role role) {
    return answers.stream()
        .filter(answer -> answer.details().role() == role)
        .mapToDouble(Answer::score)
        .average()
        .orElse(1);
  }

  /** Without this listener's answers. */
  public Answers without(String listener) {
    if (!listeners().contains(listener)) {
      throw new TextureLabException(
          "There is no listener \"" + listener + "\". Choose one of " + listeners() + ".");
    }
    return keeping(
        rows.stream().filter(row -> !row.listener().equals(listener)),
        "\"" + listener + "\" is the only listener, so no answers would be left.");
  }

  private Answers keeping(Stream<Answer> some, String ifNone) {
    List<Answer> kept = some.toList();
    if (kept.isEmpty()) {
      throw new TextureLabException(ifNone);
    }
    return new Answers(kept, problems);
  }

  /**
   * A row for each answer: the columns of the files, and {@code rating} as a number from 1 to 7.
   */
  public Table table() {
    return AnswerTables.rows(rows);
  }

  /** The mean, median and quartiles of the ratings, by sound and condition, and for all sounds. */
  public Table ratings() {
    return AnswerTables.ratings(
        analysed(
            row -> row.procedure() == Procedure.RATING,
            "These answers hold no ratings. Call proportions() for them."));
  }

  /**
   * How often {@code condition} was chosen over {@code other}, or the answer was right, from 0 to
   * 1: by sound and condition, and for all sounds. The 95% interval resamples the listeners, and is
   * no narrower than Wilson's.
   */
  public Table proportions() {
    return AnswerTables.proportions(
        analysed(
            row -> row.procedure() != Procedure.RATING,
            "These answers are all ratings. Call ratings() for them."));
  }

  /**
   * By condition, d′ = z(hits) − z(false alarms) with its 95% interval, for trials with two
   * answers. For a choice between two intervals, divide it by √2.
   */
  public Table dPrimes() {
    return AnswerTables.dPrimes(marked());
  }

  /** How often each answer was given for each right one: right, answer and count. */
  public Table confusions() {
    return AnswerTables.confusions(marked());
  }

  /** The {@link #confusions} as a matrix (McDermott and Simoncelli, 2011, Fig. 5). */
  public Figure confusionFigure() {
    return CorpusFigures.confusions(confusions())
        .colourLabel("Share of the row (%)" + simulationLabel(rows))
        .title(toString());
  }

  /**
   * The psychometric function. A condition's level is the first number in its name, as in "40 ms".
   *
   * @param chance the share of right answers at which it starts, such as 0.5 for two answers
   * @param scale of the levels: linear, or log as for durations
   */
  public Psychometric psychometric(double chance, AxisScale scale) {
    return new Psychometric(marked(), chance, scale);
  }

  /** The tracks and thresholds of a staircase, with the levels on a linear or a log scale. */
  public Staircase staircase(AxisScale scale) {
    return new Staircase(
        analysed(
            row -> row.details().role() == Trial.Role.STAIRCASE,
            "These answers are not from a staircase. Call psychometric(chance, scale) for a threshold."),
        scale);
  }

  /** Box plots of ratings (Kim and Smith, Fig. 6), and proportions with their intervals. */
  public Figure figure() {
    return AnswerFigures.of(
        analysed(row -> true, "These answers end before the test itself begins. See table()."));
  }

  private List<Answer> marked() {
    return analysed(
        row -> !row.details().right().isEmpty(),
        "These trials have no right answers. Call ratings() or proportions() for them.");
  }

  /** Practice and checks are left out. */
  private List<Answer> analysed(Predicate<Answer> wanted, String ifNone) {
    return keeping(
            rows.stream().filter(row -> row.details().role().isAnalysed()).filter(wanted), ifNone)
        .rows;
  }

  static long trialsAnswered(List<Answer> sitting) {
    return sitting.stream().mapToInt(Answer::trial).distinct().count();
  }

  static boolean isFinished(List<Answer> sitting) {
    return trialsAnswered(sitting) >= sitting.get(0).trials();
  }

  static String countOfListeners(List<Answer> answers) {
    long count = answers.stream().map(Answer::listener).distinct().count();
    return count + (count == 1 ? " listener" : " listeners");
  }

  /** For answers of which some are simulated. */
  static String source(List<Answer> answers) {
    return answers.stream().allMatch(Answer::isSimulated) ? "simulated" : "partly simulated";
  }

  static String simulationLabel(List<Answer> answers) {
    return answers.stream().anyMatch(Answer::isSimulated)
        ? " (" + source(answers).toUpperCase(Locale.ROOT) + ")"
        : "";
  }

  @Override
  public String toString() {
    return rows.size()
        + (rows.size() == 1 ? " answer from " : " answers from ")
        + countOfListeners(rows)
        + simulationLabel(rows)
        + (problems.isEmpty()
            ? ""
            : "; see problems() for " + problems.size() + " found on loading");
  }
}
