package org.texturelab.synthesis.internal.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texturelab.dsp.Ranks;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.statistics.Beat;

/** Sound from events that are drawn afresh: on the beat, or else at random times. */
public final class EventStart {

  /** An event at either end of a recording goes uncounted, so this near a whole number is whole. */
  private static final double COUNTING_ERROR = 0.2;

  private EventStart() {}

  /** A loop of some events, with noise like a spectrum's floor, and at its rate. */
  public static double[] draw(
      Events events, Spectrum fine, Optional<Beat> beat, int length, long seed) {
    return new EventRenderer(events, fine, length, seed)
        .render(drawEvents(events, (double) length / fine.sampleRate(), beat, seed));
  }

  /** Each kind gets its share of the events, as nearly as whole numbers allow. */
  private static List<Event> drawEvents(
      Events events, double seconds, Optional<Beat> beat, long seed) {
    var random = new SeededRandom(seed, "events");
    int beats = beat.map(found -> found.countIn(seconds)).orElse(0);
    double wanted =
        beat.map(found -> beats * perBeat(events, found)).orElse(events.perSecond() * seconds);
    int count = (int) Math.max(1, Math.round(wanted));
    int[] order = Ranks.ascending(random.gaussians(count));
    double delay = random.uniform(0.2, 0.7); // no event is cut in two by the ends
    double[] places =
        beats > 0 ? places(count, beats, delay, new SeededRandom(seed, "beats")) : new double[0];
    var drawn = new ArrayList<Event>();
    for (int i = 0; i < count; i++) {
      double share = beats > 0 ? places[order[i]] / beats : random.uniform();
      drawn.add(Event.drawn(events.kindAt((i + 0.5) / count), share * seconds, random));
    }
    return drawn;
  }

  private static double perBeat(Events events, Beat beat) {
    double ratio = events.perSecond() * beat.seconds();
    return Math.abs(ratio - Math.rint(ratio)) < COUNTING_ERROR ? Math.rint(ratio) : ratio;
  }

  /**
   * Times in beats, rising. Every beat is taken before any is divided, and chance decides which of
   * them get the events that are left over.
   */
  private static double[] places(int count, int beats, double delay, SeededRandom random) {
    int parts = (count + beats - 1) / beats;
    int[] order = Ranks.ascending(random.gaussians(beats));
    return IntStream.range(0, count)
        .mapToDouble(i -> order[i % beats] + (Math.floorDiv(i, beats) + delay) / parts)
        .sorted()
        .toArray();
  }
}
