package org.texturelab.examples.internal.procedural;

import java.util.List;
import java.util.function.BiConsumer;
import org.texturelab.runtime.CancelledException;

/** A note of a tune: its MIDI key, where 69 is A4, and the seconds until the next note. */
record Note(int key, double seconds) {
  double hertz() {
    return 440 * StrictMath.pow(2, (key - 69) / 12.0);
  }

  /**
   * Calls back with each note and its start in seconds, repeating the tune to fill a duration. The
   * last note is shortened to fit.
   */
  static void play(List<Note> tune, double seconds, BiConsumer<Double, Note> player) {
    double start = 0;
    for (int i = 0; start < seconds; i++) {
      CancelledException.throwIfInterrupted();
      Note note = tune.get(i % tune.size());
      player.accept(start, new Note(note.key, Math.min(note.seconds, seconds - start)));
      start += note.seconds;
    }
  }
}
