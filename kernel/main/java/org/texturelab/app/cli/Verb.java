package org.texturelab.app.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.TextureLabException;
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
    out()
        .println(new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json));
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
