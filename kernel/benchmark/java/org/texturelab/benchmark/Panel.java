package org.texturelab.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.texturelab.runtime.UserFiles;

/** Two builds and a draft on 56 sounds: the time, and a network's distance from the recording. */
record Panel(Build ours, Build theirs) {
  private static final Path SOUNDS = Timing.HOME.resolveSibling("shared/recordings");
  private static final Path LISTENER = Timing.HOME.resolveSibling("shared/tools/listener");

  /** The first columns are times, and the rest ratios of distances. */
  private static final int TIMES = 4;

  void run(int seed) {
    if (!Files.exists(LISTENER)) {
      System.out.println("Skipped: this section needs the network at " + LISTENER + ".");
      return;
    }
    List<Path> sounds = sounds();
    sounds.stream().limit(2).forEach(sound -> measure(sound, seed));
    Timing.header(
        "sound",
        "this, with analysis (s)",
        "other, with analysis (s)",
        "draft (s)",
        "other's synthesis (s)",
        "distance, this over other",
        "draft over other");
    var rows = new ArrayList<double[]>();
    for (Path sound : sounds) {
      rows.add(measure(sound, seed));
      print(SOUNDS.relativize(sound).toString(), rows.subList(rows.size() - 1, rows.size()));
    }
    for (String folder : List.of("textures", "wild", "made", "esc10")) {
      print(
          folder,
          sounds.stream()
              .filter(sound -> sound.startsWith(SOUNDS.resolve(folder)))
              .map(sound -> rows.get(sounds.indexOf(sound)))
              .toList());
    }
    print("all", rows);
  }

  private double[] measure(Path sound, int seed) {
    List<Path> files =
        Stream.of("other", "this", "draft")
            .map(
                name ->
                    Timing.OUTPUT.resolve(UserFiles.stem(sound) + "-" + seed + "-" + name + ".wav"))
            .toList();
    double[] other = theirs.whole(sound, seed, false, files.get(0));
    double[] own = ours.whole(sound, seed, false, files.get(1));
    double[] draft = ours.whole(sound, seed, true, files.get(2));
    var command = new ArrayList<>(List.of(LISTENER.toString(), "compare", sound.toString()));
    files.forEach(file -> command.add(file.toString()));
    double[] far =
        Timing.json(command).stream()
            .filter(line -> line.has("distance"))
            .mapToDouble(line -> line.get("distance").getAsDouble())
            .toArray();
    return new double[] {
      own[0] + own[1], other[0] + other[1], draft[1], other[1], far[1] / far[0], far[2] / far[0]
    };
  }

  /** The mean of the times, and the geometric mean of the ratios. */
  private static void print(String name, List<double[]> rows) {
    double[] means = new double[rows.get(0).length];
    for (double[] row : rows) {
      Arrays.setAll(means, i -> means[i] + (i < TIMES ? row[i] : Math.log(row[i])) / rows.size());
    }
    Timing.row(
        name, means[0], means[1], means[2], means[3], Math.exp(means[4]), Math.exp(means[5]));
  }

  private static List<Path> sounds() {
    Stream<Path> whole =
        Stream.of("textures", "wild", "made").flatMap(name -> list(SOUNDS.resolve(name), ".wav"));
    Stream<Path> clips =
        list(SOUNDS.resolve("esc10"), "")
            .filter(Files::isDirectory)
            .flatMap(folder -> list(folder, "-A.ogg").limit(3));
    return Stream.concat(whole, clips).toList();
  }

  private static Stream<Path> list(Path folder, String ending) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList().stream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
