package org.texturelab.app.jupyter.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.texturelab.app.eval.CellFailure;
import org.texturelab.app.eval.CellOutput;
import org.texturelab.app.eval.SideWork;
import org.texturelab.notebook.internal.sliders.Interaction;
import org.texturelab.runtime.CancelledException;

/** A kernel's live controls, by the cell that made them. */
public final class Sliders {
  private record Live(String cell, Panel panel, LatestValue latest) {}

  private final WidgetComms comms;
  private final List<Live> live = new ArrayList<>();

  /** None yet. */
  public Sliders(WidgetComms comms) {
    this.comms = comms;
  }

  /**
   * Waits for the first value, and shows it in the cell under its controls.
   *
   * @param countViews whether to ask the front end to say when the controls leave the page
   */
  public void show(
      String cell,
      CellOutput cellOutput,
      Interaction interaction,
      SideWork work,
      boolean countViews) {
    var first = new SliderOutput(cellOutput, null);
    try {
      work.at(interaction.start(), first).result().ifPresent(first::returned);
    } catch (CellFailure failure) {
      first.failed(failure);
    }
    CancelledException.throwIfInterrupted();
    var panel = new Panel(comms, interaction, cellOutput, countViews);
    var latest = new LatestValue(panel, work, cellOutput);
    panel.onMove(latest::move);
    synchronized (this) {
      live.add(new Live(cell, panel, latest));
    }
    panel.showFirst(first, interaction.start());
  }

  /** Stops and closes the controls of these cells, and any that have left the page. */
  public synchronized void free(Predicate<String> cells) {
    List<Live> freed =
        live.stream().filter(one -> cells.test(one.cell()) || one.panel().hasLeftPage()).toList();
    freed.forEach(one -> one.latest().close());
    live.removeAll(freed);
  }
}
