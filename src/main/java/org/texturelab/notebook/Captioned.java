package org.texturelab.notebook;

import java.util.stream.Stream;
import org.texturelab.cochlea.Decomposition;
import org.texturelab.player.Player;
import org.texturelab.plot.CochleaFigures;
import org.texturelab.plot.Figure;
import org.texturelab.plot.NoiseFigures;
import org.texturelab.plot.PartialFigures;
import org.texturelab.runtime.Markup;
import org.texturelab.runtime.Numbers;
import org.texturelab.sinusoids.Partials;
import org.texturelab.sinusoids.SinesPlusNoise;

/** Values that show as a figure or a player, above a few words. */
final class Captioned {
  private static final String RESIDUAL =
      "The residual is played and drawn at the source's RMS level.";

  private Captioned() {}

  /** A figure above the text of its value. */
  static Display of(Figure figure, Object value) {
    return Displays.captioned(
        Displays.of(figure), "<p>" + Markup.escape(value.toString()) + "</p>", value.toString());
  }

  /** A player of the residual, above the envelopes and the residual. */
  static Display of(Decomposition parts) {
    var player =
        Player.of(parts.residual().atLevelOf(parts.source()))
            .withFigures(residual -> CochleaFigures.decomposition(parts));
    return Displays.captioned(
        Displays.of(player), small(RESIDUAL), parts + "\n" + player + "\n" + RESIDUAL);
  }

  /** A player of the resynthesis, above its partials and its bands. */
  static Display of(SinesPlusNoise model) {
    var player = Player.of(model.synthesize()).withFigures(sound -> NoiseFigures.model(model));
    return Displays.captioned(Displays.of(player), small(model.toString()), model + "\n" + player);
  }

  /** Their figure, above players of the source, the partials and the residual. */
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

  private static String small(String text) {
    return "<div style=\"font-size:90%\">" + Markup.escape(text) + "</div>";
  }
}
