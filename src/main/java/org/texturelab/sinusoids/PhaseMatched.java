package org.texturelab.sinusoids;

import java.util.ArrayList;
import java.util.List;
import org.texturelab.runtime.Workers;

/**
 * Renders partials with the phases that were measured, so that they cancel against their source.
 */
final class PhaseMatched {
  private static final int HOPS_PER_BLOCK = 32;

  private PhaseMatched() {}

  /** The sum of the partials, with linear amplitude and cubic phase from frame to frame. */
  static double[] render(List<Partial> partials, int length, int hop, int rate, Workers workers) {
    double[] samples = new double[length];
    List<List<Partial>> blocks = byBlock(partials, (length - 1) / hop / HOPS_PER_BLOCK + 1);
    workers.forEach(
        blocks.size(),
        block -> {
          for (Partial partial : blocks.get(block)) {
            add(partial, block * HOPS_PER_BLOCK, samples, hop, rate);
          }
        });
    return samples;
  }

  private static List<List<Partial>> byBlock(List<Partial> partials, int count) {
    var blocks = new ArrayList<List<Partial>>();
    for (int i = 0; i < count; i++) {
      blocks.add(new ArrayList<>());
    }
    for (Partial partial : partials) {
      int first = Math.max(0, partial.firstFrame() - 1) / HOPS_PER_BLOCK;
      int last = (partial.firstFrame() + partial.frames() - 1) / HOPS_PER_BLOCK;
      for (int i = first; i <= Math.min(last, count - 1); i++) {
        blocks.get(i).add(partial);
      }
    }
    return blocks;
  }

  private static void add(Partial partial, int blockStart, double[] samples, int hop, int rate) {
    int offset = blockStart - partial.firstFrame();
    int end = Math.min(partial.frames(), offset + HOPS_PER_BLOCK);
    for (int i = Math.max(-1, offset); i < end; i++) {
      int from = (partial.firstFrame() + i) * hop;
      double before = i < 0 ? 0 : partial.amplitude(i);
      double after = i + 1 < partial.frames() ? partial.amplitude(i + 1) : 0;
      PhaseTrack.of(partial, i, hop, rate)
          .addTo(
              samples, from, Math.min(from + hop, samples.length), before, (after - before) / hop);
    }
  }
}
