package org.texturelab.app.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.cli.internal.batch.Batch;
import org.texturelab.app.cli.internal.batch.BatchInputs;
import org.texturelab.app.cli.internal.batch.BatchPlan;
import org.texturelab.app.cli.internal.report.Json;
import org.texturelab.app.run.Overwrites;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.runtime.Workers;
import org.texturelab.synthesis.Convergence;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.texture.Texture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "synth",
    description = "Make new sound with the texture of recordings, or with saved textures.",
    sortOptions = false)
final class SynthCommand extends Verb {
  @Parameters(
      paramLabel = "IN",
      arity = "1..*",
      description = "Recordings, saved textures, or folders of them.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The WAV or FLAC file to write, or the folder for a batch.")
  String output = "";

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Make a batch with N exemplars of each input, from consecutive seeds.")
  @Nullable Integer count;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "The length, up to a day (default: 5).")
  double seconds = 5;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same sound (default: 1).")
  long seed = 1;

  @Option(names = "--draft", description = "The quickest sound that still resembles the source.")
  boolean draft;

  @Option(
      names = "--loudness",
      paramLabel = "LUFS",
      description = "The loudness by ITU-R BS.1770, such as -23 (default: the recording's level).")
  @Nullable Double loudness;

  @Mixin ExcerptOptions excerpt = new ExcerptOptions();
  @Mixin ModelOptions model = new ModelOptions();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Changes the speed, never the sound (default: ${DEFAULT-VALUE} here).")
  int threads = Workers.defaultThreads();

  @Option(
      names = "--toward",
      paramLabel = "OTHER",
      description = "Make a texture between that of IN and this recording or saved texture.")
  @Nullable Path toward;

  @Option(
      names = "--amount",
      paramLabel = "X",
      description = "How far toward OTHER, from 0 to 1 or beyond (default: 0.5).")
  @Nullable Double amount;

  @Option(names = "--json", description = "Print the report as JSON.")
  boolean json;

  @Override
  public void run() {
    SynthesisOptions options = usage(this::options);
    usage(model::settings);
    usage(excerpt::checked);
    ((TerminalHost) Host.current()).allow(threads);
    if (count != null || isBatch(inputs, output)) {
      synthesizeAll(options);
    } else {
      synthesizeOne(inputs.get(0), outputFile(output, "wav", "flac"), options);
    }
  }

  private void synthesizeOne(Path input, Path file, SynthesisOptions options) {
    Overwrites.refuse(input, file);
    if (toward != null) {
      Overwrites.refuse(toward, file);
    }
    Texture texture = source().of(input);
    Convergence result = texture.synthesizeTo(file, options);
    if (json) {
      printJson(report(input, file, seed, texture, result));
    } else {
      out().println("Wrote " + Numbers.brief(seconds(texture)) + " s to " + file);
      out().println(result);
    }
  }

  private void synthesizeAll(SynthesisOptions options) {
    List<Path> files =
        BatchInputs.expand(
            inputs, file -> BatchInputs.isSound(file) || UserFiles.extension(file).equals("json"));
    var plan = BatchPlan.of(files, batchFolder(output, "wav"), endings(), "synth.csv");
    plan.refuseToReplace(toward == null ? List.of() : List.of(toward));
    TextureSource source = source();
    source.checkGoal();
    new Batch(plan, err()).run(input -> exemplars(input, source.of(input), options), out(), json);
  }

  private Batch.Maker exemplars(Path input, Texture texture, SynthesisOptions options) {
    return (index, file) -> {
      Convergence result = texture.synthesizeTo(file, options.seed(seed + index));
      return report(input, file, seed + index, texture, result);
    };
  }

  private List<String> endings() {
    if (count == null) {
      return List.of(".wav");
    }
    String pattern = "-%0" + count.toString().length() + "d.wav";
    return IntStream.rangeClosed(1, count)
        .mapToObj(n -> String.format(Locale.ROOT, pattern, n))
        .toList();
  }

  private TextureSource source() {
    return new TextureSource(model, excerpt, toward, amount());
  }

  private double amount() {
    return amount == null ? 0.5 : amount;
  }

  private SynthesisOptions options() {
    if (count != null) {
      Require.between("--count", count, 1, Limits.MAX_EXEMPLARS);
    }
    if (amount != null && toward == null) {
      throw new TextureLabException("--amount needs --toward, which names the other texture.");
    }
    Require.between("--amount", amount(), -10, 10);
    var options =
        SynthesisOptions.seconds(seconds).seed(seed).threads(threads).method(model.method);
    options = loudness == null ? options : options.atLoudness(loudness);
    return draft ? options.draft() : options;
  }

  /** The length that was written, which is a whole number of samples. */
  private double seconds(Texture texture) {
    int rate = texture.settings().sampleRate();
    return (double) Math.round(seconds * rate) / rate;
  }

  private JsonObject report(
      Path input, Path file, long usedSeed, Texture texture, Convergence convergence) {
    var snrs = new JsonObject();
    convergence
        .snrs()
        .forEach((statistic, snr) -> snrs.addProperty(statistic.key(), Json.number(snr)));
    var report = new JsonObject();
    report.addProperty("input", input.toString());
    excerpt.describe(report);
    if (toward != null) {
      report.addProperty("toward", toward.toString());
      report.addProperty("amount", Json.number(amount()));
    }
    report.addProperty("output", file.toString());
    report.addProperty("seconds", Json.number(seconds(texture)));
    report.addProperty("sample_rate", texture.settings().sampleRate());
    if (texture.channelCount() > 1) {
      report.addProperty("channels", texture.channelCount());
    }
    report.addProperty("seed", usedSeed);
    report.addProperty("method", model.method.key());
    if (draft) {
      report.addProperty("draft", true);
    }
    report.addProperty("converged", convergence.converged());
    report.addProperty("evaluations", convergence.evaluations());
    report.add("snr_db", snrs);
    report.addProperty("worst_snr_db", Json.number(convergence.worst()));
    report.addProperty("mean_snr_db", Json.number(convergence.mean()));
    return report;
  }
}
