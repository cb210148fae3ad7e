package org.texturelab.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texturelab.examples.Examples;
import org.texturelab.explore.Corpus;
import org.texturelab.runtime.AtomicFile;
import org.texturelab.sound.Sound;
import org.texturelab.sound.internal.writing.Spool;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.texture.Texture;

/** A corpus against plain statistics of the same files, and a timeline against its length. */
final class CorpusSpeed {
  private static final Path ESC = Timing.HOME.resolveSibling("shared/recordings/esc10");

  private CorpusSpeed() {}

  static void corpus() {
    if (!Files.exists(ESC)) {
      System.out.println("Skipped: this section needs ESC-10 at " + ESC + ".");
      return;
    }
    try (Stream<Path> all = Files.walk(ESC)) {
      List<Path> files = all.filter(file -> file.toString().endsWith(".ogg")).sorted().toList();
      // Every tenth clip, since the classes differ in what they cost.
      Path tenth = Files.createDirectories(Timing.OUTPUT.resolve("tenth"));
      for (int i = 0; i < files.size(); i += 10) {
        Files.copy(files.get(i), tenth.resolve(i + ".ogg"), StandardCopyOption.REPLACE_EXISTING);
      }
      Corpus.of(tenth);
      double before = Timing.once(() -> Corpus.of(tenth));
      var corpus = new ArrayList<Corpus>();
      double many = Timing.once(() -> corpus.add(Corpus.of(ESC)));
      double few = (before + Timing.once(() -> Corpus.of(tenth))) / 2;
      Corpus whole = corpus.get(0);
      double folds = Timing.once(() -> accuracy(whole));
      double plain = Timing.once(() -> files.forEach(file -> Statistics.of(Sound.load(file))));
      Timing.header("ESC-10", "result");
      Timing.row("named rightly (%)", 100 * accuracy(whole));
      Timing.row("by subband power alone (%)", 100 * accuracy(whole.only(Statistic.POWER)));
      var shuffles =
          IntStream.rangeClosed(1, 10)
              .mapToDouble(seed -> 100 * accuracy(shuffled(whole, seed)))
              .summaryStatistics();
      Timing.row("with shuffled labels, in the mean of ten (%)", shuffles.getAverage());
      Timing.row("measuring 40 clips (s)", few);
      Timing.row("measuring 400 clips (s)", many);
      Timing.row("classifying them (s)", folds);
      Timing.row("`Statistics.of` on each in turn (s)", plain);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** In the set's own folds, with which a clip's name begins. */
  private static double accuracy(Corpus corpus) {
    return corpus.classify(name -> name.substring(0, 1)).accuracy();
  }

  private static Corpus shuffled(Corpus corpus, long seed) {
    var labels = new ArrayList<>(corpus.labels());
    Collections.shuffle(labels, new Random(seed));
    List<String> names = corpus.names();
    return corpus.labelled(name -> labels.get(names.indexOf(name)));
  }

  static void timeline() {
    Timing.header("windows of 1 s every 0.25 s, and changes, -Xmx512m", "seconds");
    Texture rain = Texture.of(Examples.rain());
    Sound loop = rain.synthesize(6).sound();
    for (int minutes : new int[] {6, 60}) {
      Path file = Timing.OUTPUT.resolve("timeline.wav");
      try (var spool =
          new Spool(file, "rain", loop.sampleRate(), 1, 10L * minutes * loop.length())) {
        IntStream.range(0, 10 * minutes).forEach(i -> spool.add(new double[][] {loop.samples()}));
        spool.save(0);
      }
      Path script = Timing.OUTPUT.resolve("timeline.jsh");
      AtomicFile.write(script, "Timeline.of(\"timeline.wav\", 1, 0.25).changes()");
      Timing.row(
          minutes + " minutes",
          Timing.command(
              Timing.HOME,
              HourSpeed.SMALL_HEAP,
              "run",
              script.toString(),
              "-o",
              Timing.OUTPUT.toString()));
    }
  }
}
