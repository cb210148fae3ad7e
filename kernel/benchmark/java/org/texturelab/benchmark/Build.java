package org.texturelab.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/** A checkout to time: its launcher, and a {@link BuildDriver} that stays warm on its jar. */
final class Build implements AutoCloseable {
  /** A synthesis to time. With 0 evaluations it stops where it does by default. */
  record Task(Path file, int rate, int seconds, int threads, int evaluations) {}

  /** A synthesis's time in seconds, its evaluations, and its worst class in dB. */
  record Result(double seconds, int evaluations, double worst) {}

  private static final Path DRIVER =
      Timing.HOME.resolve("kernel/benchmark/java/org/texturelab/benchmark/BuildDriver.java");

  private final Path home;
  private final Process driver;
  private final Writer requests;
  private final BufferedReader answers;

  Build(Path home) {
    this.home = home;
    Timing.command(home, "--version"); // builds the jar if it is stale
    try {
      driver =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:+UseParallelGC",
                  "-Xmx1g",
                  "-Dfile.encoding=UTF-8",
                  "-cp",
                  home.resolve("target/app/texturelab.jar").toString(),
                  DRIVER.toString())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    requests = driver.outputWriter(StandardCharsets.UTF_8);
    answers = driver.inputReader(StandardCharsets.UTF_8);
  }

  /** Times the synthesis alone, in the JVM that stays warm. */
  Result synthesize(Task task) {
    double[] answer =
        ask(
            task.rate()
                + " "
                + task.seconds()
                + " "
                + task.threads()
                + " "
                + task.evaluations()
                + " "
                + task.file());
    return new Result(answer[0], (int) answer[1], answer[2]);
  }

  /** Writes a synthesis of a file, and gives the seconds of its analysis and of its synthesis. */
  double[] whole(Path file, int seed, boolean draft, Path output) {
    return ask("whole\t" + seed + "\t" + draft + "\t" + file + "\t" + output);
  }

  private double[] ask(String request) {
    try {
      requests.write(request + "\n");
      requests.flush();
      String answer = answers.readLine();
      if (answer == null) {
        throw new IllegalStateException("The build in " + home + " failed on " + request + ".");
      }
      return Arrays.stream(answer.split(" ")).mapToDouble(Double::parseDouble).toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The seconds of the whole {@code synth} command, through this build's launcher. */
  double command(Task task) {
    return Timing.command(
        home,
        "synth",
        task.file().toString(),
        "--output=" + Timing.OUTPUT.resolve("out.wav"),
        "--rate=" + task.rate(),
        "--seconds=" + task.seconds(),
        "--threads=" + task.threads());
  }

  @Override
  public void close() {
    driver.destroy();
  }
}
