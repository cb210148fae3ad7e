package org.texturelab.notebook;

import org.texturelab.player.Player;
import org.texturelab.plot.NoiseFigures;
import org.texturelab.runtime.Markup;
import org.texturelab.sinusoids.SinesPlusNoise;

/** Sines plus noise as a player of its resynthesis, above its partials and its bands. */
final class SinesPlusNoiseDisplay {
  private SinesPlusNoiseDisplay() {}

  static Display of(SinesPlusNoise model) {
    var player = Player.of(model.synthesize()).withFigures(sound -> NoiseFigures.model(model));
    return Displays.captioned(
        Displays.of(player),
        "<div style=\"font-size:90%\">" + Markup.escape(model.toString()) + "</div>",
        model + "\n" + player);
  }
}
