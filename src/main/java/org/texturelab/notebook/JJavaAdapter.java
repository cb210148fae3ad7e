package org.texturelab.notebook;

import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.kernel.display.RenderContext;
import org.dflib.jjava.jupyter.kernel.display.mime.MIMEType;

/** JJava. Its classes have the names of IJava's, but share no type with them. */
final class JJavaAdapter {
  private JJavaAdapter() {}

  static KernelAdapter<?> of(Object running) {
    var kernel = (BaseKernel) running;
    return new KernelAdapter<DisplayData>(
        kernel::eval,
        type -> kernel.getRenderer().createRegistration(type).register(JJavaAdapter::render),
        DisplayData::new,
        DisplayData::putData,
        DisplayData::setDisplayId,
        data -> kernel.getIO().display.display(data),
        (id, data) -> kernel.getIO().display.updateDisplay(id, data));
  }

  private static void render(Object value, RenderContext context) {
    KernelAdapter.render(
        value, (type, content) -> context.renderIfRequested(MIMEType.parse(type), () -> content));
  }
}
