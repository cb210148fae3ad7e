package org.texturelab.synthesis.internal.events;

import java.util.ArrayList;
import java.util.List;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.RunLog;

/**
 * Moves events about, by annealing, until their envelopes have nearly the target's statistics.
 * Descent can reshape an event, but cannot carry it through time.
 */
final class EventPlacement {

  private static final int MOVES_PER_EVALUATION = 8;

  /** For a loop of up to 5 s. A longer one gets fewer, since each costs more. */
  private static final int MOST_MOVES = 600;

  /** In silence, descent can mend little of what the placement leaves. */
  private static final int MOST_MOVES_IN_SILENCE = 2400;

  /** How often the sketch is checked against a rendering. */
  private static final int MOVES_PER_RENDERING = 300;

  /** At first, a move that raises the loss by about this share may still be kept. */
  private static final double HEAT = 0.05;

  /** The share of the moves that add an event, and of those that take one away. */
  private static final double BIRTHS = 0.08;

  /** The count stays within this factor of what the rate gives. */
  private static final double DRIFT = 1.4;

  private final Problem problem;
  private final Events events;
  private final EventRenderer renderer;
  private final EventSketch sketch;
  private final SeededRandom random;

  EventPlacement(Problem problem, Events events, EventRenderer renderer, EventSketch sketch) {
    this.problem = problem;
    this.events = events;
    this.renderer = renderer;
    this.sketch = sketch;
    random = problem.random("placement");
  }

  /** The events after annealing. */
  List<Event> improve(List<Event> first, RunLog log) {
    var drawn = new ArrayList<>(first);
    drawn.forEach(event -> sketch.add(event, 1));
    double most = problem.isSparse() ? MOST_MOVES_IN_SILENCE : MOST_MOVES;
    int moves =
        (int)
            Math.min(
                most * Math.min(1, 5 / problem.grid().seconds()),
                MOVES_PER_EVALUATION * problem.effort());
    double present = 0;
    for (int move = 0; move < moves; move++) {
      double done = (double) move / moves;
      log.preparing(done, "placing events");
      if (move % MOVES_PER_RENDERING == 0) {
        sketch.refine(renderer.render(drawn));

        present = sketch.loss();
      }
      int index = random.nextInt(drawn.size());
      // The count may drift too: a recording's statistics give its two ends less weight.
      double chance = random.uniform();
      boolean born = chance < BIRTHS && drawn.size() < DRIFT * first.size();
      boolean dies = chance > 1 - BIRTHS && drawn.size() - 1 > first.size() / DRIFT;
      List<Event> gone = born ? List.of() : List.of(drawn.get(index));
      List<Event> come =
          dies
              ? List.of()
              : List.of(
                  born ? leapt(drawn.get(index), drawn) : moved(drawn.get(index), drawn, done));
      exchange(gone, come);
      double value = sketch.loss();
      double heat = HEAT * (1 - done) * (1 - done) * Math.min(1, 10.0 / drawn.size());
      if (value < present * (1 + random.exponential(heat))) {
        present = value;
        gone.forEach(drawn::remove);
        drawn.addAll(come);
      } else {
        exchange(come, gone);
      }
    }
    return drawn;
  }

  private void exchange(List<Event> gone, List<Event> come) {
    gone.forEach(event -> sketch.add(event, -1));
    come.forEach(event -> sketch.add(event, 1));
  }

  private Event leapt(Event old, List<Event> all) {
    Events.Kind kind = random.uniform() < 0.3 ? events.kindAt(random.uniform()) : old.kind();
    // Half of the leaps land near another event, or clusters would take too long to form.
    double time =
        random.uniform() < 0.5
            ? random.uniform(0, problem.grid().seconds())
            : all.get(random.nextInt(all.size())).time() + nudge();
    return Event.drawn(kind, time, random);
  }

  /** A leap, a nudge in time, or a nudge in shape. Leaps grow rarer as the work goes on. */
  private Event moved(Event old, List<Event> all, double done) {
    if (random.uniform() < 0.5 * (1 - done)) {
      return leapt(old, all);
    }
    if (random.uniform() < 0.5) {
      return new Event(old.kind(), old.time() + nudge(), old.gain(), old.pitch(), old.length());
    }
    return new Event(
        old.kind(),
        old.time(),
        old.gain() + 0.6 * random.gaussian(),
        old.pitch() + 0.4 * random.gaussian(),
        old.length() + 0.4 * random.gaussian());
  }

  /** In seconds: mostly a few hundredths, and now and then a second. */
  private double nudge() {
    return random.exponential(0.12) * random.gaussian();
  }
}
