package org.texturelab.app.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.jupyter.JupyterServer;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.internal.text.MissingFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;

@Command(
    name = "lab",
    description = {
      "Open the tutorials in Jupyter, with the kernel ready.",
      "Other options, such as --no-browser or --port=8890, are passed to Jupyter."
    })
final class LabCommand extends Verb {
  @Option(names = "--dir", paramLabel = "DIR", description = "Open this folder instead.")
  @Nullable Path folder;

  @Unmatched List<String> jupyterOptions = new ArrayList<>();

  @Override
  public void run() {
    requireJdk();
    List<String> options = usage(this::options);
    Path home = home();
    Path served = folder != null ? folder : home.resolve("notebooks");
    if (!Files.isDirectory(served)) {
      throw new TextureLabException(
          "There is no folder "
              + served
              + ". "
              + MissingFile.advice(served, "Name one with --dir."));
    }
    try {
      if (!new JupyterServer(home, Main.class).serve(served, options)) {
        throw new TextureLabException("Jupyter failed; its own words are above.");
      }
    } catch (IOException e) {
      throw new TextureLabException("Cannot start Jupyter: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The checkout, or else the jar's folder. Programs in the working directory are not ours. */
  private static Path home() {
    String checkout = System.getProperty("texturelab.home");
    if (checkout != null) {
      return Path.of(checkout).toAbsolutePath().normalize();
    }
    var jar = Main.class.getProtectionDomain().getCodeSource().getLocation();
    return Objects.requireNonNull(Path.of(URI.create(jar.toString())).getParent());
  }

  private List<String> options() {
    for (String option : jupyterOptions) {
      if (option.matches("(?s)--?(\\w+\\.)?(ip|token)(=.*)?")) {
        throw new TextureLabException(
            "lab listens on 127.0.0.1 with Jupyter's own token, and takes no option for either."
                + " For another server, use \"texturelab install\" and start Jupyter yourself.");
      }
    }
    return jupyterOptions;
  }
}
