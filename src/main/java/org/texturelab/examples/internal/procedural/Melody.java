package org.texturelab.examples.internal.procedural;

import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.examples.internal.signal.Distributions;
import org.texturelab.examples.internal.signal.Track;

/**
 * A tune on plucked strings, in the pentatonic scale of A minor, over a bass note on each beat. The
 * seed changes the player's touch, never the notes.
 */
public final class Melody {
  private static final double BEAT = 0.5;
  private static final double HALF = BEAT / 2;
  private static final int HARMONICS = 8;

  private static final List<Note> TUNE =
      List.of(
          new Note(69, BEAT),
          new Note(72, HALF),
          new Note(74, HALF),
          new Note(76, BEAT),
          new Note(76, BEAT),
          new Note(79, BEAT),
          new Note(76, HALF),
          new Note(74, HALF),
          new Note(72, BEAT),
          new Note(74, BEAT),
          new Note(76, BEAT),
          new Note(74, HALF),
          new Note(72, HALF),
          new Note(67, BEAT),
          new Note(72, BEAT),
          new Note(69, BEAT),
          new Note(69, BEAT));

  private static final List<Note> BASS =
      IntStream.of(57, 52, 57, 52, 60, 55, 60, 55, 57, 52, 55, 52, 57, 57)
          .mapToObj(key -> new Note(key, BEAT))
          .toList();

  private Melody() {}

  public static void render(Track out, SeededRandom random) {
    out.mix(voice(out.layer(), TUNE, random), 0);
    out.mix(voice(out.layer(), BASS, random), -4);
    out.mix(out.noise(Noise::pinkDensity), -55);
  }

  private static Track voice(Track strings, List<Note> notes, SeededRandom random) {
    Note.play(notes, strings.seconds(), (start, note) -> pluck(strings, start, note, random));
    return strings;
  }

  /** The nearer to its end a string is plucked, the stronger its high harmonics. They die first. */
  private static void pluck(Track strings, double start, Note note, SeededRandom random) {
    double force = Distributions.spread(random, 1);
    double place = random.uniform(0.12, 0.18);
    // What rang on past the track's end would come back before the first note.
    double decay = Math.min(0.4 * note.seconds(), (strings.seconds() - start) / 6);
    strings.burst(start, 0.002, 0.2 * force);
    for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
      double amplitude = force * StrictMath.sin(Math.PI * harmonic * place) / harmonic;
      strings.ring(start, harmonic * note.hertz(), decay / Math.sqrt(harmonic), amplitude);
    }
  }
}
