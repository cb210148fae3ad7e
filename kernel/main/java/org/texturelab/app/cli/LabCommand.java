package org.texturelab.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.jupyter.JupyterServer;
import org.texturelab.runtime.TextureLabException;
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
    Path home = Path.of(System.getProperty("texturelab.home", "")).toAbsolutePath();
    Path served = folder != null ? folder : home.resolve("notebooks");
    if (!Files.isDirectory(served)) {
      throw new TextureLabException("There is no folder " + served + ". Name one with --dir.");
    }
    try {
      if (!new JupyterServer(home, Main.class).serve(served, jupyterOptions)) {
        throw new TextureLabException("Jupyter failed; its own words are above.");
      }
    } catch (IOException e) {
      throw new TextureLabException("Cannot start Jupyter: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
