package org.texturelab.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Numbers;

/** Runs the sections named, or all of them, and prints their tables in Markdown. */
public final class Benchmark {
  private static final int RUNS = 5;

  private Benchmark() {}

  public static void main(String[] arguments) {
    var words = new ArrayList<>(List.of(arguments));
    Optional<String> other = take(words, "--against");
    Optional<String> runs = take(words, "--runs");
    if (runs.isPresent() && (other.isEmpty() || !runs.get().matches("[1-9][0-9]{0,3}"))) {
      refuse("--runs takes a whole number from 1 to 9999, and goes with --against.");
    }
    Host.install(
        new Host() {
          @Override
          public void note(String message) {}
        });
    if (other.isPresent()) {
      compare(
          Path.of(other.get()).toAbsolutePath().normalize(),
          runs.map(Integer::parseInt).orElse(RUNS),
          words);
    } else {
      measure(words);
    }
  }

  private static void compare(Path other, int runs, List<String> names) {
    var sections = Comparison.sections();
    List<String> chosen = chosen(names, sections.keySet(), "With --against, the sections are ");
    if (!Files.isRegularFile(other.resolve("texturelab"))) {
      refuse(
          other + " has no launcher \"texturelab\". Give --against the top folder of a checkout.");
    }
    try (var ours = new Build(Timing.HOME);
        var theirs = new Build(other)) {
      describeMachine();
      System.out.println(
          "The other build is "
              + other
              + ". Runs of each: "
              + runs
              + ". A ratio is this over the other.");
      var comparison = new Comparison(ours, theirs, runs);
      for (String name : chosen) {
        System.out.println("\n## " + name + "\n");
        sections.get(name).accept(comparison);
      }
    }
  }

  private static void measure(List<String> names) {
    var sections = new LinkedHashMap<String, Runnable>();
    sections.put("synthesis", SynthesisSpeed::run);
    sections.put("evaluation", SynthesisSpeed::evaluation);
    sections.put("fidelity", Fidelity::reference);
    sections.put("wild", Fidelity::wild);
    sections.put("scaling", SynthesisSpeed::scaling);
    sections.put("long", LengthSpeed::longSounds);
    sections.put("stream", SynthesisSpeed::stream);
    sections.put("stereo", SynthesisSpeed::stereo);
    sections.put("hour", HourSpeed::run);
    sections.put("corpus", CorpusSpeed::corpus);
    sections.put("timeline", CorpusSpeed::timeline);
    sections.put("prime", LengthSpeed::primeLengths);
    sections.put("sinusoids", SinusoidSpeed::run);
    sections.put("figures", FigureSpeed::run);
    sections.put("files", FileSpeed::run);
    sections.put("kernel", KernelSpeed::run);
    sections.put("sliders", KernelSpeed::sliders);
    List<String> chosen = chosen(names, sections.keySet(), "The sections are ");
    describeMachine();
    for (String name : chosen) {
      System.out.println("\n## " + name + "\n");
      sections.get(name).run();
    }
  }

  /** Removes an option and its value from the words. */
  private static Optional<String> take(List<String> words, String option) {
    int at = words.indexOf(option);
    if (at < 0) {
      return Optional.empty();
    }
    if (at == words.size() - 1) {
      refuse(option + " needs a value.");
    }
    words.remove(at);
    return Optional.of(words.remove(at));
  }

  private static List<String> chosen(List<String> names, Set<String> known, String refusal) {
    if (!known.containsAll(names)) {
      refuse(refusal + String.join(", ", known) + ".");
    }
    return names.isEmpty() ? List.copyOf(known) : names;
  }

  private static void refuse(String message) {
    System.err.println(message);
    System.err.println("Usage: ./benchmark [--against CHECKOUT [--runs N]] [SECTION...]");
    System.exit(2);
  }

  private static void describeMachine() {
    System.out.println(
        "JDK "
            + Runtime.version().feature()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " processors. JTransforms takes "
            + Numbers.fixed(nanosPerPoint(), 1)
            + " ns a point at 8,192 complex points.");
  }

  private static double nanosPerPoint() {
    double[] noise = new SeededRandom(1).gaussians(2 * 8192);
    double[] work = new double[noise.length];
    Runnable transforms =
        () -> {
          for (int i = 0; i < 1000; i++) {
            System.arraycopy(noise, 0, work, 0, work.length);
            Fft.complexForward(work, 8192);
          }
        };
    return Timing.median(9, transforms) * 1e9 / 1000 / 8192;
  }
}
