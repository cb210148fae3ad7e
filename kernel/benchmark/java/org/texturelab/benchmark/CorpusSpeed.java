package org.texturelab.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texturelab.examples.Examples;
import org.texturelab.explore.Corpus;
import org.texturelab.runtime.AtomicFile;
import org.texturelab.sound.Sound;
import org.texturelab.sound.internal.writing.Spool;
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
      Path tenth = Objects.requireNonNull(files.get(0).getParent());
      Corpus.of(tenth);
      double few = Timing.once(() -> Corpus.of(tenth));
      var corpus = new ArrayList<Corpus>();
      double many = Timing.once(() -> corpus.add(Corpus.of(ESC)));
      double[] accuracy = new double[1];
      double folds =
          Timing.once(
              () -> accuracy[0] = corpus.get(0).classify(name -> name.substring(0, 1)).accuracy());
      double plain = Timing.once(() -> files.forEach(file -> Statistics.of(Sound.load(file))));
      Timing.header(
          "40 clips (s)", "400 clips (s)", "classify (s)", "Statistics.of (s)", "accuracy");
      Timing.row(few, many, folds, plain, accuracy[0]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
