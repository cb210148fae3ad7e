package org.texturelab.listening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.notebook.Notebook;
import org.texturelab.notebook.Renderers;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.TextVariants;
import tech.tablesaw.api.Table;

class AnswersTest {
  private static final String HEADER =
      "test,design,listener,trial,trials,sound,condition,other,answer,correct\n";
  private static final String FIRST_TRIAL =
      HEADER + "t1,rating,é1,1,2,rain,original,,6.5,\nt1,rating,é1,1,2,rain,'-C1,,3,\n";
  private static final String WHOLE =
      FIRST_TRIAL + "t1,rating,é1,2,2,fire,original,,7,\nt1,rating,é1,2,2,fire,'-C1,,1.5,\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Answers load(Path path) {
    try (var host = new RecordingHost()) {
      Answers answers = Answers.load(path);
      assertThat(host.notes).isEqualTo(answers.problems());
      return answers;
    }
  }

  private static void assertIsWhole(Answers answers) {
    Table table = answers.table();
    assertThat(table.doubleColumn("rating").asDoubleArray()).containsExactly(6.5, 3, 7, 1.5);
    assertThat(table.stringColumn("condition").asList())
        .containsExactly("original", "-C1", "original", "-C1");
    assertThat(answers.listeners()).containsExactly("é1");
  }

  @Test
  void whatSpreadsheetsSaveReadsTheSame() throws IOException {
    String semicolons = WHOLE.replace(',', ';').replace('.', ',');
    String reordered = WHOLE.replaceAll("(?m)^(\\w+),(.*)$", "$2,$1,remark");
    for (String text :
        List.of(
            WHOLE,
            semicolons,
            "sep=;\n" + semicolons + ";;;;\n",
            WHOLE.replace(',', '\t'),
            WHOLE.replaceAll("(\\d)\\.5", "\"$1,5\""),
            reordered,
            WHOLE.replace(",,", ",NA,").replace(",\n", ",NA\n") + "NA,NA,NA\n",
            WHOLE.replaceAll("(?m)^.+$", "\"$0\""),
            semicolons.replaceAll("(?m)^.+$", "\"$0\""),
            WHOLE.replaceAll("(?m)^(.*)rain(.*)$", "\"$1\"\"rain, light\"\"$2\""),
            "Results\n\n" + WHOLE.replace("trial", "TRIAL"),
            FIRST_TRIAL + HEADER + WHOLE.substring(FIRST_TRIAL.length()))) {
      for (byte[] bytes : TextVariants.encodings(text)) {
        Answers answers = load(Files.write(folder.resolve("a.csv"), bytes));
        assertIsWhole(answers);
        assertThat(answers.problems()).isEmpty();
      }
    }
  }

  @Test
  void aListenerMayHaveTheInitialsNa() throws IOException {
    assertThat(load(write("a.csv", WHOLE.replace("é1", "NA"))).listeners()).containsExactly("NA");
  }

  @Test
  void aLegacyCodePageIsReadAndTheGuessIsReported() throws IOException {
    Files.writeString(folder.resolve("a.csv"), WHOLE, Charset.forName("windows-1252"));
    assertIsWhole(load(folder));
    assertThat(load(folder).problems()).singleElement().asString().contains("Windows-1252");
  }

  @Test
  void aListenerCountsOnceWithTheFullestFile() throws IOException {
    write("a.csv", FIRST_TRIAL);
    write("b.csv", WHOLE);
    write("b (1).csv", WHOLE);
    write("c.csv", WHOLE.replace("6.5", "2"));
    Answers answers = load(folder);
    assertIsWhole(answers);
    assertThat(answers.problems())
        .satisfiesExactly(
            line -> assertThat(line).contains("a.csv repeats answers in b.csv"),
            line -> assertThat(line).contains("b (1).csv repeats answers in b.csv"),
            line -> assertThat(line).contains("other answers in c.csv", "two people"));
  }

  @Test
  void rowsPastedTwiceCountOnce() throws IOException {
    Answers answers = load(write("a.csv", WHOLE + WHOLE));
    assertIsWhole(answers);
    assertThat(answers.problems()).singleElement().asString().contains("twice");
  }

  @Test
  void anUnfinishedTestIsReportedAndCanBeLeftOut() throws IOException {
    write("a.csv", WHOLE);
    write("b.csv", FIRST_TRIAL.replace("é1", "p2"));
    Answers answers = load(folder);
    assertThat(answers.problems()).singleElement().asString().contains("p2", "1 of 2", "b.csv");
    assertThat(answers.table().rowCount()).isEqualTo(6);
    assertIsWhole(answers.finished());
    assertIsWhole(answers.without("p2"));
    assertThatThrownBy(() -> answers.without("é1").finished())
        .hasMessageContaining("No listener finished");
  }

  @Test
  void unreadableFilesAreNamedAndTheRestIsRead() throws IOException {
    write("a.csv", WHOLE);
    write("b.csv", "");
    write("c.csv", WHOLE.replace("trials,", "x,"));
    write("d.xlsx", "PK");
    Files.write(folder.resolve("e.csv"), new byte[] {-1, 0, 34, 7, -9});
    write("._a.csv", "hidden");
    write("test.html", "<html>");
    Answers answers = load(folder);
    assertIsWhole(answers);
    assertThat(answers.problems())
        .satisfiesExactly(
            line -> assertThat(line).contains("read b.csv"),
            line -> assertThat(line).contains("c.csv", "lacks trials"),
            line -> assertThat(line).contains("d.xlsx", "as CSV"),
            line -> assertThat(line).contains("e.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"06. Mai", "46148", "0", "NaN", "", "6,5"})
  void aDamagedRatingIsLeftOutAndItsRowNamed(String rating) throws IOException {
    Answers answers = load(write("a.csv", WHOLE.replace("6.5", rating)));
    assertThat(answers.table().doubleColumn("rating").asDoubleArray()).containsExactly(3, 7, 1.5);
    assertThat(answers.problems()).singleElement().asString().contains("a.csv", "row 2");
  }

  @Test
  void nothingToReadIsAnError() {
    assertThatThrownBy(() -> load(folder))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining("no answers");
    assertThatThrownBy(() -> load(folder.resolve("x"))).hasMessageContaining("no such file");
  }

  @Test
  void differentTestsAreReportedAndEachDesignGetsAPanel() throws IOException {
    write("a.csv", WHOLE);
    write("b.csv", HEADER + "t2,choice,p,1,2,rain,a,b,b,\nt2,choice,p,2,2,fire,a,b,a,\n");
    write("c.csv", HEADER + "t3,identification,p,1,1,rain,<b>,,rain,TRUE\n");
    Answers answers = load(folder);
    assertThat(answers.problems()).singleElement().asString().contains("3 different tests");
    assertIsWhole(answers.ofTest("t1"));
    assertThat(answers.proportions().doubleColumn("proportion").asDoubleArray())
        .containsExactly(1, 0, 0.5, 1);
    assertThat(answers.figure().parts()).hasSize(3);
    assertThat(answers.figure().toSvg()).doesNotContain("<b>", "SIMULATED");
    assertThat(Notebook.table(answers).rowCount()).isEqualTo(7);
    assertThat(Renderers.render(answers).bundle()).containsKey("image/png");
  }

  @Test
  void boxesFollowTukey() {
    assertThat(Box.of(new double[] {5, 1, 6, 5.5, 7, 4.5}))
        .isEqualTo(new Box(4.5, 4.625, 5.25, 5.875, 7, List.of(1.0)));
    assertThat(Box.of(new double[] {3})).isEqualTo(new Box(3, 3, 3, 3, 3, List.of()));
  }

  @ParameterizedTest
  @CsvSource({"81, 263", "15, 148", "0, 20", "29, 29"})
  void anIntervalEndsWhereTheScoreTestRejects(int count, int total) {
    var seen = new Proportion(count, total);
    assertThat(seen.low()).isLessThan(seen.high());
    for (double p : new double[] {seen.low(), seen.high()}) {
      assertThat(Math.abs(seen.value() - p))
          .isCloseTo(1.959964 * Math.sqrt(p * (1 - p) / total), within(1e-6));
    }
  }
}
