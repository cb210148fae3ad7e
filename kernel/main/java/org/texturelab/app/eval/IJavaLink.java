package org.texturelab.app.eval;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import jdk.jshell.JShell;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.ijava.Environment;
import org.texturelab.app.ijava.Interpreter;
import org.texturelab.app.ijava.NotebookKernel;
import org.texturelab.notebook.Display;
import org.texturelab.notebook.Frontend;
import org.texturelab.runtime.TextureLabException;

/** Lends the shell to IJava's functions and magics, and holds it to IJava's settings. */
final class IJavaLink implements Interpreter, AutoCloseable {
  /** Runs one snippet, and returns the value that it would show. */
  interface Statements {
    @Nullable Object run(Snippets.Piece piece) throws CellFailure;
  }

  // A file that loads itself would otherwise make threads until the system refuses.
  private static final int MAX_DEPTH = 20;

  private final JShell shell;
  private final Statements statements;
  private final Environment environment;
  private final NotebookKernel kernel;
  private final AtomicInteger depth = new AtomicInteger();
  private volatile @Nullable Thread evaluating;
  private volatile String cellName = "";
  private boolean started;
  private OptionalLong runningSince = OptionalLong.empty();
  private boolean overdue;

  IJavaLink(JShell shell, Statements statements, Frontend frontend, Environment environment) {
    this.shell = shell;
    this.statements = statements;
    this.environment = environment;
    kernel = NotebookKernel.open(this, frontend, environment);
  }

  /** Start-up scripts run before the first cell, where their output and errors can be seen. */
  void begin(Cell cell) throws CellFailure {
    evaluating = Thread.currentThread();
    cellName = cell.name();
    if (!started) {
      started = true;
      try {
        environment.apply(this);
      } catch (Failure | TextureLabException e) {
        throw e.getCause() instanceof CellFailure failure
            ? failure
            : new CellFailure(
                "Settings", String.valueOf(e.getMessage()), new Place(cell, 0), List.of());
      }
    }
  }

  /** Runs a top-level statement within {@code IJAVA_TIMEOUT}. */
  @Nullable Object timed(Snippets.Piece piece) throws CellFailure {
    runningSince = OptionalLong.empty();
    overdue = false;
    try {
      return statements.run(piece);
    } catch (CellFailure failure) {
      if (!overdue) {
        throw failure;
      }
      long millis = environment.timeout().orElseThrow().toMillis();
      String message = "This ran past IJAVA_TIMEOUT, " + millis + " ms. Your variables are kept.";
      throw new CellFailure(
          "Timeout", message, piece.start(), List.of("    " + piece.start().text()));
    } finally {
      runningSince = OptionalLong.empty();
    }
  }

  /** Whether the statement's time is up. It counts from the first call, so compiling is free. */
  boolean isOverdue() {
    long now = System.nanoTime();
    long since = runningSince.orElse(now);
    runningSince = OptionalLong.of(since);
    overdue = now - since > environment.timeout().map(Duration::toNanos).orElse(Long.MAX_VALUE);
    return overdue;
  }

  boolean isEvaluatingThread() {
    return Thread.currentThread().equals(evaluating);
  }

  Display render(Object value) {
    return kernel.result(value);
  }

  @Override
  public @Nullable Object evaluate(String origin, String code) {
    var cell = new Cell(origin.isEmpty() ? cellName : cellName + ", " + origin, code);
    try {
      if (depth.incrementAndGet() > MAX_DEPTH) {
        throw new TextureLabException(
            "Code is nested too deep. Look for a file that loads itself, or an eval without end.");
      }
      Object result = null;
      for (Snippets.Piece piece : MagicSnippets.of(cell, shell.sourceCodeAnalysis())) {
        result = isEvaluatingThread() ? timed(piece) : statements.run(piece);
      }
      return result;
    } catch (CellFailure failure) {
      throw new Failure(failure);
    } finally {
      depth.decrementAndGet();
    }
  }

  @Override
  public void addToClasspath(Path entry) {
    shell.addToClasspath(entry.toString());
  }

  @Override
  public void close() {
    kernel.close();
  }
}
