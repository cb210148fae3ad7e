package org.texturelab.app.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texturelab.app.eval.CellOutput;
import org.texturelab.notebook.Display;

/** What each cell of a run showed, as it stands after every update. */
final class Transcript {
  /** A cell that ran: its number among those that did, from 1, and its outputs. */
  record Entry(int count, List<Output> outputs) {}

  private record Slot(List<Output> outputs, int index) {}

  private final Map<Integer, Entry> entries = new HashMap<>();
  private final Map<String, Slot> slots = new HashMap<>();
  private List<Output> current = new ArrayList<>();

  /** Directs what follows to the cell with this index in the document. */
  synchronized void begin(int cellIndex) {
    current = new ArrayList<>();
    entries.put(cellIndex, new Entry(entries.size() + 1, current));
  }

  synchronized Optional<Entry> entry(int cellIndex) {
    return Optional.ofNullable(entries.get(cellIndex));
  }

  /**
   * A cell's outputs, without what depends on the clock: the blanks that progress bars leave, where
   * one batch of text ends, and whether a thread printed before the cell's result or after it.
   */
  synchronized List<Output> outputs(int cellIndex) {
    List<Output> all =
        entry(cellIndex).map(Entry::outputs).orElse(List.of()).stream()
            .filter(output -> !isBlank(output))
            .sorted(Comparator.comparing(Transcript::endsCell))
            .toList();
    var joined = new ArrayList<Output>();
    var chars = new StringBuilder();
    for (int i = 0; i < all.size(); i++) {
      if (!(all.get(i) instanceof Output.Text text)) {
        joined.add(all.get(i));
        continue;
      }
      chars.append(text.text());
      if (!(i + 1 < all.size()
          && all.get(i + 1) instanceof Output.Text next
          && next.channel() == text.channel())) {
        joined.add(new Output.Text(text.channel(), chars.toString()));
        chars.setLength(0);
      }
    }
    return joined.stream().map(Output::withPlainLineEnds).toList();
  }

  private static boolean endsCell(Output output) {
    return output instanceof Output.Failed
        || (output instanceof Output.Shown shown && shown.result());
  }

  private static boolean isBlank(Output output) {
    return output instanceof Output.Shown shown
        && !shown.result()
        && shown.display().assets().isEmpty()
        && shown.display().bundle().values().stream().allMatch(String::isEmpty);
  }

  synchronized void add(Output output) {
    current.add(output);
  }

  /** Adds to the cell that was begun last, even once others have followed it. */
  synchronized CellOutput cellOutput() {
    List<Output> outputs = current;
    return new CellOutput() {
      @Override
      public void print(Channel channel, String text) {
        synchronized (Transcript.this) {
          outputs.add(new Output.Text(channel, text));
        }
      }

      @Override
      public void show(Display display) {
        synchronized (Transcript.this) {
          outputs.add(new Output.Shown(display, false));
        }
      }

      @Override
      public void show(String id, Display display) {
        synchronized (Transcript.this) {
          slots.put(id, new Slot(outputs, outputs.size()));
          show(display);
        }
      }

      @Override
      public void update(String id, Display display) {
        synchronized (Transcript.this) {
          Slot slot = slots.get(id);
          if (slot != null) {
            slot.outputs().set(slot.index(), new Output.Shown(display, false));
          }
        }
      }
    };
  }
}
