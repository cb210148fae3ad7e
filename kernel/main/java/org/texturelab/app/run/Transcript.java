package org.texturelab.app.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texturelab.app.eval.CellOutput;
import org.texturelab.notebook.Display;

/** What each cell of a run showed, as it stands after every update. */
final class Transcript implements CellOutput {
  /** A cell that ran: its number among those that did, from 1, and its outputs. */
  record Entry(int count, List<Output> outputs) {}

  private record Slot(List<Output> outputs, int index) {}

  private final Map<Integer, Entry> entries = new HashMap<>();
  private final Map<String, Slot> slots = new HashMap<>();
  private List<Output> current = new ArrayList<>();

  /** Directs what follows to the cell with this index in the document. */
  void begin(int cellIndex) {
    current = new ArrayList<>();
    entries.put(cellIndex, new Entry(entries.size() + 1, current));
  }

  Optional<Entry> entry(int cellIndex) {
    return Optional.ofNullable(entries.get(cellIndex));
  }

  List<Output> outputs(int cellIndex) {
    return entry(cellIndex).map(Entry::outputs).orElse(List.of());
  }

  void add(Output output) {
    current.add(output);
  }

  // Text is joined, since where one batch ends and the next begins depends on the clock.
  @Override
  public void print(Channel channel, String text) {
    int last = current.size() - 1;
    if (last >= 0 && current.get(last) instanceof Output.Text old && old.channel() == channel) {
      current.set(last, new Output.Text(channel, old.text() + text));
    } else {
      add(new Output.Text(channel, text));
    }
  }

  @Override
  public void show(Display display) {
    add(new Output.Shown(display, false));
  }

  @Override
  public void show(String id, Display display) {
    slots.put(id, new Slot(current, current.size()));
    show(display);
  }

  @Override
  public void update(String id, Display display) {
    Slot slot = slots.get(id);
    if (slot != null) {
      slot.outputs().set(slot.index(), new Output.Shown(display, false));
    }
  }
}
