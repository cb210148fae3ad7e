package org.texturelab.notebook.internal.sliders;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.Markup;

/**
 * One call of {@code interact}.
 *
 * @param function from a position for each input to the value to show, or to null for none
 */
public record Interaction(
    List<Input> inputs, Function<List<Double>, ? extends @Nullable Object> function) {
  /** The position at which each input starts. */
  public List<Double> start() {
    return inputs.stream().map(Input::start).toList();
  }

  /** The line that says what a still version is, by MIME type. */
  public Map<String, String> stillCaption() {
    return stillCaption(
        start(),
        "For live controls, run this cell in JupyterLab with TextureLab's kernel and"
            + " jupyterlab_widgets.");
  }

  /** The same for any positions, with other advice on how to get live controls. */
  public Map<String, String> stillCaption(List<Double> positions, String advice) {
    String text =
        IntStream.range(0, inputs.size())
            .mapToObj(i -> inputs.get(i).label() + " = " + inputs.get(i).text(positions.get(i)))
            .collect(Collectors.joining(", ", "Still version, at ", ". " + advice));
    return Map.of(
        "text/plain",
        text,
        "text/html",
        "<div class=\"tex2jax_ignore mathjax_ignore\" style=\"font-size:90%;opacity:0.8\">"
            + Markup.escape(text)
            + "</div>");
  }
}
