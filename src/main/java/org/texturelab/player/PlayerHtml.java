package org.texturelab.player;

import java.util.Base64;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texturelab.plot.Figure;
import org.texturelab.runtime.Markup;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextFile;

/**
 * A player's markup. It takes its colours from the page, and still reads with audio and scripts
 * stripped.
 */
final class PlayerHtml {
  private static final String SCRIPT = TextFile.bundled(PlayerHtml.class, "player.js");

  private PlayerHtml() {}

  static String whole(String tracks, Optional<String> remark) {
    return "<div>"
        + tracks
        + remark.map(PlayerHtml::remark).orElse("")
        + "<script>"
        + SCRIPT
        + "</script></div>";
  }

  static String track(Track track, double gain, boolean loop, @Nullable Figure figure) {
    return "<div class=\"texturelab-track tex2jax_ignore mathjax_ignore\" style=\"margin:4px 0 8px\">"
        + "<div style=\"display:flex;flex-wrap:wrap;align-items:center;gap:4px 12px;margin-bottom:4px\">"
        + "<audio controls"
        + (loop ? " loop" : "")
        + " aria-label=\""
        + Markup.escape(track.source.name())
        + "\" style=\"height:36px;width:340px;max-width:100%\" src=\"data:audio/wav;base64,"
        + Base64.getEncoder().encodeToString(track.wav(gain))
        + "\"></audio>"
        + "<span>"
        + Markup.escape(track.source + (loop ? ", looping" : ""))
        + "</span></div>"
        + (figure == null ? "" : picture(figure, track.excerpt.seconds()))
        + track.remarks.stream().map(PlayerHtml::remark).collect(Collectors.joining())
        + "</div>";
  }

  /** The figure, under an empty box that spans the sound's time. */
  private static String picture(Figure figure, double seconds) {
    var area = figure.locate(0, seconds);
    return "<div class=\"texturelab-picture\"><div style=\"position:relative;overflow:hidden;max-width:"
        + figure.width()
        + "px\">"
        + figure.toHtml()
        + "<div class=\"texturelab-timeline\" style=\"position:absolute"
        + percent("left", area.getX() / figure.width())
        + percent("width", area.getWidth() / figure.width())
        + percent("top", area.getY() / figure.height())
        + percent("height", area.getHeight() / figure.height())
        + "\"></div></div></div>";
  }

  private static String percent(String property, double fraction) {
    return ";" + property + ":" + Numbers.fixed(100 * fraction, 3) + "%";
  }

  private static String remark(String text) {
    return "<div style=\"font-size:90%;opacity:0.8\">" + Markup.escape(text) + "</div>";
  }
}
