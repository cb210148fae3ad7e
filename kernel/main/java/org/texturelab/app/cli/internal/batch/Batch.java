package org.texturelab.app.cli.internal.batch;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.texturelab.app.cli.internal.report.Json;
import org.texturelab.app.cli.internal.report.ReportTable;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.internal.remedies.Remedy;
import org.texturelab.table.Csv;

/** Works through a plan, carries on past failures, and keeps a table of what was written. */
public final class Batch {
  /** Writes the outputs of one input that has been read. */
  @FunctionalInterface
  public interface Maker {
    /**
     * Writes the output with this index, from 0, and returns its report. Nothing that can fail or
     * be interrupted may follow the writing.
     */
    JsonObject write(int index, Path output);
  }

  private record Failure(Path input, String message) {}

  private final BatchPlan plan;
  private final PrintWriter err;
  private final List<JsonObject> reports = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();

  public Batch(BatchPlan plan, PrintWriter err) {
    this.plan = plan;
    this.err = err;
  }

  /** Prints the result, and then throws if anything failed. */
  public void run(Function<Path, Maker> reader, PrintWriter out, boolean json) {
    int total = plan.items().stream().mapToInt(item -> item.outputs().size()).sum();
    OrderlyStop.around(() -> makeAll(reader, total));
    String listed = reports.isEmpty() ? "" : ", listed in " + plan.table();
    out.println(
        json ? Json.text(json()) : "Wrote " + reports.size() + " of " + total + " files" + listed);
    if (!failures.isEmpty()) {
      throw new TextureLabException(
          failures.stream()
              .map(failure -> "  " + failure.input + ": " + failure.message)
              .collect(Collectors.joining("\n", "these failed:\n", "")));
    }
  }

  private void makeAll(Function<Path, Maker> reader, int total) {
    int passed = 0;
    for (BatchPlan.Item item : plan.items()) {
      make(item, reader, passed, total);
      passed += item.outputs().size();
    }
  }

  private void make(BatchPlan.Item item, Function<Path, Maker> reader, int passed, int total) {
    Path input = item.input();
    Maker maker = null;
    for (int index = 0; index < item.outputs().size(); index++) {
      Path output = item.outputs().get(index);
      err.println("[" + (passed + index + 1) + "/" + total + "] " + input + " -> " + output);
      try {
        if (Files.isDirectory(input)) {
          throw BatchInputs.holdsNothing(input);
        }
        maker = maker == null ? reader.apply(input) : maker;
        reports.add(maker.write(index, output));
      } catch (CancelledException e) {
        throw e;
      } catch (RuntimeException | OutOfMemoryError e) {
        failures.add(new Failure(input, explain(e)));
        err.println("  failed");
        if (maker == null) {
          return;
        }
        continue;
      }
      saveTable();
    }
  }

  /** The last file is in place, so its row is written on a thread that no interrupt reaches. */
  private void saveTable() {
    try {
      CompletableFuture.runAsync(
              () -> Csv.save(ReportTable.of(reports), plan.table()),
              task -> new Thread(task).start())
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    CancelledException.throwIfInterrupted();
  }

  private String explain(Throwable failure) {
    if (failure instanceof TextureLabException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return Remedy.OUT_OF_MEMORY;
    }
    failure.printStackTrace(err);
    return "This is a fault of ours. Please report it, with the lines above on " + failure + ".";
  }

  private JsonObject json() {
    var outputs = new JsonArray();
    reports.forEach(outputs::add);
    var failed = new JsonArray();
    for (Failure failure : failures) {
      var entry = new JsonObject();
      entry.addProperty("input", failure.input.toString());
      entry.addProperty("message", failure.message);
      failed.add(entry);
    }
    var json = new JsonObject();
    json.add("outputs", outputs);
    json.add("failures", failed);
    return json;
  }
}
