package org.texturelab.app.eval;

import java.util.List;

/** A cell did not compile, threw, or was interrupted. */
public final class CellFailure extends Exception {
  private static final long serialVersionUID = 1L;

  private final String kind;
  private final String where;
  private final String details;

  CellFailure(String kind, String message, Place place, List<String> details) {
    super(message, null, false, false);
    this.kind = kind;
    this.where = place.toString();
    this.details = String.join("\n", details);
  }

  /** "CompileError", "Interrupted", or the simple name of what was thrown. */
  public String kind() {
    return kind;
  }

  /** What went wrong, without the place. */
  public String reason() {
    return String.valueOf(getMessage());
  }

  /** The whole story as plain lines: the cell, line and reason first, then the code at fault. */
  public List<String> report() {
    return (where + ": " + kind + ": " + reason() + "\n" + details).lines().toList();
  }
}
