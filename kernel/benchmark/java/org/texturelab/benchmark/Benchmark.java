package org.texturelab.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Numbers;

/** Runs the sections named, or all of them, and prints their tables in Markdown. */
public final class Benchmark {
  private Benchmark() {}

  public static void main(String[] arguments) {
    var sections = new LinkedHashMap<String, Runnable>();
    sections.put("synthesis", SynthesisSpeed::run);
    sections.put("fidelity", Fidelity::run);
    sections.put("scaling", SynthesisSpeed::scaling);
    sections.put("long", LengthSpeed::longSounds);
    sections.put("prime", LengthSpeed::primeLengths);
    sections.put("sinusoids", SinusoidSpeed::run);
    sections.put("figures", FigureSpeed::run);
    sections.put("files", FileSpeed::run);
    sections.put("kernel", KernelSpeed::run);
    List<String> chosen =
        arguments.length == 0 ? List.copyOf(sections.keySet()) : List.of(arguments);
    if (!sections.keySet().containsAll(chosen)) {
      System.err.println("The sections are " + String.join(", ", sections.keySet()) + ".");
      System.exit(2);
    }
    Host.install(
        new Host() {
          @Override
          public void note(String message) {}
        });
    System.out.println(
        "JDK "
            + Runtime.version().feature()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " processors. JTransforms takes "
            + Numbers.fixed(nanosPerPoint(), 1)
            + " ns a point at 8,192 complex points.");
    for (String name : chosen) {
      System.out.println("\n## " + name + "\n");
      sections.get(name).run();
    }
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
