package org.texturelab.notebook;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Joins the library to somebody else's kernel. IJava and JJava have classes of the same names but
 * share no type, so each gives its own calls.
 *
 * @param <D> the kernel's type of display data
 * @param evaluate runs source as if a cell held it
 * @param register has the kernel show values of a type, and of its subtypes, by {@link #render}
 * @param newData makes empty display data
 * @param put adds content of a MIME type to display data
 * @param setId gives display data the id by which it can be replaced
 * @param display adds display data to the running cell's output
 * @param replace replaces the display that has an id
 */
record KernelAdapter<D>(
    Consumer<String> evaluate,
    Consumer<Class<?>> register,
    Supplier<D> newData,
    Put<D> put,
    BiConsumer<D, String> setId,
    Consumer<D> display,
    BiConsumer<String, D> replace)
    implements Frontend {
  interface Put<D> {
    void put(D data, String mimeType, Object content);
  }

  /** Hands over a value's content in each of its MIME types. */
  static void render(Object value, BiConsumer<String, Object> output) {
    Renderers.render(value).bundle().forEach(output);
  }

  /** Joins the library to the kernel, for as long as the process lives. */
  void install() {
    evaluate.accept(String.join("\n", Session.IMPORTS));
    Renderers.types().forEach(register);
    Session.open(this, Path.of(""));
  }

  @Override
  public void show(Display shown) {
    display.accept(data(shown));
  }

  @Override
  public void show(String id, Display shown) {
    D data = data(shown);
    setId.accept(data, id);
    display.accept(data);
  }

  @Override
  public void update(String id, Display shown) {
    replace.accept(id, data(shown));
  }

  private D data(Display shown) {
    D data = newData.get();
    shown.bundle().forEach((type, content) -> put.put(data, type, content));
    return data;
  }
}
