package org.texturelab.listening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.plot.AxisScale;
import org.texturelab.sound.SampleFormat;
import org.texturelab.sound.Sound;
import org.texturelab.table.Csv;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.SciPy;
import tech.tablesaw.api.Table;

class OwnTrialsTest {
  private static final Sound BEEP = Sound.tone(400, 0.02, 8000).gain(-20);
  private static final double THRESHOLD = -11;

  @TempDir Path folder;

  private static ListeningTest ladder() {
    var test = ListeningTest.trials("Which?", "First", "Second");
    for (int level = 0; level >= -22; level -= 2) {
      test = test.add(level + " dB", "First", BEEP).add(level + " dB", "Second", BEEP);
    }
    return test;
  }

  /** A logistic listener, who is right on 70.7% of the trials at the threshold. */
  private static Map<String, Double> listener() {
    double height = (Math.sqrt(0.5) - 0.5) / 0.49;
    return IntStream.rangeClosed(-22, 0)
        .boxed()
        .collect(
            Collectors.toMap(
                level -> level + " dB",
                level ->
                    0.5
                        + 0.49
                            / (1 + (1 - height) / height * Math.exp((THRESHOLD - level) / 1.5))));
  }

  @Test
  @OnlyInAFullBuild
  void theIntervalsOfTheStaircaseAndOfTheFitCoverAKnownThreshold() {
    ListeningTest test = ladder().staircase(60);
    int[] covered = new int[2];
    double[] errors = new double[2];
    for (int seed = 1; seed <= 200; seed++) {
      Answers answers = Answers.simulated(test, 8, listener(), seed);
      List<Estimate> found =
          List.of(
              answers.staircase(AxisScale.LINEAR).threshold(),
              answers.psychometric(0.5, AxisScale.LINEAR).threshold(Math.sqrt(0.5)));
      for (int i = 0; i < 2; i++) {
        covered[i] += found.get(i).low() <= THRESHOLD && THRESHOLD <= found.get(i).high() ? 1 : 0;
        errors[i] += (found.get(i).value() - THRESHOLD) / 200;
      }
    }
    System.out.println(
        "Covered "
            + Arrays.toString(covered)
            + " of 200, with mean errors of "
            + Arrays.toString(errors));
    assertThat(errors).containsExactly(new double[2], within(0.5));
    assertThat(Arrays.stream(covered)).allMatch(count -> count >= 180 && count <= 198);
  }

  private Answers load(String... rows) throws IOException {
    var text =
        new StringBuilder(
            "test,design,listener,trial,trials,sound,condition,other,answer,correct,right,role\n");
    int trial = 0;
    for (String row :
        rows) { // a listener, a count, a condition, the answer, the right one and the role
      String[] f = row.split(",", -1);
      for (int i = 0; i < Integer.parseInt(f[1]); i++) {
        text.append(
            "t,trials,%s,%d,999,s,%s,,%s,%d,%s,%s\n"
                .formatted(f[0], ++trial, f[2], f[3], f[3].equals(f[4]) ? 1 : 0, f[4], f[5]));
      }
    }
    try (var unused = new RecordingHost()) {
      return Answers.load(Files.writeString(folder.resolve("a.csv"), text));
    }
  }

  @Test
  void dPrimeAgreesWithSciPyAndSharesItsFalseAlarms() throws IOException {
    Answers answers =
        load(
            "a,15,2 dB,Yes,Yes,test",
            "a,5,2 dB,No,Yes,test",
            "a,10,10 dB,Yes,Yes,test",
            "a,4,none,Yes,No,test",
            "a,26,none,No,No,test",
            "a,9,practice,No,Yes,practice");
    Table table = answers.dPrimes();
    assertThat(table.stringColumn("condition").asList()).containsExactly("none", "2 dB", "10 dB");
    assertThat(table.doubleColumn("d_prime").asDoubleArray())
        .containsExactly(
            SciPy.eval(
                "stats.norm.ppf([25.5 / 31, 15.5 / 21, 10.5 / 11]) - stats.norm.ppf(4.5 / 31)"),
            within(1e-9));
    assertThat(answers.confusions().intColumn("count").asList()).containsExactly(26, 4, 5, 25);
  }

  @Test
  void listenersWhoDifferWidenAnInterval() throws IOException {
    Table alike =
        load(
                "a,25,x,Yes,Yes,test",
                "a,25,x,No,Yes,test",
                "b,25,x,Yes,Yes,test",
                "b,25,x,No,Yes,test")
            .proportions();
    Table apart =
        load("a,45,x,Yes,Yes,test", "a,5,x,No,Yes,test", "b,5,x,Yes,Yes,test", "b,45,x,No,Yes,test")
            .proportions();
    assertThat(alike.doubleColumn("low").getDouble(0)).isEqualTo(new Proportion(50, 100).low());
    assertThat(apart.doubleColumn("low").getDouble(0)).isEqualTo(0.1);
  }

  @Test
  void screeningLeavesOutWhoFailedACheck() throws IOException {
    Answers answers =
        load(
            "a,5,h,Yes,Yes,headphones",
            "a,1,h,No,Yes,headphones",
            "a,2,c,Yes,Yes,catch",
            "b,4,h,Yes,Yes,headphones",
            "b,2,h,No,Yes,headphones",
            "c,1,c,No,Yes,catch",
            "c,1,c,Yes,Yes,catch");
    assertThat(answers.screened(0.8).listeners()).containsExactly("a");
    assertThat(answers.screened(0.5).listeners()).containsExactly("a", "c");
  }

  @Test
  void simulatedAnswersSaveLoadAndSaySo() {
    ListeningTest test =
        ladder().staircase(40).headphoneCheck().practice("First", BEEP).catchTrial("Second", BEEP);
    Answers made = Answers.simulated(test, 3, listener(), 1);
    Csv.save(made.table(), folder.resolve("a.csv"));
    Answers answers = Answers.load(folder).finished().screened(1);
    assertThat(Csv.text(answers.table()))
        .isEqualTo(Csv.text(made.table()))
        .hasLineCount(1 + 3 * 48);
    Staircase staircase = answers.staircase(AxisScale.LINEAR);
    assertThat(
            List.of(
                answers.figure(),
                answers.confusionFigure(),
                staircase.figure(),
                answers.psychometric(0.5, AxisScale.LINEAR).figure()))
        .allMatch(figure -> figure.title("Mine").toSvg().contains("SIMULATED"));
    assertThat(List.of(answers.dPrimes(), answers.confusions(), staircase.table()))
        .allMatch(table -> table.containsColumn("source"));
    assertThat(
            Answers.simulated(ladder().subset(5), 1, listener(), 1)
                .table()
                .stringColumn("sound")
                .asList())
        .hasSize(5)
        .doesNotHaveDuplicates();
  }

  @Test
  void aSoundReachesThePageAsItIs() {
    Sound quiet = Sound.of(new double[][] {BEEP.gain(-50).samples(), BEEP.samples()}, 8000);
    assertThat(ListeningTest.trials("?", "a", "b").add("c", "a", quiet).toHtml())
        .contains(Base64.getEncoder().encodeToString(quiet.toWav(SampleFormat.PCM_24)));
  }

  @Test
  void mistakesAreRefused() {
    assertThatThrownBy(() -> ListeningTest.trials("?", "a", "a"))
        .hasMessageContaining("all different");
    assertThatThrownBy(() -> ladder().add("c", "Third", BEEP))
        .hasMessageContaining("[First, Second]");
    assertThatThrownBy(() -> ladder().add("c", "First", BEEP.excerpt(0, 0.01)))
        .hasMessageContaining("20 ms");
    assertThatThrownBy(() -> ladder().add("c", "First", BEEP.gain(30)))
        .hasMessageContaining("peaks at 3.16");
    assertThatThrownBy(() -> ladder().add(BEEP, BEEP)).hasMessageContaining("add(condition, right");
    assertThatThrownBy(() -> ListeningTest.ratings().staircase(5))
        .hasMessageContaining("ListeningTest.trials");
  }
}
