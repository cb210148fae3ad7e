package org.texturelab.sinusoids.internal.atoms;

import java.util.List;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.runtime.Progress;

/** Adds atoms up into samples. */
public final class AtomRenderer {
  /** No envelope rises or falls faster, for it would click. */
  private static final double SHORTEST_SLOPE_SECONDS = 0.005;

  private AtomRenderer() {}

  public static double[] render(List<AtomValues> atoms, int rate, int length) {
    double[] samples = new double[length];
    // Atoms hold no phase. Equal phases would pile up into a click wherever many start together.
    var phases = new SeededRandom(0, "atom phases");
    try (var progress = Progress.start("Adding up atoms")) {
      for (int i = 0; i < atoms.size(); i++) {
        progress.update((double) i / atoms.size(), "");
        add(atoms.get(i), phases.uniform(0, 2 * Math.PI), rate, samples);
      }
    }
    // Drawn atoms may outlast the sound.
    int fade = (int) Math.min(length, SHORTEST_SLOPE_SECONDS * rate);
    for (int i = 0; i < fade; i++) {
      samples[length - 1 - i] *= (double) i / fade;
    }
    return samples;
  }

  private static void add(AtomValues atom, double phase, int rate, double[] samples) {
    if (atom.frequency() >= rate / 2.0) {
      return;
    }
    var envelope = new TwoSlopeEnvelope(atom.centroid(), SHORTEST_SLOPE_SECONDS / atom.duration());
    double start = atom.start() * rate;
    double perSample = 1 / (atom.duration() * rate);
    int end = (int) Math.min(samples.length, Math.ceil(start + atom.duration() * rate));
    double turn = 2 * Math.PI * atom.frequency() / rate;
    // sin(x + t) = 2 cos t sin x − sin(x − t)
    double twiceCosine = 2 * StrictMath.cos(turn);
    double before = atom.amplitude() * StrictMath.sin(phase - turn);
    double now = atom.amplitude() * StrictMath.sin(phase);
    for (int i = (int) Math.ceil(start); i < end; i++) {
      samples[i] += now * envelope.at((i - start) * perSample);
      double next = twiceCosine * now - before;
      before = now;
      now = next;
    }
  }
}
