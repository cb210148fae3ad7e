package org.texturelab.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.texturelab.listening.Answers;
import tech.tablesaw.api.Table;

/** Answers that the release's page saved open whole. The expected rows are those of the files. */
class ReleasedAnswersTest {
  private static final String COLUMNS =
      "test design listener trial trials sound condition other answer correct";

  @Test
  void everyFieldOfEachDesignIsRead() {
    var answers = Answers.load(ReleasedFiles.path("answers"));

    assertThat(answers.problems()).singleElement().asString().contains("3 different tests");
    Table table = answers.table();
    assertThat(
            Stream.iterate(0, row -> row + 1).limit(table.rowCount()).map(row -> text(table, row)))
        .containsExactlyInAnyOrder(
            "tf6e15227|choice|s2|1|2|drizzle|all|lower|all|",
            "tf6e15227|choice|s2|2|2|drizzle|all|higher|higher|",
            "t13888aed|identification|s4|1|3|tone 2|original||tone 2|1",
            "t13888aed|identification|s4|2|3|tone 1|original||tone 1|1",
            "t13888aed|identification|s4|3|3|tone 1|misleading||tone 3|0",
            "t5d6a5357|rating|@s1|1|2|drizzle|original||6.1|",
            "t5d6a5357|rating|@s1|1|2|drizzle|marginals||2.1|",
            "t5d6a5357|rating|@s1|1|2|drizzle|=1, \"b\" </script> 風鈴||4.1|",
            "t5d6a5357|rating|@s1|2|2|embers|original||5.1|",
            "t5d6a5357|rating|@s1|2|2|embers|marginals||1.1|",
            "t5d6a5357|rating|@s1|2|2|embers|=1, \"b\" </script> 風鈴||3.1|");
    assertThat(table.doubleColumn("rating").removeMissing().asDoubleArray())
        .containsExactly(6.1, 2.1, 4.1, 5.1, 1.1, 3.1);
  }

  private static String text(Table table, int row) {
    return Stream.of(COLUMNS.split(" "))
        .map(column -> table.getString(row, column))
        .collect(Collectors.joining("|"));
  }
}
