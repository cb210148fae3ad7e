package org.texturelab.app.cli;

import org.texturelab.app.jupyter.KernelSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "uninstall", description = "Remove the kernel from Jupyter.")
final class UninstallCommand extends Verb {
  @Mixin KernelLocation location = new KernelLocation();

  @Override
  public void run() {
    KernelSpec kernel = location.spec();
    String outcome = kernel.uninstall() ? "Removed the kernel from " : "There is no kernel in ";
    out().println(outcome + kernel.folder());
  }
}
