package org.texturelab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The independent scorer in ../shared, which has no code in common with the product. */
public final class Judge {
  private Judge() {}

  public static JsonObject stats(Path recording, String... options) {
    return run(Stream.concat(Stream.of("stats", recording.toString()), Stream.of(options)));
  }

  public static JsonObject score(Path source, Path synthesis, String... options) {
    return run(
        Stream.concat(
            Stream.of("score", source.toString(), synthesis.toString()), Stream.of(options)));
  }

  /** The numbers of nested arrays, in order. */
  public static double[] flatten(JsonElement element) {
    return element.isJsonArray()
        ? element.getAsJsonArray().asList().stream()
            .flatMapToDouble(e -> DoubleStream.of(flatten(e)))
            .toArray()
        : new double[] {element.getAsDouble()};
  }

  private static JsonObject run(Stream<String> arguments) {
    Path judge = Outside.shared("tools/judge");
    Outside.need(Files.isExecutable(Path.of("/usr/bin/python3")), "the system's Python");
    try {
      Process process =
          new ProcessBuilder(
                  Stream.concat(Stream.of("/usr/bin/python3", judge.toString()), arguments)
                      .toList())
              .start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
      Outside.need(!errors.contains("ModuleNotFoundError"), "NumPy, SciPy or soundfile");
      assertThat(output).as(errors).startsWith("{");
      return JsonParser.parseString(output).getAsJsonObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static JsonObject shape(Path source, Path synthesis) {
    return run(Stream.of("shape", source.toString(), synthesis.toString()));
  }
}
