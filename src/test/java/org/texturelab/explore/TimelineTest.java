package org.texturelab.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.examples.Examples;
import org.texturelab.notebook.Notebook;
import org.texturelab.sound.SampleFormat;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.CustomStatistic;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.statistics.Statistics;
import org.texturelab.testing.Outside;
import org.texturelab.testing.Signals;
import tech.tablesaw.api.Table;

class TimelineTest {
  private static final ModelSettings SMALL =
      ModelSettings.standard().withSampleRate(8000).withBands(10);

  @TempDir Path folder;

  private static double[] values(Timeline timeline, StatisticClass statistic) {
    return timeline.table(statistic).doubleColumn("value").asDoubleArray();
  }

  @Test
  void aWindowInAnyBlockHasTheStatisticsOfItsExcerpt() {
    Sound sound = Examples.applause(45, 1);
    sound.save(folder.resolve("long.wav"), SampleFormat.FLOAT_32);
    Timeline timeline = Timeline.of(folder.resolve("long.wav"), 2, 4.25, SMALL);
    assertThat(timeline.times()).hasSize(11).startsWith(1, 5.25).endsWith(43.5);
    for (int window : new int[] {0, 4, 5, 10}) {
      Statistics alone = Statistics.of(sound.excerpt(4.25 * window, 2), SMALL);
      for (Statistic statistic : List.of(Statistic.POWER, Statistic.MEAN, Statistic.VARIANCE)) {
        assertThat(
                Signals.snr(
                    alone.values(statistic),
                    Arrays.copyOfRange(values(timeline, statistic), 9 * window, 9 * window + 9)))
            .isGreaterThan(30);
      }
    }
  }

  @Test
  void whatAWindowIsTooShortForIsMissing() {
    var quick = CustomStatistic.average("quick", 0.01, (before, now) -> now);
    var slow = CustomStatistic.average("slow", 0.1, (before, now) -> now);
    Timeline timeline = Timeline.of(Examples.rain(0.5, 1), 0.04, 0.1, SMALL, quick, slow);
    Table rates = timeline.table(Statistic.MODULATION);
    for (int row = 0; row < rates.rowCount(); row++) {
      assertThat(rates.column("value").isMissing(row))
          .isEqualTo(rates.doubleColumn("rate_hz").getDouble(row) < 25);
    }
    assertThat(Arrays.stream(values(timeline, quick))).allMatch(value -> value > 0);
    assertThat(Arrays.stream(values(timeline, slow))).allMatch(value -> value.isNaN());
    assertThat(timeline.table().columnNames()).contains("time_s", "level_db", "quick_band_3484hz");
    assertThat(timeline.corpus().map().rowCount()).isEqualTo(5);
    assertThat(Notebook.plot(timeline, quick).toSvg()).contains("quick: rain");
    assertThatThrownBy(() -> timeline.table(Statistic.PITCH)).hasMessageContaining("no pitch");
  }

  @Test
  void silenceIsMissingAndItsEndIsAChange() {
    Timeline timeline =
        Timeline.of(Sound.join(Sound.silence(4, 20_000), Examples.rain(4, 1)), 1, 0.25, SMALL);
    assertThat(values(timeline, Statistic.VARIANCE)[0]).isNaN();
    assertThat(timeline.corpus().names()).hasSizeBetween(16, 17).endsWith("silence, rain at 7.5 s");
    assertThat(timeline.changes()).containsExactly(new double[] {4}, within(0.75));
    assertThat(Notebook.plot(timeline).toPng(96)).isNotEmpty();
  }

  @Test
  void oneLoudCrackleIsNoChangeUnlessOneIsAskedFor() {
    double[] samples = Examples.stream(10, 1).samples();
    double[] crackle = Signals.noise(0.03, 20_000, 1).gain(25).samples();
    System.arraycopy(crackle, 0, samples, 100_000, crackle.length);
    Timeline timeline = Timeline.of(Sound.of(samples, 20_000), 1, 0.25, SMALL);
    assertThat(timeline.changes()).isEmpty();
    assertThat(timeline.changes(2)).hasSize(2).isSorted();
  }

  @ParameterizedTest
  @CsvSource({"1, 0.1", "0.5, 0.5", "0.25, 0.6"})
  void aChangeIsFoundAtAnyHop(double window, double hop) {
    Timeline timeline =
        Timeline.of(Sound.join(Examples.rain(5, 1), Examples.applause(4, 1)), window, hop, SMALL);
    assertThat(timeline.changes()).containsExactly(new double[] {5}, within(0.5));
  }

  @Test
  void badArgumentsAreRefused() {
    Sound rain = Examples.rain(1, 1);
    assertThatThrownBy(() -> Timeline.of(rain, 0.01, 1)).hasMessageContaining("from 0.04");
    assertThatThrownBy(() -> Timeline.of(rain, 2, 1)).hasMessageContaining("shorter window");
    assertThatThrownBy(() -> Timeline.of(rain, 0.1, 1e-9)).hasMessageContaining("longer hop");
    assertThatThrownBy(() -> Timeline.of(Sound.silence(2, 8000), 1, 1))
        .hasMessageContaining("silent");
  }

  @Test
  void joinsOfRecordingsAreFoundAndDenseRecordingsHaveNone() throws IOException {
    Outside.onlyBeforeARelease();
    var sounds = new ArrayList<Sound>();
    for (String kind : List.of("textures", "wild")) {
      try (var files = Files.list(Outside.shared("recordings/" + kind))) {
        files.sorted().forEach(file -> sounds.add(Sound.load(file).atLevel(-26)));
      }
    }
    var random = new Random(2);
    int joins = 0;
    int found = 0;
    int claimed = 0;
    for (int trial = 0; trial < 20; trial++) {
      Collections.shuffle(sounds, random);
      List<Sound> parts = sounds.subList(0, 3 + trial % 2);
      double[] changes = Timeline.of(Sound.join(parts.toArray(Sound[]::new)), 1, 0.25).changes();
      claimed += changes.length;
      for (int join = 1; join < parts.size(); join++, joins++) {
        double time = parts.stream().limit(join).mapToDouble(Sound::seconds).sum();
        found += Arrays.stream(changes).anyMatch(change -> Math.abs(change - time) <= 0.75) ? 1 : 0;
      }
    }
    System.out.println(
        found + " of " + joins + " joins found, with " + (claimed - found) + " false changes");
    assertThat(found).isGreaterThanOrEqualTo((int) Math.ceil(0.9 * joins));
    assertThat(5 * (claimed - found)).isLessThanOrEqualTo(found);
    Outside.DENSE.forEach(
        name ->
            assertThat(Timeline.of(Outside.texture(name).toString(), 1, 0.25).changes())
                .as(name)
                .isEmpty());
  }
}
