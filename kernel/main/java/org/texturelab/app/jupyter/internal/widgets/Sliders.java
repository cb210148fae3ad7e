package org.texturelab.app.jupyter.internal.widgets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texturelab.app.eval.CellFailure;
import org.texturelab.app.eval.CellOutput;
import org.texturelab.app.eval.SideWork;
import org.texturelab.notebook.Display;
import org.texturelab.notebook.internal.sliders.Interaction;
import org.texturelab.runtime.CancelledException;

/** A kernel's live controls, by the cell that made them. */
public final class Sliders {
  private static final String VIEW = "application/vnd.jupyter.widget-view+json";

  private final WidgetComms comms;
  private final Map<String, List<LatestValue>> byCell = new HashMap<>();

  /** None yet. */
  public Sliders(WidgetComms comms) {
    this.comms = comms;
  }

  /**
   * Waits for the first value, and opens the widgets. Returns the display that shows them, which
   * also holds the still version for a front end that cannot.
   */
  public Display open(String cell, CellOutput cellOutput, Interaction interaction, SideWork work) {
    var first = new SliderOutput(cellOutput, null);
    try {
      work.atStart(first).result().ifPresent(first::returned);
    } catch (CellFailure failure) {
      first.failed(failure);
    }
    CancelledException.throwIfInterrupted();
    var panel = new Panel(comms, interaction.inputs());
    panel.show(first);
    var latest = new LatestValue(panel, work, cellOutput);
    panel.onMove(latest::move);
    synchronized (this) {
      byCell.computeIfAbsent(cell, unused -> new ArrayList<>()).add(latest);
    }
    Map<String, String> bundle = first.toBundle(interaction.stillCaption());
    bundle.put(VIEW, panel.view());
    return new Display(bundle, List.of());
  }

  /** Stops the work of a cell's controls, and closes their widgets. */
  public synchronized void free(String cell) {
    byCell.getOrDefault(cell, List.of()).forEach(LatestValue::close);
    byCell.remove(cell);
  }
}
