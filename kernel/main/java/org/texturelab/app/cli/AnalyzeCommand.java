package org.texturelab.app.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.cli.internal.batch.Batch;
import org.texturelab.app.cli.internal.batch.BatchInputs;
import org.texturelab.app.cli.internal.batch.BatchPlan;
import org.texturelab.app.cli.internal.report.Summary;
import org.texturelab.app.run.Overwrites;
import org.texturelab.explore.Corpus;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.sound.SoundStream;
import org.texturelab.table.Csv;
import org.texturelab.texture.Texture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "analyze",
    description = "Summarize the texture of recordings, and save it.",
    sortOptions = false)
final class AnalyzeCommand extends Verb {
  @Parameters(paramLabel = "IN", arity = "1..*", description = "Recordings, or folders of them.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The JSON file to save the texture in, or the folder for a batch.")
  @Nullable String output;

  @Option(
      names = "--table",
      paramLabel = "CSV",
      description =
          "Write one table, with a row for each recording in a folder and its subfolders.")
  @Nullable String table;

  @Mixin ExcerptOptions excerpt = new ExcerptOptions();
  @Mixin ModelOptions model = new ModelOptions();

  @Option(names = "--json", description = "Print the summary as JSON.")
  boolean json;

  @Override
  public void run() {
    usage(model::settings);
    usage(excerpt::checked);
    if (table != null) {
      tabulate(table);
    } else if (isBatch(inputs, output)) {
      List<Path> files = BatchInputs.expand(inputs, BatchInputs::isSound);
      var plan = BatchPlan.of(files, batchFolder(output, "json"), List.of(".json"), "analyze.csv");
      plan.refuseToReplace(List.of());
      new Batch(plan, err())
          .run(input -> (index, file) -> save(summarize(input), input, file), out(), json);
    } else {
      analyzeOne(inputs.get(0), output == null ? null : outputFile(output, "json"));
    }
  }

  private void tabulate(String name) {
    if (inputs.size() > 1
        || output != null
        || json
        || excerpt.given()
        || model.stereo
        || ModelOptions.SOURCE.equals(model.rate)) {
      throw misuse(
          "--table takes one folder, and of the other options only --method and --rate HZ.");
    }
    Path file = usage(() -> UserFiles.resolve(name));
    if (!UserFiles.extension(file).equals("csv")) {
      throw misuse("--table must name a .csv file, but is " + name + ".");
    }
    var corpus = Corpus.of(inputs.get(0), model.settings());
    Csv.save(corpus.table(), file);
    out().println(corpus + ". Wrote " + file);
  }

  private void analyzeOne(Path input, @Nullable Path file) {
    if (file != null) {
      Overwrites.refuse(input, file);
    }
    Summary summary = summarize(input);
    JsonObject report = file == null ? report(summary, input, null) : save(summary, input, file);
    if (json) {
      printJson(report);
      return;
    }
    summary.lines().forEach(out()::println);
    if (file != null) {
      out().println();
      out().println("Saved the texture to " + file);
    }
  }

  private Summary summarize(Path input) {
    if (Texture.isSaved(input)) {
      throw new TextureLabException(
          input + " is JSON, not a recording. Give a saved texture to synth.");
    }
    SoundStream stream = excerpt.stream(input);
    return new Summary(stream, model.settings(stream));
  }

  private JsonObject save(Summary summary, Path input, Path file) {
    JsonObject report = report(summary, input, file);
    summary.texture().named(UserFiles.stem(input)).save(file);
    return report;
  }

  private JsonObject report(Summary summary, Path input, @Nullable Path file) {
    var report = new JsonObject();
    report.addProperty("input", input.toString());
    excerpt.describe(report);
    if (file != null) {
      report.addProperty("output", file.toString());
    }
    summary.describe(report);
    return report;
  }
}
