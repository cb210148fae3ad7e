package org.texturelab.app.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.internal.remedies.Remedy;

/** Puts JShell's errors in the user's terms: cells and lines, where JShell knows only snippets. */
final class Failures {
  private static final String INDENT = "    ";
  private static final int MAX_FRAMES = 20;
  private static final int MAX_CAUSES = 5;

  private final JShell shell;
  private final Advice advice;
  // By the file name that JShell gives a snippet's stack frames.
  private final Map<String, Place> starts = new HashMap<>();

  Failures(JShell shell, Advice advice) {
    this.shell = shell;
    this.advice = advice;
  }

  void remember(Snippet snippet, Place start) {
    starts.put("#" + snippet.id(), start);
  }

  Place start(Snippet remembered) {
    return Objects.requireNonNull(starts.get("#" + remembered.id()));
  }

  /** Notes what compiles, but does not do what it seems to. */
  void warn(Snippet snippet, Place start) {
    for (Diag warning : shell.diagnostics(snippet).toList()) {
      Place place = start.plus(typedLength(snippet, warning.getEndPosition()));
      Advice.onWarning(snippet.source(), warning)
          .ifPresent(text -> Host.current().note(place + ": " + text));
    }
  }

  CellFailure rejected(Snippet snippet, Place start) {
    Optional<Diag> first = shell.diagnostics(snippet).filter(Diag::isError).findFirst();
    if (first.isEmpty()) {
      return compileError("this is not valid Java", start, 1);
    }
    Diag error = first.get();
    // The "location" is the class that JShell wraps the snippet in.
    String message = error.getMessage(Locale.ROOT).replaceAll("\\R\\s*location: class\\s*$", "");
    message += advice.onError(snippet.source(), error).map(text -> "\n" + text).orElse("");
    int from = typedLength(snippet, error.getStartPosition());
    return compileError(
        message, start.plus(from), typedLength(snippet, error.getEndPosition()) - from);
  }

  /** How much the user typed of a snippet's source up to an offset. */
  private static int typedLength(Snippet snippet, long offset) {
    String source = snippet.source();
    int end = (int) Math.max(0, Math.min(offset, source.length()));
    return Variables.withoutTemporary(source.substring(0, end)).length();
  }

  CellFailure unresolved(DeclarationSnippet snippet, Place start) {
    String missing = shell.unresolvedDependencies(snippet).collect(Collectors.joining(", "));
    String need = missing.isEmpty() ? "code that no longer compiles" : missing;
    String remedy =
        advice.onUnknown(snippet.source(), missing).orElse("Declare or correct that first.");
    return compileError(snippet.name() + " needs " + need + ". " + remedy, start, 1);
  }

  /** The failure for something thrown, given also as JShell saw it, with its frames renamed. */
  CellFailure thrown(Throwable thrown, @Nullable EvalException seen, Place start) {
    StackTraceElement[] frames = seen == null ? new StackTraceElement[0] : seen.getStackTrace();
    Place place = start;
    for (StackTraceElement frame : frames) {
      Place found = placeOf(frame);
      if (found != null && found.cell().equals(start.cell())) {
        place = found;
        break;
      }
    }
    var details = new ArrayList<>(List.of(INDENT + place.text()));
    if (thrown instanceof CancelledException
        || thrown instanceof InterruptedException
        || thrown instanceof Checkpoints.Stopped) {
      return new CellFailure("Interrupted", "Your variables are kept.", place, details);
    }
    if (!(thrown instanceof TextureLabException)) {
      details.addAll(trace(frames));
      Stream.iterate(thrown.getCause(), Objects::nonNull, Throwable::getCause)
          .limit(MAX_CAUSES)
          .forEach(cause -> details.add("Caused by " + cause));
    }
    return new CellFailure(thrown.getClass().getSimpleName(), explain(thrown), place, details);
  }

  private static String explain(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      return Remedy.OUT_OF_MEMORY;
    }
    if (thrown instanceof StackOverflowError) {
      return "Calls went too deep. Look for a method that calls itself without end.";
    }
    if (thrown instanceof ClassCastException
        && Arrays.stream(thrown.getStackTrace())
            .anyMatch(frame -> frame.getClassName().equals("tech.tablesaw.aggregate.Summarizer"))) {
      return "tablesaw cannot group by a column of doubles. For means with their intervals, use plotMeans(table, x, y)."
          + " For a table, group by a copy as text: table.addColumns(table.column(x).asStringColumn().setName(\"key\")).";
    }
    return Objects.requireNonNullElse(thrown.getMessage(), "(no message)");
  }

  /** The frames down to the user's outermost one; those below it are JShell's and ours. */
  private List<String> trace(StackTraceElement[] frames) {
    int count = frames.length;
    while (count > 0 && placeOf(frames[count - 1]) == null) {
      count--;
    }
    if (count == 1) {
      return List.of(); // the headline has said it
    }
    return Arrays.stream(frames).limit(Math.min(count, MAX_FRAMES)).map(this::describe).toList();
  }

  private String describe(StackTraceElement frame) {
    Place place = placeOf(frame);
    if (place == null) {
      return "  at " + frame;
    }
    String method = frame.getMethodName();
    return "  at " + place + (method.isEmpty() || method.contains("$") ? "" : ", in " + method);
  }

  private @Nullable Place placeOf(StackTraceElement frame) {
    Place start = starts.get(frame.getFileName());
    return start == null ? null : start.linesDown(frame.getLineNumber() - 1);
  }

  static CellFailure compileError(String message, Place place, int length) {
    var details = List.of(INDENT + place.text(), INDENT + place.underline(length));
    return new CellFailure("CompileError", Variables.withoutTemporary(message), place, details);
  }
}
