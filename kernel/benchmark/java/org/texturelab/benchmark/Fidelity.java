package org.texturelab.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.texturelab.runtime.Numbers;
import org.texturelab.sound.SampleFormat;
import org.texturelab.sound.Sound;
import org.texturelab.synthesis.SynthesisMethod;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.texture.Texture;

/** The three methods at their defaults on the reference recordings, scored by the judge. */
final class Fidelity {
  private static final Path JUDGE = Timing.HOME.resolveSibling("shared/tools/judge");
  private static final Path OUTPUT = Timing.OUTPUT.resolve("fidelity.wav");
  private static final SynthesisOptions FIVE = SynthesisOptions.seconds(5).seed(1).threads(2);
  private static final List<SynthesisMethod> METHODS =
      List.of(
          SynthesisMethod.MCDERMOTT_SIMONCELLI, SynthesisMethod.KIM_SMITH, SynthesisMethod.JOINT);

  private Fidelity() {}

  static void run() {
    if (Files.exists(JUDGE)) {
      run(Recordings.TEXTURES);
    } else {
      System.out.println("Skipped: this section needs the judge at " + JUDGE + ".");
    }
  }

  static void run(List<String> names) {
    // Untimed, so that the first rows do not pay for compilation.
    Sound first = Sound.load(Recordings.file(names.get(0)));
    for (SynthesisMethod method : METHODS) {
      Texture.of(first, method.settings()).synthesize(FIVE.method(method).maxEvaluations(3));
    }
    Timing.header(
        "recording",
        "method",
        "worst (dB)",
        "mean (dB)",
        "spectrum error (dB)",
        "smear (dB)",
        "synthesis (s)");
    names.forEach(name -> METHODS.forEach(method -> measure(name, method)));
  }

  private static void measure(String name, SynthesisMethod method) {
    Path source = Recordings.file(name);
    Texture texture = Texture.of(Sound.load(source), method.settings());
    var made = new ArrayList<Sound>();
    double seconds = Timing.once(() -> made.add(texture.synthesize(FIVE.method(method)).sound()));
    made.get(0).save(OUTPUT, SampleFormat.FLOAT_32);
    JsonObject score = judge(source, method);
    Timing.row(
        Recordings.label(name),
        method.key(),
        Numbers.fixed(score.get("worst_snr_db").getAsDouble(), 1),
        Numbers.fixed(score.get("mean_snr_db").getAsDouble(), 1),
        Numbers.fixed(score.get("spectrum_error_db").getAsDouble(), 2),
        Numbers.fixed(score.get("smear_db").getAsDouble(), 2),
        Numbers.fixed(seconds, 1));
  }

  /** Each method is judged on the envelopes and the window that it aims at. */
  private static JsonObject judge(Path source, SynthesisMethod method) {
    var command =
        new ArrayList<>(List.of(JUDGE.toString(), "score", source.toString(), OUTPUT.toString()));
    if (method == SynthesisMethod.KIM_SMITH) {
      command.addAll(List.of("--envelope", "frame", "--window", "uniform"));
    }
    try {
      Process judge =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String json = new String(judge.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (judge.waitFor() != 0) {
        throw new IllegalStateException("This failed: " + command);
      }
      return JsonParser.parseString(json).getAsJsonObject();
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("The fidelity section needs the judge at " + JUDGE + ".", e);
    }
  }
}
