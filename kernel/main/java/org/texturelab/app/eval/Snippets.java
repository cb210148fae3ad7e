package org.texturelab.app.eval;

import java.util.ArrayList;
import java.util.List;
import jdk.jshell.SourceCodeAnalysis;

/** Cuts a cell into the single declarations and statements that JShell takes. */
final class Snippets {
  /** One snippet, and where it starts. An unfinished one is whatever remained of the cell. */
  record Piece(String source, Place start, boolean finished) {}

  private Snippets() {}

  static List<Piece> of(Cell cell, SourceCodeAnalysis analysis) {
    var pieces = new ArrayList<Piece>();
    String rest = cell.code().stripLeading();
    while (!rest.isEmpty()) {
      var start = new Place(cell, cell.code().length() - rest.length());
      var info = analysis.analyzeCompletion(rest);
      switch (info.completeness()) {
        case EMPTY -> rest = "";
        case COMPLETE, COMPLETE_WITH_SEMI -> {
          pieces.add(new Piece(info.source(), start, true));
          rest = info.remaining().stripLeading();
        }
        case CONSIDERED_INCOMPLETE, DEFINITELY_INCOMPLETE, UNKNOWN -> {
          boolean invalid = info.completeness() == SourceCodeAnalysis.Completeness.UNKNOWN;
          pieces.add(new Piece(rest, start, invalid));
          rest = "";
        }
      }
    }
    return pieces;
  }
}
