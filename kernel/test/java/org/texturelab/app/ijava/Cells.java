package org.texturelab.app.ijava;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.texturelab.app.eval.Cell;
import org.texturelab.app.eval.CellFailure;
import org.texturelab.app.eval.CellOutput;
import org.texturelab.app.eval.Evaluator;
import org.texturelab.notebook.Display;

/** A real evaluator, and what its latest cell put out. */
final class Cells implements CellOutput, AutoCloseable {
  final StringBuilder printed = new StringBuilder();
  final Map<String, Display> shown = new LinkedHashMap<>();
  private final Evaluator evaluator;

  Cells(Path folder, Map<String, String> environment) {
    evaluator = new Evaluator(this, folder, new Environment(environment));
  }

  Map<String, String> bundle(String code) throws CellFailure {
    printed.setLength(0);
    shown.clear();
    return evaluator.evaluate(new Cell("cell", code)).map(Display::bundle).orElse(Map.of());
  }

  String text(String code) throws CellFailure {
    return bundle(code).getOrDefault("text/plain", "");
  }

  String failure(String code) {
    return String.join("\n", assertThrows(CellFailure.class, () -> bundle(code)).report());
  }

  @Override
  public void print(Channel channel, String text) {
    printed.append(text);
  }

  @Override
  public void show(Display display) {
    show("#" + shown.size(), display);
  }

  @Override
  public void show(String id, Display display) {
    shown.put(id, display);
  }

  @Override
  public void update(String id, Display display) {
    shown.replace(id, display);
  }

  @Override
  public void close() {
    evaluator.close();
  }
}
