package org.texturelab.app.eval;

import java.util.List;
import jdk.jshell.SourceCodeAnalysis;
import org.texturelab.app.ijava.MagicCall;

/** Cuts a cell that may hold magics into snippets of plain Java, placed in the text as typed. */
final class MagicSnippets {
  private static final String STAND_IN = "f();";

  private MagicSnippets() {}

  static List<Snippets.Piece> of(Cell cell, SourceCodeAnalysis analysis) {
    List<MagicCall> calls = MagicCall.in(cell.code());
    if (calls.isEmpty()) {
      return Snippets.of(cell, analysis);
    }
    // While the cell is cut, a statement of the same length stands in for each magic.
    var masked = new StringBuilder(cell.code());
    for (MagicCall call : calls) {
      String padding = " ".repeat(call.end() - call.start() - standIn(call).length());
      masked.replace(call.start(), call.end(), standIn(call) + padding);
    }
    return Snippets.of(new Cell(cell.name(), masked.toString()), analysis).stream()
        .map(piece -> expand(piece, calls, cell))
        .toList();
  }

  private static Snippets.Piece expand(Snippets.Piece piece, List<MagicCall> calls, Cell cell) {
    int offset = piece.start().offset();
    var source = new StringBuilder(piece.source());
    for (int i = calls.size() - 1; i >= 0; i--) {
      MagicCall call = calls.get(i);
      int at = call.start() - offset;
      if (at >= 0 && at < piece.source().length()) {
        source.replace(at, at + standIn(call).length(), call.java());
      }
    }
    return new Snippets.Piece(source.toString(), new Place(cell, offset), piece.finished());
  }

  private static String standIn(MagicCall call) {
    return call.end() - call.start() < STAND_IN.length() ? ";" : STAND_IN;
  }
}
