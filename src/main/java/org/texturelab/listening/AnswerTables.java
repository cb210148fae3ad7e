package org.texturelab.listening;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texturelab.dsp.Vectors;
import org.texturelab.explore.internal.counts.Confusions;
import org.texturelab.runtime.TextureLabException;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Answers as tables. Simulated ones say so in the name, and in a column that a CSV file keeps. */
final class AnswerTables {
  /** The answers for one sound, or for all, in one condition. */
  private record Cell(String sound, List<Answer> answers) {
    Answer first() {
      return answers.get(0);
    }

    Box box() {
      return Box.of(Groups.scores(answers));
    }

    Proportion proportion() {
      return Proportion.of(answers);
    }
  }

  private AnswerTables() {}

  static Table rows(List<Answer> rows) {
    var correct = IntColumn.create("correct");
    rows.forEach(
        row ->
            correct.append(
                row.details().right().isEmpty() ? null : Integer.valueOf((int) row.score())));
    return labelled(
        rows,
        Table.create(
            "Answers",
            text("test", rows, Answer::test),
            text("design", rows, row -> row.procedure().key),
            text("listener", rows, Answer::listener),
            whole("trial", rows, Answer::trial),
            whole("trials", rows, Answer::trials),
            text("sound", rows, Answer::sound),
            text("condition", rows, Answer::condition),
            text("other", rows, Answer::other),
            text("answer", rows, Answer::answer),
            correct,
            number(
                "rating",
                rows,
                row -> row.procedure() == Procedure.RATING ? row.score() : Double.NaN),
            text("right", rows, row -> row.details().right()),
            text("role", rows, row -> row.details().role().key()),
            text("order", rows, row -> row.details().order()),
            number("response_s", rows, row -> row.details().seconds()),
            number("replays", rows, row -> row.details().replays())));
  }

  static Table ratings(List<Answer> answers) {
    List<Cell> cells = cells(answers, Procedure.RATING);
    return labelled(
        answers,
        Table.create(
            "Ratings",
            text("sound", cells, Cell::sound),
            text("condition", cells, cell -> cell.first().condition()),
            whole("answers", cells, cell -> cell.answers.size()),
            number("mean", cells, cell -> Vectors.mean(Groups.scores(cell.answers))),
            number("lower quartile", cells, cell -> cell.box().lowerQuartile()),
            number("median", cells, cell -> cell.box().median()),
            number("upper quartile", cells, cell -> cell.box().upperQuartile())));
  }

  static Table proportions(List<Answer> answers) {
    var cells = new ArrayList<>(cells(answers, Procedure.CHOICE));
    cells.addAll(cells(answers, Procedure.IDENTIFICATION));
    cells.addAll(cells(answers, Procedure.TRIALS));
    return labelled(
        answers,
        Table.create(
            "Proportions with 95% intervals",
            text("design", cells, cell -> cell.first().procedure().key),
            text("sound", cells, Cell::sound),
            text("condition", cells, cell -> cell.first().condition()),
            text("other", cells, cell -> cell.first().other()),
            whole("count", cells, cell -> cell.proportion().count()),
            whole("answers", cells, cell -> cell.answers.size()),
            number("proportion", cells, cell -> cell.proportion().value()),
            number("low", cells, cell -> Resampling.proportion(cell.answers).low()),
            number("high", cells, cell -> Resampling.proportion(cell.answers).high())));
  }

  /**
   * A condition that has only one right answer is set against all the trials that have the other.
   */
  static Table dPrimes(List<Answer> answers) {
    List<String> rights =
        answers.stream().map(answer -> answer.details().right()).distinct().toList();
    if (rights.size() != 2) {
      throw new TextureLabException(
          "d′ needs trials with two different right answers, but these have "
              + rights
              + ". Use proportions().");
    }
    List<List<Answer>> conditions = Groups.byCondition(answers);
    var estimates = new ArrayList<Estimate>();
    for (List<Answer> own : conditions) {
      Set<String> present =
          own.stream().map(answer -> answer.details().right()).collect(Collectors.toSet());
      List<Answer> both =
          Stream.concat(
                  own.stream(),
                  answers.stream().filter(answer -> !present.contains(answer.details().right())))
              .toList();
      estimates.add(
          Resampling.of(
              both,
              4,
              answer -> 2 * rights.indexOf(answer.details().right()) + (int) answer.score(),
              n -> z(n[1], n[0]) + z(n[3], n[2])));
    }
    return labelled(
        answers,
        Table.create(
            "d′ with 95% intervals",
            text("condition", conditions, own -> own.get(0).condition()),
            whole("answers", conditions, List::size),
            number("d_prime", estimates, Estimate::value),
            number("low", estimates, Estimate::low),
            number("high", estimates, Estimate::high)));
  }

  /** Half an answer is added to each count, which keeps a perfect score finite (Hautus, 1995). */
  private static double z(double right, double wrong) {
    return Resampling.NORMAL.inverseCumulativeProbability((right + 0.5) / (right + wrong + 1));
  }

  static Table confusions(List<Answer> answers) {
    List<String> rights = answers.stream().map(answer -> answer.details().right()).toList();
    List<String> given = answers.stream().map(Answer::answer).toList();
    return labelled(
        answers,
        Confusions.table(
            "right",
            rights,
            "answer",
            given,
            Stream.concat(rights.stream(), given.stream()).distinct().sorted().toList()));
  }

  private static List<Cell> cells(List<Answer> answers, Procedure procedure) {
    return Groups.bySoundAndPooled(Groups.ofProcedure(answers, procedure)).stream()
        .flatMap(
            sound ->
                Groups.byCondition(sound.getValue()).stream()
                    .map(group -> new Cell(sound.getKey(), group)))
        .toList();
  }

  static Table labelled(List<Answer> answers, Table table) {
    if (answers.stream().noneMatch(Answer::isSimulated)) {
      return table;
    }
    return table
        .setName(table.name() + Answers.simulationLabel(answers))
        .addColumns(
            StringColumn.create(
                "source", Collections.nCopies(table.rowCount(), Answers.source(answers))));
  }

  private static <T> StringColumn text(String name, List<T> rows, Function<T, String> value) {
    return StringColumn.create(name, rows.stream().map(value).toList());
  }

  private static <T> IntColumn whole(String name, List<T> rows, ToIntFunction<T> value) {
    return IntColumn.create(name, rows.stream().mapToInt(value).toArray());
  }

  private static <T> DoubleColumn number(String name, List<T> rows, ToDoubleFunction<T> value) {
    return DoubleColumn.create(name, rows.stream().mapToDouble(value).toArray());
  }
}
