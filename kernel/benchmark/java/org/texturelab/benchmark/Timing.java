package org.texturelab.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.texturelab.runtime.Numbers;

/** Clocks, inputs and table rows for the sections. */
public final class Timing {
  static final Path HOME = Path.of(System.getProperty("texturelab.home", "."));
  static final List<String> DENSE = List.of("applause", "babble", "fire", "rain", "stream", "wind");
  static final List<String> HARD = List.of("birds", "crickets", "guitar", "violin");

  private Timing() {}

  /** A file under ../shared/recordings, by its path there without ".wav". */
  static Path recording(String name) {
    return HOME.resolveSibling("shared/recordings/" + name + ".wav");
  }

  /** The seconds that one run takes. */
  public static double once(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** The median seconds of several runs. */
  static double median(int runs, Runnable work) {
    return median(DoubleStream.generate(() -> once(work)).limit(runs).toArray());
  }

  /** The middle value, or the mean of the middle two. */
  public static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** The seconds that the launcher takes with these arguments, from start to exit. */
  static double command(String... arguments) {
    var builder =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(HOME.resolve("texturelab").toString()), Stream.of(arguments))
                    .toList())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    return once(
        () -> {
          try {
            if (builder.start().waitFor() != 0) {
              throw new IllegalStateException("This failed: " + builder.command());
            }
          } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
          }
        });
  }

  static void header(String... names) {
    row((Object[]) names);
    System.out.println("|" + " --- |".repeat(names.length));
  }

  static void row(Object... cells) {
    System.out.println(
        Stream.of(cells)
            .map(
                cell ->
                    cell instanceof Double number
                        ? Numbers.significant(number, 3)
                        : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }
}
