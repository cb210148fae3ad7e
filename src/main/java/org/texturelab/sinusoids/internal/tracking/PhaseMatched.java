package org.texturelab.sinusoids.internal.tracking;

import java.util.ArrayList;
import java.util.List;
import org.texturelab.runtime.Workers;

/**
 * Renders partials with the phases that were measured, so that they cancel against their source.
 */
public final class PhaseMatched {
  private static final int HOPS_PER_BLOCK = 32;

  private PhaseMatched() {}

  /** The sum of the partials, with linear amplitude and cubic phase from frame to frame. */
  public static double[] render(
      List<Track> partials, int length, int hop, int rate, Workers workers) {
    double[] samples = new double[length];
    List<List<Track>> blocks = byBlock(partials, (length - 1) / hop / HOPS_PER_BLOCK + 1);
    workers.forEach(
        blocks.size(),
        block -> {
          for (Track partial : blocks.get(block)) {
            add(partial, block * HOPS_PER_BLOCK, samples, hop, rate);
          }
        });
    return samples;
  }

  private static List<List<Track>> byBlock(List<Track> partials, int count) {
    var blocks = new ArrayList<List<Track>>();
    for (int i = 0; i < count; i++) {
      blocks.add(new ArrayList<>());
    }
    for (Track partial : partials) {
      int first = Math.max(0, partial.firstFrame() - 1) / HOPS_PER_BLOCK;
      int last = (partial.firstFrame() + partial.frames() - 1) / HOPS_PER_BLOCK;
      for (int i = first; i <= Math.min(last, count - 1); i++) {
        blocks.get(i).add(partial);
      }
    }
    return blocks;
  }

  private static void add(Track partial, int blockStart, double[] samples, int hop, int rate) {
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
