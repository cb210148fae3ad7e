package org.texturelab.benchmark;

import org.texturelab.examples.Examples;
import org.texturelab.notebook.Notebook;
import org.texturelab.notebook.Renderers;
import org.texturelab.sound.Sound;

/** How long a sound takes to show, and how much it adds to a notebook. */
final class FigureSpeed {
  private FigureSpeed() {}

  static void run() {
    Sound sound = Examples.rain(10, 1);
    Timing.header("what", "result");
    Timing.row(
        "a spectrogram of 10 s as a cell shows it, warm (s)",
        Timing.median(15, () -> Renderers.render(Notebook.spectrogram(sound))));
    int characters =
        Renderers.render(sound.excerpt(0, 5)).bundle().values().stream()
            .mapToInt(String::length)
            .sum();
    Timing.row("a sound of 5 s in a notebook (kB)", characters / 1000);
  }
}
