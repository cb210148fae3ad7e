package org.texturelab.app.cli;

import java.nio.file.Path;
import org.texturelab.app.jupyter.Kernel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "kernel", hidden = true, description = "Be the kernel. Jupyter runs this.")
final class KernelCommand extends Verb {
  @Parameters(paramLabel = "CONNECTION_FILE", description = "The file that Jupyter wrote.")
  Path connectionFile = Path.of("");

  @Override
  public void run() {
    requireJdk();
    Kernel.serve(connectionFile);
  }
}
