package org.texturelab.notebook;

import org.texturelab.cochlea.Decomposition;
import org.texturelab.player.Player;
import org.texturelab.plot.CochleaFigures;
import org.texturelab.runtime.Markup;

/** A decomposition as a player of its residual, above the envelopes and the residual. */
final class DecompositionDisplay {
  private static final String NOTE = "The residual is played and drawn at the source's RMS level.";

  private DecompositionDisplay() {}

  static Display of(Decomposition parts) {
    var player =
        Player.of(parts.residual().atLevelOf(parts.source()))
            .withFigures(residual -> CochleaFigures.decomposition(parts));
    return Displays.captioned(
        Displays.of(player),
        "<div style=\"font-size:90%\">" + Markup.escape(NOTE) + "</div>",
        parts + "\n" + player + "\n" + NOTE);
  }
}
