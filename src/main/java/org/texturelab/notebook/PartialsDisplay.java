package org.texturelab.notebook;

import java.util.stream.Stream;
import org.texturelab.player.Player;
import org.texturelab.plot.PartialFigures;
import org.texturelab.runtime.Markup;
import org.texturelab.runtime.Numbers;
import org.texturelab.sinusoids.Partials;

/** Partials as their figure, above players of the source, the partials and the residual. */
final class PartialsDisplay {
  private PartialsDisplay() {}

  static Display of(Partials partials) {
    Display figure = Displays.of(PartialFigures.overSpectrogram(partials));
    Display players =
        Displays.of(Player.of(partials.source(), partials.sound(), partials.residual()));
    String text =
        partials.list().isEmpty()
            ? partials.toString()
            : partials
                + "; the residual is "
                + Numbers.fixed(partials.snr(), 1)
                + " dB below the sound";
    String html = "<p>" + Markup.escape(text) + "</p>" + players.bundle().get("text/html");
    return new Display(
        Displays.captioned(figure, html, text).bundle(),
        Stream.concat(figure.assets().stream(), players.assets().stream()).toList());
  }
}
