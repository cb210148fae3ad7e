package org.texturelab.app.jupyter.internal.widgets;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.texturelab.notebook.Display;
import org.texturelab.notebook.internal.sliders.Interaction;

/**
 * A panel's output as an ordinary display, which a notebook saves as it does no widget. It shows
 * whenever the panel is not live. It cannot be the only output, because a page that was reloaded
 * ignores updates of displays.
 *
 * @param id the display's id, and the CSS class of the panel
 */
record StillCopy(Interaction interaction, String id) {
  private static final String ADVICE =
      "The controls need a running kernel and jupyterlab_widgets. After a restart, run this cell"
          + " and those above it again.";

  // A live panel hides the copy. The copy hides any other widget (an lm-Panel) above it: one whose
  // kernel has restarted, or JupyterLab's "Error displaying widget" in a reopened notebook.
  private static final String HTML =
      """
      <div class="%1$s-still"><style>
      body:has(.%1$s:not(.jupyter-widgets-disconnected)) .%1$s-still,
      .jp-OutputArea-child:has(+ * .%1$s-still):not(:has(.%1$s:not(.jupyter-widgets-disconnected)))
      > .lm-Panel { display: none }
      </style>%2$s</div>""";

  StillCopy(Interaction interaction) {
    this(interaction, "texturelab-" + UUID.randomUUID());
  }

  /** The copy of the output for these positions of the controls. */
  Display of(SliderOutput output, List<Double> positions) {
    Map<String, String> bundle = output.toBundle(interaction.stillCaption(positions, ADVICE));
    bundle.compute("text/html", (type, html) -> HTML.formatted(id, html));
    return new Display(bundle, List.of());
  }
}
