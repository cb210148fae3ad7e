package org.texturelab.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.jupyter.KernelSpec;
import picocli.CommandLine.Option;

/** The option that {@code install} and {@code uninstall} share. */
final class KernelLocation {
  @Option(
      names = "--prefix",
      paramLabel = "DIR",
      description = "Use DIR/share/jupyter, as in a virtual environment, not your own folder.")
  @Nullable Path prefix;

  KernelSpec spec() {
    Path data = prefix == null ? KernelSpec.userDataFolder() : KernelSpec.dataFolder(prefix);
    return new KernelSpec(data, Main.class);
  }
}
