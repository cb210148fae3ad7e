package org.texturelab.notebook;

import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.kernel.display.RenderContext;
import org.dflib.jjava.jupyter.kernel.display.mime.MIMEType;

/** JJava. Its classes have the names of IJava's, but share no type with them. */
final class JJavaAdapter implements KernelAdapter {
  private final BaseKernel kernel;

  private JJavaAdapter(BaseKernel kernel) {
    this.kernel = kernel;
  }

  static KernelAdapter of(Object kernel) {
    return new JJavaAdapter((BaseKernel) kernel);
  }

  @Override
  public void register(Class<?> type) {
    kernel.getRenderer().createRegistration(type).register(JJavaAdapter::render);
  }

  @Override
  public void evaluate(String source) {
    kernel.eval(source);
  }

  @Override
  public void show(Display display) {
    kernel.getIO().display.display(data(display));
  }

  @Override
  public void show(String id, Display display) {
    DisplayData data = data(display);
    data.setDisplayId(id);
    kernel.getIO().display.display(data);
  }

  @Override
  public void update(String id, Display display) {
    kernel.getIO().display.updateDisplay(id, data(display));
  }

  private static void render(Object value, RenderContext context) {
    Renderers.render(value)
        .bundle()
        .forEach((type, content) -> context.renderIfRequested(MIMEType.parse(type), () -> content));
  }

  private static DisplayData data(Display display) {
    var data = new DisplayData();
    display.bundle().forEach(data::putData);
    return data;
  }
}
