package org.texturelab.benchmark;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texturelab.runtime.Numbers;
import org.texturelab.sound.SampleFormat;
import org.texturelab.sound.Sound;
import org.texturelab.synthesis.SynthesisMethod;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.texture.Texture;

/** The methods at their defaults, scored by an independent scorer and by a network. */
final class Fidelity {
  private static final Path JUDGE = Timing.HOME.resolveSibling("shared/tools/judge");
  private static final Path LISTENER = JUDGE.resolveSibling("listener");
  private static final Path OUTPUT = Timing.OUTPUT.resolve("fidelity.wav");
  private static final SynthesisOptions FIVE = SynthesisOptions.seconds(5).seed(1).threads(2);
  private static final List<SynthesisMethod> METHODS =
      List.of(
          SynthesisMethod.MCDERMOTT_SIMONCELLI, SynthesisMethod.KIM_SMITH, SynthesisMethod.JOINT);

  private Fidelity() {}

  /** The spectrum is scored below this, since the 2011 model leaves the edge of the band free. */
  private static final String BELOW_HZ = "9000";

  /** The three methods on the recordings that the solver was developed on. */
  static void reference() {
    run(Recordings.TEXTURES, METHODS);
  }

  /** Our method on field recordings with voices, calls and slow changes. */
  static void wild() {
    run(Recordings.WILD, List.of(SynthesisMethod.JOINT));
  }

  private static void run(List<String> names, List<SynthesisMethod> methods) {
    if (!Files.exists(JUDGE)) {
      System.out.println("Skipped: this section needs the judge at " + JUDGE + ".");
      return;
    }

    Timing.header(
        "recording",
        "worst (dB)",
        "mean (dB)",
        "spectrum error (dB)",
        "line error",
        "network's distance");
    for (String name : names) {
      List<List<String>> scores = methods.stream().map(method -> measure(name, method)).toList();
      Stream<String> cells =
          IntStream.range(0, scores.get(0).size())
              .mapToObj(
                  column ->
                      scores.stream()
                          .map(score -> score.get(column))
                          .collect(Collectors.joining(" / ")));
      Timing.row(Stream.concat(Stream.of(Recordings.label(name)), cells).toArray());
    }
  }

  private static List<String> measure(String name, SynthesisMethod method) {
    Path source = Recordings.file(name);
    Texture texture = Texture.of(Sound.load(source), method.settings());
    texture.synthesize(FIVE.method(method)).sound().save(OUTPUT, SampleFormat.FLOAT_32);
    var options = new ArrayList<>(List.of("--below", BELOW_HZ));
    // It is judged on the envelopes and the window that it aims at.
    if (method == SynthesisMethod.KIM_SMITH) {
      options.addAll(List.of("--envelope", "frame", "--window", "uniform"));
    }
    JsonObject score = judge("score", source, options);
    JsonObject heard =
        Timing.json(List.of(LISTENER.toString(), "compare", source.toString(), OUTPUT.toString()))
            .stream()
            .filter(line -> line.has("distance"))
            .findFirst()
            .orElseThrow();
    return List.of(
        Numbers.fixed(score.get("worst_snr_db").getAsDouble(), 1),
        Numbers.fixed(score.get("mean_snr_db").getAsDouble(), 1),
        Numbers.fixed(score.get("spectrum_error_db").getAsDouble(), 2),
        Numbers.fixed(judge("shape", source, List.of()).get("line_error").getAsDouble(), 2),
        Numbers.significant(heard.get("distance").getAsDouble(), 2));
  }

  private static JsonObject judge(String verb, Path source, List<String> options) {
    var command =
        new ArrayList<>(List.of(JUDGE.toString(), verb, source.toString(), OUTPUT.toString()));
    command.addAll(options);
    return Timing.json(command).get(0);
  }
}
