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

  /** Without the blanks that progress bars leave, since whether one showed depends on the clock. */
  List<Output> outputs(int cellIndex) {
    var kept = new ArrayList<Output>();
    for (Output output : entry(cellIndex).map(Entry::outputs).orElse(List.of())) {
      if (output instanceof Output.Text text) {
        join(kept, text);
      } else if (!(output instanceof Output.Shown shown && isBlank(shown))) {
        kept.add(output);
      }
    }
    return kept;
  }

  private static boolean isBlank(Output.Shown shown) {
    return !shown.result()
        && shown.display().assets().isEmpty()
        && shown.display().bundle().values().stream().allMatch(String::isEmpty);
  }

  void add(Output output) {
    current.add(output);
  }

  @Override
  public void print(Channel channel, String text) {
    join(current, new Output.Text(channel, text));
  }

  // Text is joined, since where one batch ends and the next begins depends on the clock.
  private static void join(List<Output> outputs, Output.Text text) {
    int last = outputs.size() - 1;
    if (last >= 0
        && outputs.get(last) instanceof Output.Text old
        && old.channel() == text.channel()) {
      outputs.set(last, new Output.Text(old.channel(), old.text() + text.text()));
    } else {
      outputs.add(text);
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
