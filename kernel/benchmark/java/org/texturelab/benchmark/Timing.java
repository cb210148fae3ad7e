package org.texturelab.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonStreamParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.texturelab.runtime.Numbers;

/** Clocks and table rows for the sections. */
public final class Timing {
  static final Path HOME = Path.of(System.getProperty("texturelab.home", "."));
  static final Path OUTPUT = HOME.resolve("target/benchmark");

  private Timing() {}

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

  /** The seconds that a checkout's launcher takes with these arguments, from start to exit. */
  static double command(Path home, String... arguments) {
    return command(home, Map.of(), arguments);
  }

  /** The same, with these variables added to the environment. */
  static double command(Path home, Map<String, String> variables, String... arguments) {
    var builder =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(home.resolve("texturelab").toString()), Stream.of(arguments))
                    .toList())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().putAll(variables);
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

  /** Runs a program that prints an object of JSON for each of its inputs. */
  static List<JsonObject> json(List<String> command) {
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      var objects = new ArrayList<JsonObject>();
      new JsonStreamParser(process.inputReader(StandardCharsets.UTF_8))
          .forEachRemaining(each -> objects.add(each.getAsJsonObject()));
      if (process.waitFor() != 0) {
        throw new IllegalStateException("This failed: " + command);
      }
      return objects;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("This could not run: " + command, e);
    }
  }
}
