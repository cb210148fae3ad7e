package org.texturelab.app.cli;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.run.Overwrites;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.runtime.Workers;
import org.texturelab.synthesis.Convergence;
import org.texturelab.synthesis.Synthesis;
import org.texturelab.synthesis.SynthesisMethod;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.texture.Texture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "synth",
    description = "Make new sound with the texture of a recording.",
    sortOptions = false)
final class SynthCommand extends Verb {
  @Parameters(paramLabel = "IN", description = "The recording.")
  Path input = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.wav",
      required = true,
      description = "The file to write.")
  Path output = Path.of("");

  @Option(names = "--seconds", paramLabel = "S", description = "The length (default: 5).")
  double seconds = 5;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same sound (default: 1).")
  long seed = 1;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      converter = MethodNames.class,
      completionCandidates = MethodNames.class,
      description = "One of ${COMPLETION-CANDIDATES} (default: joint).")
  SynthesisMethod method = SynthesisMethod.JOINT;

  @Mixin RateOption rate = new RateOption();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Changes the speed, never the sound (default: ${DEFAULT-VALUE} here).")
  int threads = Workers.defaultThreads();

  @Option(
      names = "--toward",
      paramLabel = "OTHER",
      description = "Make a texture between that of IN and that of this recording.")
  @Nullable Path toward;

  @Option(
      names = "--amount",
      paramLabel = "X",
      description = "How far toward OTHER, from 0 to 1 (default: 0.5).")
  @Nullable Double amount;

  @Option(names = "--json", description = "Print the report as JSON.")
  boolean json;

  @Override
  public void run() {
    SynthesisOptions options = usage(this::options);
    ModelSettings settings = usage(() -> rate.applyTo(method.settings()));
    Overwrites.refuse(input, output);
    if (toward != null) {
      Overwrites.refuse(toward, output);
    }
    Synthesis result = texture(settings).synthesize(options);
    result.sound().save(output);
    if (json) {
      printJson(report(result));
    } else {
      out().println("Wrote " + Numbers.brief(result.sound().seconds()) + " s to " + output);
      out().println(result.convergence());
    }
  }

  private Texture texture(ModelSettings settings) {
    Texture texture = Texture.of(recording(input), settings);
    return toward == null
        ? texture
        : texture.interpolate(Texture.of(recording(toward), settings), amount());
  }

  private double amount() {
    return amount == null ? 0.5 : amount;
  }

  private SynthesisOptions options() {
    // Refused now, rather than when the work is done.
    if (Files.isDirectory(output) || !Set.of("wav", "").contains(UserFiles.extension(output))) {
      throw new TextureLabException("-o must name a WAV file, but is " + output + ".");
    }
    if (amount != null && toward == null) {
      throw new TextureLabException("--amount needs --toward, which names the other texture.");
    }
    Require.between("--amount", amount(), 0, 1);
    return SynthesisOptions.seconds(seconds).seed(seed).threads(threads).method(method);
  }

  private JsonObject report(Synthesis result) {
    Convergence convergence = result.convergence();
    var snrs = new JsonObject();
    convergence
        .snrs()
        .forEach((statistic, snr) -> snrs.addProperty(statistic.key(), Json.number(snr)));
    var report = new JsonObject();
    report.addProperty("input", input.toString());
    if (toward != null) {
      report.addProperty("toward", toward.toString());
      report.addProperty("amount", Json.number(amount()));
    }
    report.addProperty("output", output.toString());
    report.addProperty("seconds", Json.number(result.sound().seconds()));
    report.addProperty("sample_rate", result.sound().sampleRate());
    report.addProperty("seed", seed);
    report.addProperty("method", method.key());
    report.addProperty("converged", convergence.converged());
    report.addProperty("evaluations", convergence.evaluations());
    report.add("snr_db", snrs);
    report.addProperty("worst_snr_db", Json.number(convergence.worst()));
    report.addProperty("mean_snr_db", Json.number(convergence.mean()));
    return report;
  }
}
