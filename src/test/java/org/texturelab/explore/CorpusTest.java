package org.texturelab.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.examples.Examples;
import org.texturelab.notebook.Notebook;
import org.texturelab.plot.Figure;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Progress;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.table.Csv;
import org.texturelab.testing.Outside;
import org.texturelab.testing.RecordingHost;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class CorpusTest {
  private static final ModelSettings SMALL =
      ModelSettings.standard().withSampleRate(8000).withBands(10);
  private static final List<String> KINDS = List.of("rain", "fire", "wind");
  private static final List<Sound> SOUNDS =
      KINDS.stream()
          .flatMap(
              kind ->
                  IntStream.rangeClosed(1, 4)
                      .mapToObj(seed -> Examples.named(kind, 1.5, seed).named(seed + "-" + kind)))
          .toList();
  private static final Corpus CORPUS = Corpus.of(SOUNDS, SMALL).labelled(name -> name.substring(2));

  @TempDir Path folder;

  @Test
  void subfoldersAreLabelsAndBadFilesAreListed() throws IOException {
    SOUNDS.get(0).save(folder.resolve("wet/A.WAV"));
    SOUNDS.get(4).save(folder.resolve("hot/near/b.flac"));
    SOUNDS.get(8).save(folder.resolve("c.wav"));
    for (String hidden :
        List.of(
            "wet/._A.wav",
            ".trash/d.wav",
            "__MACOSX/wet/A.wav",
            "wet/Thumbs.db",
            "wet/notes.txt")) {
      Files.createDirectories(folder.resolve(hidden).getParent());
      Files.writeString(folder.resolve(hidden), "no sound");
    }
    Files.writeString(folder.resolve("wet/broken.wav"), "RIFF");
    Sound.silence(2, 8000).save(folder.resolve("wet/silent.wav"));
    SOUNDS.get(0).excerpt(0, 0.3).save(folder.resolve("wet/short.wav"));
    try (var host = new RecordingHost()) {
      Corpus corpus = Corpus.of(folder, SMALL);
      assertThat(corpus.names()).containsExactly("c", "b", "A");
      assertThat(corpus.labels()).containsExactly("", "hot/near", "wet");
      assertThat(corpus.skipped().keySet())
          .containsExactly("wet/broken.wav", "wet/short.wav", "wet/silent.wav");
      assertThat(host.notes).hasSize(3).last().asString().contains("silent");
      assertThat(host.progress).extracting(Progress.State::task).containsOnly("Measuring 6 sounds");
      assertThat(Host.current()).isSameAs(host);
    }
    assertThatThrownBy(() -> Corpus.of(folder.resolve(".trash/d.wav")))
        .hasMessageContaining("not a folder");
    assertThatThrownBy(() -> Corpus.of(Files.createDirectory(folder.resolve("empty"))))
        .hasMessageContaining("no recording");
  }

  @Test
  void anInterruptEndsTheMeasuringAndRestoresTheHost() {
    Host before = Host.current();
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Corpus.of(SOUNDS, SMALL)).isInstanceOf(CancelledException.class);
    Thread.interrupted();
    assertThat(Host.current()).isSameAs(before);
  }

  @Test
  void theWideTableHoldsTheStatisticsUnderNamesThatRKeeps() {
    Table table = CORPUS.table();
    assertThat(table.columnNames())
        .allMatch(name -> name.matches("[a-z][a-z0-9_.]*"))
        .doesNotHaveDuplicates();
    Statistics third = Statistics.of(SOUNDS.get(2), SMALL);
    assertThat(table.doubleColumn("skew_band_3484hz").getDouble(2))
        .isEqualTo(third.values(Statistic.SKEW)[8]);
    assertThat(CORPUS.only(Statistic.POWER).table().columnCount()).isEqualTo(2 + 9);
    assertThat(CORPUS.table(Statistic.SKEW).doubleColumn("value").getDouble(2 * 9 + 5))
        .isEqualTo(third.values(Statistic.SKEW)[5]);
  }

  @Test
  void itSavesAndLoadsWhole() throws IOException {
    String file = folder.resolve("corpus.json").toString();
    Corpus saved = CORPUS.labelled(name -> "\"風\" " + name).only(Statistic.POWER, Statistic.C1);
    saved.save(file);
    assertThat(Csv.text(Corpus.load(file).table())).isEqualTo(Csv.text(saved.table()));
    String text = Files.readString(Path.of(file));
    Files.writeString(Path.of(file), "\uFEFF" + text.replace("\n", "\r\n"));
    assertThat(Corpus.load(file).labels()).isEqualTo(saved.labels());
    Files.writeString(Path.of(file), text.replace("\"version\": 1", "\"version\": 2"));
    assertThatThrownBy(() -> Corpus.load(file)).hasMessageContaining("newer");
    Files.writeString(Path.of(file), text.replace("\"values\": \"", "\"values\": \"AAAA"));
    assertThatThrownBy(() -> Corpus.load(file)).hasMessageContaining("sounds[0].values");
  }

  @Test
  void labelsComeFromATableOfFileNames() {
    Table table =
        Table.create(
            StringColumn.create(
                "file", SOUNDS.stream().map(sound -> "audio/" + sound.name() + ".wav")),
            IntColumn.indexColumn("target", 12, 0));
    assertThat(CORPUS.labelled(table, "file", "target").labels()).startsWith("0", "1");
    assertThatThrownBy(() -> CORPUS.labelled(table.first(3), "file", "target"))
        .hasMessageContaining("no row for 4-rain");
  }

  @Test
  void neighboursAreInTheUnitsOfDistance() {
    Sound query = Examples.fire(1.5, 9);
    Table alike = CORPUS.nearest(query, 3);
    assertThat(alike.stringColumn("label").asList()).containsExactly("fire", "fire", "fire");
    Sound nearest = SOUNDS.get(CORPUS.names().indexOf(alike.getString(0, 0)));
    assertThat(alike.doubleColumn("distance").getDouble(0))
        .isCloseTo(
            Distance.between(Statistics.of(query, SMALL), Statistics.of(nearest, SMALL)).overall(),
            within(1e-9));
  }

  @Test
  void aSpanningSubsetHasEveryKind() {
    assertThat(CORPUS.spanning(3).labels()).containsExactlyInAnyOrderElementsOf(KINDS);
    assertThat(CORPUS.spanning(12).names()).doesNotHaveDuplicates();
  }

  @Test
  void setsOfOneKindAreNearAndMixedSetsAreDiverse() {
    Corpus rain = Corpus.of(SOUNDS.subList(0, 4), SMALL);
    SetDistance same =
        rain.distanceTo(Corpus.of(List.of(Examples.rain(1.5, 7), Examples.rain(1.5, 8)), SMALL));
    SetDistance mixed = rain.distanceTo(CORPUS.spanning(3));
    assertThat(Math.abs(same.energy())).isLessThan(0.2 * same.between());
    assertThat(mixed.withinSecond()).isGreaterThan(2 * mixed.withinFirst());
  }

  @Test
  void itNamesHeldOutSoundsAndNewOnes() {
    Classification result = CORPUS.classify(name -> name.substring(0, 1));
    assertThat(result.accuracy()).isEqualTo(1);
    assertThat(result.confusions().intColumn("count").asList())
        .containsExactly(4, 0, 0, 0, 4, 0, 0, 0, 4);
    assertThat(result.predict(Examples.wind(2, 9))).isEqualTo("wind");
    assertThat(CORPUS.only(Statistic.POWER).classify(4).accuracy()).isEqualTo(1);
  }

  @Test
  void nothingIsLearntFromATestFold() {
    assertThat(CORPUS.classify(name -> name.substring(2)).accuracy()).isZero();
    assertThat(CORPUS.labelled(name -> name).classify(3).accuracy()).isZero();
  }

  @Test
  void tooManySoundsAndTooFewLabelsAreRefused() {
    Corpus many = Stream.iterate(CORPUS, some -> some.plus(some)).skip(9).findFirst().orElseThrow();
    assertThatThrownBy(() -> many.classify(5)).hasMessageContaining("at most 5000");
    assertThatThrownBy(() -> CORPUS.labelled(name -> "").classify(2))
        .hasMessageContaining("two labels");
  }

  @Test
  void itsFiguresNameTheLabels() {
    for (Figure figure :
        List.of(
            Notebook.plot(CORPUS),
            Notebook.plot(CORPUS, Statistic.MODULATION),
            Notebook.plot(CORPUS.classify(2)))) {
      assertThat(figure.toSvg()).contains(">wind</text>");
    }
  }

  @Test
  void distancesAndComponentsTakeStatistics() {
    List<Statistics> some =
        Stream.of(0, 4, 1).map(i -> Statistics.of(SOUNDS.get(i), SMALL)).toList();
    assertThat(Distances.ofStatistics(some).nearest(0)).isEqualTo(2);
    var components = PrincipalComponents.ofStatistics(some, Statistic.VARIANCE);
    assertThat(components.project(some.get(1))[0]).isCloseTo(components.scores(0)[1], within(1e-9));
    assertThat(Notebook.plot(components).toSvg()).contains("1-fire");
    assertThatThrownBy(() -> components.at(0)).hasMessageContaining("statistics alone");
  }

  @Test
  void esc10IsNamedInItsOwnFoldsButNotWithShuffledLabels() {
    Outside.onlyBeforeARelease();
    Corpus corpus = Corpus.of(Outside.shared("recordings/esc10"));
    assertThat(corpus.classify(name -> name.substring(0, 1)).accuracy())
        .isGreaterThanOrEqualTo(0.9);
    var labels = new ArrayList<>(corpus.labels());
    var random = new Random(1);
    // One shuffle of 400 labels has a standard error of 0.015, so ten are averaged.
    double sum = 0;
    for (int i = 0; i < 10; i++) {
      Collections.shuffle(labels, random);
      Corpus shuffled = corpus.labelled(name -> labels.get(corpus.names().indexOf(name)));
      sum += shuffled.classify(name -> name.substring(0, 1)).accuracy();
    }
    assertThat(sum / 10).isBetween(0.07, 0.13);
  }
}
