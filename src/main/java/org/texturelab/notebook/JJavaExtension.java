package org.texturelab.notebook;

import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.kernel.BaseKernel;

/**
 * The service by which JJava installs TextureLab when the jar joins its class path.
 *
 * @hidden internal
 */
public final class JJavaExtension implements Extension {
  /** For the service loader. */
  public JJavaExtension() {}

  @Override
  public void install(BaseKernel kernel) {
    // JJava gives an extension a class loader of its own. Installing from here would register
    // copies of our classes that no cell ever sees, so a cell does it.
    kernel.eval(TextureLab.class.getName() + ".install();");
  }
}
