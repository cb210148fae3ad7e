package org.texturelab.notebook;

import java.util.stream.Collectors;
import org.texturelab.player.Player;
import org.texturelab.runtime.Markup;
import org.texturelab.runtime.Numbers;
import org.texturelab.synthesis.Convergence;
import org.texturelab.synthesis.Synthesis;

/** A synthesis as its sound, above the verdict and each class's SNR. */
final class SynthesisDisplay {
  private static final String CELL = "padding:1px 8px;border:0;text-align:";

  private SynthesisDisplay() {}

  static Display of(Synthesis synthesis) {
    var sound = Displays.of(Player.of(synthesis.sound()).withSpectrograms());
    Convergence convergence = synthesis.convergence();
    return Displays.captioned(
        sound, report(convergence), sound.bundle().get("text/plain") + "\n" + convergence);
  }

  /** The classes are folded away, unless the synthesis fell short. */
  private static String report(Convergence convergence) {
    String rows =
        convergence.allSnrs().entrySet().stream()
            .map(snr -> row(snr.getKey().label(), snr.getValue()))
            .collect(Collectors.joining());
    return "<details"
        + (convergence.converged() ? "" : " open")
        + " style=\"padding:2px 8px;border-left:3px solid "
        + (convergence.converged() ? "#009e73" : "#d55e00")
        + "\"><summary style=\"display:list-item;cursor:pointer\">"
        + Markup.escape(convergence.toString())
        + "</summary><table style=\"margin:4px 0;width:auto\"><caption style=\"text-align:left;color:inherit\">SNR after "
        + convergence.evaluations()
        + " evaluations</caption>"
        + rows
        + "</table></details>";
  }

  private static String row(String label, double snr) {
    String bar =
        "<div style=\"height:9px;background:#0072b2;width:"
            + Numbers.fixed(4 * Math.max(0, snr), 0)
            + "px\"></div>";
    return "<tr>"
        + cell("left", Markup.escape(label))
        + cell("right", Numbers.fixed(snr, 1) + " dB")
        + cell("left", bar)
        + "</tr>";
  }

  private static String cell(String alignment, String html) {
    return "<td style=\"" + CELL + alignment + "\">" + html + "</td>";
  }
}
