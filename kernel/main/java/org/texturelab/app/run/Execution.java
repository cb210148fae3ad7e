package org.texturelab.app.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.texturelab.app.eval.Cell;
import org.texturelab.app.eval.CellFailure;
import org.texturelab.app.eval.CellOutput;
import org.texturelab.app.eval.Evaluator;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Progress;

/** Runs a document's cells in a fresh evaluator, up to the first failure that no tag allows. */
final class Execution {
  // An interrupt that comes before the cell has begun is forgotten, so it is repeated.
  private static final long REPEAT_MILLIS = 100;
  private static final String TIMEOUT = "Timeout";

  private final Document document;
  private final Transcript transcript;
  private final double limitSeconds;

  Execution(Document document, Transcript transcript, double limitSeconds) {
    this.document = document;
    this.transcript = transcript;
    this.limitSeconds = limitSeconds;
  }

  /** Fills the transcript, and returns the failure that ends it, if there is one. */
  Optional<Output.Failed> run() {
    Locale.setDefault(Locale.US); // so that printf gives the same text on every machine
    int size = document.blocks().size();
    ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    // Started first, so that it reports to our host and not to the notebook's.
    try (var progress = Progress.start("Running " + document.file());
        var evaluator = new Evaluator(CellOutput.NONE, document.folder())) {
      for (int i = 0; i < size; i++) {
        Document.Block block = document.blocks().get(i);
        if (block.runs()) {
          progress.update((double) i / size, "cell " + (i + 1) + " of " + size);
          transcript.begin(i);
          Optional<Output.Failed> failure = evaluate(evaluator, document.cell(i), clock);
          if (failure.isPresent()) {
            transcript.add(failure.get());
            if (!block.mayFail() || failure.get().kind().equals(TIMEOUT)) {
              return failure;
            }
          }
        }
      }
      return Optional.empty();
    } finally {
      clock.shutdownNow();
    }
  }

  private Optional<Output.Failed> evaluate(
      Evaluator evaluator, Cell cell, ScheduledExecutorService clock) {
    var late = new AtomicBoolean();
    Runnable stop =
        () -> {
          late.set(true);
          evaluator.interrupt();
        };
    long millis = Math.round(1000 * limitSeconds);
    Future<?> alarm =
        clock.scheduleWithFixedDelay(stop, millis, REPEAT_MILLIS, TimeUnit.MILLISECONDS);
    try {
      evaluator
          .evaluate(cell, transcript.cellOutput())
          .ifPresent(result -> transcript.add(new Output.Shown(result, true)));
      // A cell may catch its interrupt and end as if all were well.
      return late.get() ? Optional.of(timeout(cell.name(), List.of())) : Optional.empty();
    } catch (CellFailure failure) {
      List<String> report = failure.report();
      int kind = report.get(0).indexOf(": " + failure.kind());
      if (late.get() && kind >= 0) {
        return Optional.of(
            timeout(report.get(0).substring(0, kind), report.subList(1, report.size())));
      }
      return Optional.of(new Output.Failed(failure.kind(), failure.reason(), report));
    } finally {
      alarm.cancel(false);
    }
  }

  private Output.Failed timeout(String place, List<String> details) {
    String reason =
        "It ran for more than " + Numbers.brief(limitSeconds) + " s. Allow more with --timeout.";
    var report = new ArrayList<>(List.of(place + ": Timeout: " + reason));
    report.addAll(details);
    return new Output.Failed(TIMEOUT, reason, report);
  }
}
