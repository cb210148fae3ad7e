package org.texturelab.app.eval;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.UnresolvedReferenceException;
import jdk.jshell.VarSnippet;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.ijava.Interpreter;

/** Hands single snippets to JShell, and turns what went wrong into failures. */
final class Statements {
  /** A snippet that ran, and the value that it gave. */
  record Ran(Snippet snippet, @Nullable Object value) {}

  private final JShell shell;
  private final InProcessExecution execution;
  private final ImportClashes clashes;
  private final Failures failures;

  Statements(JShell shell, InProcessExecution execution, ImportClashes clashes, Failures failures) {
    this.shell = shell;
    this.execution = execution;
    this.clashes = clashes;
    this.failures = failures;
  }

  /** Runs a snippet, which declares the class of this name, if the name is not empty. */
  Ran run(Snippets.Piece piece, String declaredType) throws CellFailure {
    List<Snippet> declared = Stream.<Snippet>concat(shell.methods(), shell.types()).toList();
    execution.expect(Variables.withoutTemporary(piece.source()), declaredType, true);
    List<SnippetEvent> events = clashes.eval(piece.source());
    InProcessExecution.Outcome outcome = execution.takeOutcome();
    if (events.isEmpty()) {
      throw Failures.compileError("this comment is never closed with */", piece.start(), 2);
    }
    SnippetEvent event = events.get(0);
    failures.remember(event.snippet(), piece.start());
    if (event.status() == Snippet.Status.REJECTED) {
      CellFailure failure = failures.rejected(event.snippet(), piece.start());
      // JShell forgets a method or class even when what should replace it does not compile.
      declared.stream()
          .filter(old -> !shell.status(old).isActive())
          .forEach(old -> compile(old.source(), failures.start(old)));
      throw failure;
    }
    failures.warn(event.snippet(), piece.start());
    check(event, outcome, piece.start());
    return new Ran(event.snippet(), outcome.value());
  }

  /** Declares and compiles, but runs nothing. An error shows only in the snippet's status. */
  Snippet compile(String source, Place start) {
    execution.expect(Variables.withoutTemporary(source), "", false);
    Snippet snippet = clashes.eval(source).get(0).snippet();
    failures.remember(snippet, start);
    return snippet;
  }

  private void check(SnippetEvent event, InProcessExecution.Outcome outcome, Place start)
      throws CellFailure {
    if (event.exception() instanceof UnresolvedReferenceException unresolved) {
      throw failures.unresolved(unresolved.getSnippet(), start);
    }
    // Methods and classes may wait for names declared later; a variable would silently not be set.
    if (event.snippet() instanceof VarSnippet && !event.status().isDefined()) {
      throw failures.unresolved((DeclarationSnippet) event.snippet(), start);
    }
    if (outcome.thrown() instanceof Interpreter.Failure nested
        && nested.getCause() instanceof CellFailure failure) {
      throw failure;
    }
    if (event.exception() instanceof EvalException seen) {
      throw failures.thrown(Objects.requireNonNullElse(outcome.thrown(), seen), seen, start);
    }
  }
}
