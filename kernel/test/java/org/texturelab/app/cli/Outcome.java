package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** How a command ended, and what it printed. */
record Outcome(int status, String out, String err) {
  /** Runs our command line in this process. */
  static Outcome of(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), false, words(arguments));
    return new Outcome(status, out.toString(), err.toString());
  }

  /** Runs a program in a folder, with more variables in its environment. */
  static Outcome ofProgram(Path folder, Map<String, String> variables, Object... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    var builder = new ProcessBuilder(words(command)).directory(folder.toFile());
    builder.environment().putAll(variables);
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      return new Outcome(process.waitFor(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
  }

  Outcome succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Failed with one line on standard error, which holds all of these. */
  void refused(String... words) {
    assertThat(status).as(err).isEqualTo(1);
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1).contains(words);
  }

  private static String[] words(Object... values) {
    return Arrays.stream(values).map(Object::toString).toArray(String[]::new);
  }
}
