package org.texturelab.app.eval;

/** A position in a cell, counted in characters from its start. */
record Place(Cell cell, int offset) {
  Place plus(int characters) {
    return new Place(cell, Math.min(cell.code().length(), offset + Math.max(0, characters)));
  }

  /** The start of a later line, or of the last one. */
  Place linesDown(int lines) {
    int at = offset;
    for (int i = 0; i < lines && cell.code().indexOf('\n', at) >= 0; i++) {
      at = cell.code().indexOf('\n', at) + 1;
    }
    return new Place(cell, at);
  }

  /** Counted from 1. */
  int line() {
    return 1 + (int) cell.code().chars().limit(offset).filter(c -> c == '\n').count();
  }

  /** The whole line that this place is on. */
  String text() {
    int end = cell.code().indexOf('\n', offset);
    return cell.code().substring(lineStart(), end < 0 ? cell.code().length() : end);
  }

  /** Carets to print beneath {@link #text}. Tabs are kept, so that they line up. */
  String underline(int length) {
    String before = cell.code().substring(lineStart(), offset);
    int room = text().length() - before.length();
    return before.replaceAll("[^\t]", " ") + "^".repeat(Math.max(1, Math.min(length, room)));
  }

  private int lineStart() {
    return cell.code().lastIndexOf('\n', offset - 1) + 1;
  }

  @Override
  public String toString() {
    return cell.name() + ", line " + line();
  }
}
