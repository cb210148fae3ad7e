package org.texturelab.notebook;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.texturelab.notebook.internal.sliders.Input;
import org.texturelab.runtime.TextureLabException;

/**
 * A slider or a list to choose from, for {@code interact}. {@code slider} and {@code choice} make
 * one. It holds no state, so one control can serve several calls.
 *
 * @param <T> the type of its value
 */
public final class Control<T> {
  /** A function of three controls' values. */
  @FunctionalInterface
  public interface TriFunction<A, B, C> {
    /** The value to show, or null for none. */
    @Nullable Object apply(A first, B second, C third);
  }

  private final Input input;
  private final DoubleFunction<T> values;

  private Control(Input input, DoubleFunction<T> values) {
    Objects.requireNonNull(input.label(), "A control needs a label.");
    this.input = input;
    this.values = values;
  }

  static Control<Integer> whole(String label, int min, int max, int start) {
    return new Control<>(slider(label, min, max, start, true), position -> (int) position);
  }

  static Control<Double> decimal(String label, double min, double max, double start) {
    return new Control<>(slider(label, min, max, start, false), position -> position);
  }

  static <T> Control<T> choice(String label, List<T> options) {
    if (options.isEmpty() || options.stream().anyMatch(Objects::isNull)) {
      throw new TextureLabException(
          "The choice \"" + label + "\" needs at least one option, and none may be null.");
    }
    List<T> kept = List.copyOf(options);
    return new Control<>(
        new Input.Choice(label, kept.stream().map(Renderers::text).toList()),
        position -> kept.get((int) position));
  }

  private static Input slider(String label, double min, double max, double start, boolean whole) {
    var slider = new Input.Slider(label, min, max, start, whole);
    String name = "The slider \"" + label + "\" ";
    if (!Double.isFinite(max - min) || !Double.isFinite(start)) {
      throw new TextureLabException(name + "needs finite numbers.");
    }
    if (min >= max || start < min || start > max) {
      throw new TextureLabException(
          name
              + "cannot run from "
              + slider.text(min)
              + " up to "
              + slider.text(max)
              + " and start at "
              + slider.text(start)
              + ". Give the lowest value, a higher one, and then a start between them.");
    }
    return slider;
  }

  Input input() {
    return input;
  }

  T at(double position) {
    return values.apply(position);
  }

  @Override
  public String toString() {
    return "The control \""
        + input.label()
        + "\", at "
        + input.text(input.start())
        + ". Show it with interact(control, value -> ...).";
  }
}
