package org.texturelab.app.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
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

  final void printJson(JsonObject json) {
    out().println(Json.text(json));
  }

  /** Loads a recording under the name that the user typed, so that messages use it too. */
  static Sound recording(Path file) {
    return Sound.load(file).named(file.toString());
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
