package org.texturelab.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.runtime.Host;
import org.texturelab.sound.SampleFormat;
import org.texturelab.sound.Sound;
import org.texturelab.synthesis.Convergence;
import org.texturelab.synthesis.Synthesis;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.texture.Texture;

/**
 * Times one build from inside its own JVM: one line of answer for each line that {@link Build}
 * sends. It is compiled against that build's jar, so it may use only the public API of version
 * 0.1.0, and no other class of the benchmark.
 */
public final class BuildDriver {
  private BuildDriver() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    Host.install(
        new Host() {
          @Override
          public void note(String message) {}
        });
    var textures = new HashMap<List<String>, Texture>();
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      if (line.startsWith("whole\t")) {
        System.out.println(whole(List.of(line.split("\t", 5))));
        continue;
      }
      // The model's rate, seconds, threads, evaluations (0 for the defaults), and the file.
      List<String> words = List.of(line.split(" ", 5));
      var settings = ModelSettings.standard().withSampleRate(Integer.parseInt(words.get(0)));
      Texture texture =
          textures.computeIfAbsent(
              List.of(words.get(0), words.get(4)),
              key -> Texture.of(Sound.load(Path.of(words.get(4))), settings));
      var options =
          SynthesisOptions.seconds(Integer.parseInt(words.get(1)))
              .threads(Integer.parseInt(words.get(2)));
      int evaluations = Integer.parseInt(words.get(3));
      if (evaluations > 0) {
        options = options.targetSnr(60).maxEvaluations(evaluations);
      }
      long start = System.nanoTime();
      Convergence report = texture.synthesize(options).convergence();
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.println(seconds + " " + report.evaluations() + " " + report.worst());
    }
  }

  /** Analyses and synthesizes 5 s, for the words "whole", seed, draft or not, source and output. */
  private static String whole(List<String> words) throws ReflectiveOperationException {
    var options = SynthesisOptions.seconds(5).seed(Long.parseLong(words.get(1))).threads(2);
    if (Boolean.parseBoolean(words.get(2))) { // an older build has no drafts, and is asked for none
      options = (SynthesisOptions) SynthesisOptions.class.getMethod("draft").invoke(options);
    }
    Sound source = Sound.load(Path.of(words.get(3)));
    long start = System.nanoTime();
    Texture texture = Texture.of(source);
    long analysed = System.nanoTime();
    Synthesis result = texture.synthesize(options);
    long end = System.nanoTime();
    result.sound().save(Path.of(words.get(4)), SampleFormat.FLOAT_32);
    return (analysed - start) / 1e9 + " " + (end - analysed) / 1e9;
  }
}
