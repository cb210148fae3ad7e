package org.texturelab.plot.internal.panel;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A figure as it is drawn: one panel, or else parts in a row or a column. */
public record Sheet(
    String title,
    String altText,
    Page page,
    boolean lettered,
    @Nullable Panel panel,
    List<Sheet> parts,
    boolean sideBySide) {
  /** Whether its heat maps have more than one colour map among them. */
  public boolean mixesColourMaps() {
    var maps = panels().map(Panel::heat).filter(Objects::nonNull).toList();
    return maps.stream().anyMatch(map -> !map.hasColoursOf(maps.get(0)));
  }

  /** All its panels, in reading order. */
  public Stream<Panel> panels() {
    return panel != null ? Stream.of(panel) : parts.stream().flatMap(Sheet::panels);
  }
}
