package org.texturelab.benchmark;

import org.texturelab.sinusoids.Atoms;
import org.texturelab.sinusoids.Musigram;
import org.texturelab.sinusoids.SinesPlusNoise;
import org.texturelab.sound.Sound;

/** How much faster than it plays each music model analyses and resynthesizes a recording. */
final class SinusoidSpeed {
  private static final int WARM_UPS = 5;
  private static final int RUNS = 9;

  private SinusoidSpeed() {}

  static void run() {
    Sound flute = Sound.load(Recordings.file(Recordings.FLUTE));
    Timing.header(
        Recordings.label(Recordings.FLUTE) + " through", "warm (s)", "times faster than it plays");
    row("sines plus noise", flute, () -> SinesPlusNoise.of(flute).synthesize());
    row("atoms, as found", flute, () -> Atoms.of(flute).sound());
    row("atoms, drawn", flute, () -> Atoms.of(flute).draw(1).sound());
    row("the musigram", flute, () -> Musigram.of(flute));
  }

  private static void row(String name, Sound sound, Runnable work) {
    for (int i = 0; i < WARM_UPS; i++) {
      work.run();
    }
    double seconds = Timing.median(RUNS, work);
    Timing.row(name, seconds, sound.seconds() / seconds);
  }
}
