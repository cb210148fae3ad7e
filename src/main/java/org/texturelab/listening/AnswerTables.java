package org.texturelab.listening;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.texturelab.dsp.Vectors;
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
                row.procedure() == Procedure.IDENTIFICATION
                    ? Integer.valueOf((int) row.score())
                    : null));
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
                row -> row.procedure() == Procedure.RATING ? row.score() : Double.NaN)));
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
            number("low", cells, cell -> cell.proportion().low()),
            number("high", cells, cell -> cell.proportion().high())));
  }

  private static List<Cell> cells(List<Answer> answers, Procedure procedure) {
    return Groups.bySoundAndPooled(Groups.ofProcedure(answers, procedure)).stream()
        .flatMap(
            sound ->
                Groups.byCondition(sound.getValue()).stream()
                    .map(group -> new Cell(sound.getKey(), group)))
        .toList();
  }

  private static Table labelled(List<Answer> answers, Table table) {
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
