package org.texturelab.app.cli;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.cli.internal.report.Json;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every verb needs from the command line that runs it. */
abstract class Verb implements Runnable {
  @Spec @Nullable CommandSpec spec;

  /** Where results go. */
  final PrintWriter out() {
    return Objects.requireNonNull(spec).commandLine().getOut();
  }

  /** Where progress goes. */
  final PrintWriter err() {
    return Objects.requireNonNull(spec).commandLine().getErr();
  }

  final void printJson(JsonObject json) {
    out().println(Json.text(json));
  }

  /** For the verbs that lead to compiling cells. */
  static void requireJdk() {
    if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
      throw new TextureLabException(
          "Running cells needs a JDK, and the Java in "
              + System.getProperty("java.home")
              + " is only a JRE. Install a JDK, 17 or later, and point JAVA_HOME at it.");
    }
  }

  /** Whether there are several inputs, or a folder on either side. */
  final boolean isBatch(List<Path> inputs, @Nullable String output) {
    return inputs.size() > 1
        || Files.isDirectory(inputs.get(0))
        || (output != null
            && (output.endsWith("/")
                || output.endsWith(File.separator)
                || Files.isDirectory(path(output))));
  }

  /** What {@code -o} names for one result. Refused now, rather than when the work is done. */
  final Path outputFile(String output, String... extensions) {
    Path file = path(output);
    String ending = UserFiles.extension(file);
    if (!ending.isEmpty() && !List.of(extensions).contains(ending)) {
      throw misuse(
          "-o must name a ."
              + String.join(" or .", extensions)
              + " file or a folder, but is "
              + output
              + ".");
    }
    return file;
  }

  /** What {@code -o} names for a batch, whose files have this extension. */
  final Path batchFolder(@Nullable String output, String extension) {
    if (output == null) {
      throw misuse("A batch needs -o DIR, the folder to write into.");
    }
    Path folder = path(output);
    if (!Files.isDirectory(folder)
        && (Files.exists(folder) || UserFiles.extension(folder).equals(extension))) {
      throw misuse(
          "A batch writes several files, so -o must name a folder, but is " + output + ".");
    }
    return folder;
  }

  private Path path(String name) {
    return usage(() -> UserFiles.resolve(name));
  }

  final ParameterException misuse(String message) {
    return new ParameterException(Objects.requireNonNull(spec).commandLine(), message);
  }

  /** Builds a value from options. If the library refuses them, that is wrong usage. */
  final <T> T usage(Supplier<T> options) {
    try {
      return options.get();
    } catch (TextureLabException e) {
      throw new ParameterException(Objects.requireNonNull(spec).commandLine(), e.getMessage(), e);
    }
  }
}
