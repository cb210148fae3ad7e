package org.texturelab.synthesis.internal.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texturelab.cochlea.Detector;
import org.texturelab.dsp.Ranks;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.runtime.Workers;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.statistics.Beat;
import org.texturelab.synthesis.internal.problem.Equalizer;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.RunLog;

/** A start from events that are drawn afresh: on the beat, or else placed to fit the statistics. */
public final class EventStart {

  /** An event at either end of a recording goes uncounted, so this near a whole number is whole. */
  private static final double COUNTING_ERROR = 0.2;

  private EventStart() {}

  /** Returns the spectrum of the start. The problem must have a fine spectrum. */
  public static double[] draw(
      Problem problem, Events events, Detector detector, RunLog log, Workers workers) {
    var renderer =
        new EventRenderer(
            events, problem.fine().orElseThrow(), problem.grid().length(), problem.seed());
    List<Event> drawn =
        drawEvents(events, problem.grid().seconds(), problem.beat(), problem.seed());
    if (problem.beat().isEmpty()) {
      var sketch = new EventSketch(problem, renderer, detector, workers);
      drawn = new EventPlacement(problem, events, renderer, sketch).improve(drawn, log);
    }
    return Equalizer.apply(problem, problem.grid().spectrum(renderer.render(drawn)), workers);
  }

  /** A sound of some events, on a beat if there is one, with noise like a spectrum's floor. */
  public static Sound example(Events events, Spectrum fine, Optional<Beat> beat, double seconds) {
    double whole = beat.map(found -> found.countIn(seconds) * found.seconds()).orElse(seconds);
    var renderer = new EventRenderer(events, fine, (int) Math.round(whole * fine.sampleRate()), 0);
    return Sound.of(renderer.render(drawEvents(events, whole, beat, 0)), fine.sampleRate());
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
