package org.texturelab.app.eval;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import org.texturelab.notebook.Display;

/** A real evaluator. A cell that shows "interrupt me" is interrupted. */
final class Cells implements CellOutput, AutoCloseable {
  final Evaluator evaluator;

  /** All that the latest cell printed or showed, and so its notes. */
  final StringBuilder output = new StringBuilder();

  Cells(Path folder) {
    evaluator = new Evaluator(this, folder);
  }

  /** The text of the cell's result. */
  String run(String code) throws CellFailure {
    output.setLength(0);
    return evaluator.evaluate(new Cell("cell", code)).map(Cells::text).orElse("");
  }

  CellFailure failure(String code) {
    return assertThrows(CellFailure.class, () -> run(code), code);
  }

  private static String text(Display display) {
    return display.bundle().get("text/plain");
  }

  @Override
  public void print(Channel channel, String text) {
    output.append(text);
  }

  @Override
  public void show(Display display) {
    output.append(text(display));
    if (text(display).equals("interrupt me")) {
      evaluator.interrupt();
    }
  }

  @Override
  public void show(String id, Display display) {
    show(display);
  }

  @Override
  public void update(String id, Display display) {}

  @Override
  public void close() {
    evaluator.close();
  }
}
