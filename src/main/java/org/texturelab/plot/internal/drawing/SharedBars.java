package org.texturelab.plot.internal.drawing;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Neighbours on one colour scale share the bar of the one at their top right. */
final class SharedBars {
  private SharedBars() {}

  /** The panels that need no room for a bar, each with the width that this saves. */
  static IdentityHashMap<PanelChart, Integer> savings(List<Frame> frames) {
    var savings = new IdentityHashMap<PanelChart, Integer>();
    for (Frame frame : frames) {
      boolean lentFromRight =
          frames.stream()
              .filter(other -> other.cell.x == frame.cell.getMaxX() && other.cell.y == frame.cell.y)
              .anyMatch(other -> other.panel.sharesBarWith(frame.panel));
      if (lentFromRight
          || above(frame, frames).filter(other -> savings.containsKey(other.chart)).isPresent()) {
        savings.put(frame.chart, frame.barRoom());
      }
    }
    return savings;
  }

  /** The next panel up, if that is on the same colour scale. */
  static Optional<Frame> above(Frame frame, List<Frame> frames) {
    return frames.stream()
        .filter(
            other ->
                other.cell.y < frame.cell.y
                    && other.cell.contains(frame.cell.getCenterX(), other.cell.y))
        .max(Comparator.comparingInt(other -> other.cell.y))
        .filter(other -> other.panel.sharesBarWith(frame.panel));
  }
}
