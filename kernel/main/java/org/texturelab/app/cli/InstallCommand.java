package org.texturelab.app.cli;

import org.texturelab.app.jupyter.KernelSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "install", description = "Register the kernel, named texturelab, with Jupyter.")
final class InstallCommand extends Verb {
  @Mixin KernelLocation location = new KernelLocation();

  @Override
  public void run() {
    requireJdk();
    KernelSpec kernel = location.spec();
    kernel.install();
    out().println("Installed the kernel in " + kernel.folder());
  }
}
