package org.texturelab.app.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.texturelab.app.cli.internal.batch.Batch;
import org.texturelab.app.cli.internal.batch.BatchInputs;
import org.texturelab.app.cli.internal.batch.BatchPlan;
import org.texturelab.app.cli.internal.report.Json;
import org.texturelab.app.run.Overwrites;
import org.texturelab.runtime.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "resynth",
    description = "Make the same sound again from sines plus noise, or from atoms.",
    sortOptions = false)
final class ResynthCommand extends Verb {
  @Parameters(paramLabel = "IN", arity = "1..*", description = "Recordings, or folders of them.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The WAV or FLAC file to write, or the folder for a batch.")
  String output = "";

  @Mixin MusicOptions music = new MusicOptions();

  @Mixin ExcerptOptions excerpt = new ExcerptOptions();

  @Option(names = "--json", description = "Print the report as JSON.")
  boolean json;

  @Override
  public void run() {
    usage(music::checked);
    usage(excerpt::checked);
    if (isBatch(inputs, output)) {
      resynthesizeAll();
    } else {
      resynthesizeOne(inputs.get(0), outputFile(output, "wav", "flac"));
    }
  }

  private void resynthesizeOne(Path input, Path file) {
    Overwrites.refuse(input, file);
    MusicOptions.Result result = write(input, file);
    if (json) {
      printJson(report(input, file, result));
    } else {
      out().println("Wrote " + Numbers.brief(result.sound().seconds()) + " s to " + file);
      out().println(result.summary());
    }
  }

  private void resynthesizeAll() {
    List<Path> files = BatchInputs.expand(inputs, BatchInputs::isSound);
    var plan = BatchPlan.of(files, batchFolder(output, "wav"), List.of(".wav"), "resynth.csv");
    plan.refuseToReplace(List.of());
    new Batch(plan, err())
        .run(input -> (index, file) -> report(input, file, write(input, file)), out(), json);
  }

  private MusicOptions.Result write(Path input, Path file) {
    MusicOptions.Result result = music.resynthesize(excerpt.load(input));
    result.sound().save(file);
    return result;
  }

  private JsonObject report(Path input, Path file, MusicOptions.Result result) {
    var report = new JsonObject();
    report.addProperty("input", input.toString());
    excerpt.describe(report);
    report.addProperty("output", file.toString());
    report.addProperty("seconds", Json.number(result.sound().seconds()));
    report.addProperty("sample_rate", result.sound().sampleRate());
    music.describe(report);
    result.counts().forEach(report::addProperty);
    return report;
  }
}
