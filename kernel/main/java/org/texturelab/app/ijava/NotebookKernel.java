package org.texturelab.app.ijava;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.Renderer;
import io.github.spencerpark.jupyter.kernel.magic.registry.Magics;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.texturelab.notebook.Display;
import org.texturelab.notebook.Frontend;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.TextureLabException;

/**
 * The kernel as a cell sees it, through {@code getKernelInstance()}. Methods that IJava's kernel
 * also has keep their names there. The latest one opened serves {@link Functions}.
 */
public final class NotebookKernel implements AutoCloseable {
  /** Imports {@link Functions} into a shell. */
  public static final String IMPORT = "import static " + Functions.class.getName() + ".*;";

  // Jupyter matches display ids across a whole page, so a restarted kernel must not reuse them.
  private static final String ID_PREFIX = "texturelab-display-" + ProcessHandle.current().pid();

  private static volatile @Nullable NotebookKernel current;

  private final @Nullable NotebookKernel previous = current;
  private final Interpreter interpreter;
  private final Frontend frontend;
  private final Environment environment;
  private final Rendering rendering = new Rendering();
  private final AtomicLong displays = new AtomicLong();
  private @Nullable MagicTable magics;

  private NotebookKernel(Interpreter interpreter, Frontend frontend, Environment environment) {
    this.interpreter = interpreter;
    this.frontend = frontend;
    this.environment = environment;
  }

  /** Serves the cells of one shell until closed. Close in the reverse order of opening. */
  public static NotebookKernel open(
      Interpreter interpreter, Frontend frontend, Environment environment) {
    var kernel = new NotebookKernel(interpreter, frontend, environment);
    current = kernel;
    return kernel;
  }

  static NotebookKernel current() {
    NotebookKernel kernel = current;
    if (kernel == null) {
      throw new TextureLabException("This function works only in a notebook or a script.");
    }
    return kernel;
  }

  /** Where to register how a type of your own is shown. */
  public Renderer getRenderer() {
    return rendering.renderer();
  }

  /** Where to register a magic of your own. */
  public Magics getMagics() {
    return magics().registry();
  }

  /** Shows what is already rendered. */
  public void display(DisplayData data) {
    show(data);
  }

  /** Makes a jar or a folder of classes visible to later code. */
  public void addToClasspath(String path) {
    interpreter.addToClasspath(Host.current().workingDirectory().resolve(path));
  }

  /** Runs code as if it were a cell, and returns its last value. */
  public @Nullable Object evalRaw(String code) {
    return interpreter.evaluate("eval", code);
  }

  /** Runs code as if it were a cell, and renders its last value, if it has one. */
  public @Nullable DisplayData eval(String code) {
    Object value = evalRaw(code);
    return value == null ? null : rendering.data(value);
  }

  /** How a cell's last value shows itself. */
  public Display result(Object value) {
    return rendering.display(value);
  }

  @Override
  public void close() {
    current = previous;
  }

  String show(@Nullable Object value, String... types) {
    String id =
        value instanceof DisplayData data && data.hasDisplayId()
            ? data.getDisplayId()
            : ID_PREFIX + "-" + displays.incrementAndGet();
    frontend.show(id, rendering.display(value, types));
    return id;
  }

  void update(String id, @Nullable Object value, String... types) {
    frontend.update(id, rendering.display(value, types));
  }

  Rendering rendering() {
    return rendering;
  }

  synchronized MagicTable magics() {
    if (magics == null) {
      magics = new MagicTable(interpreter, environment);
    }
    return magics;
  }
}
