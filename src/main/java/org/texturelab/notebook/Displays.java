package org.texturelab.notebook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.internal.chartpart.Chart;
import org.texturelab.player.Player;
import org.texturelab.plot.Figure;
import org.texturelab.sound.SampleFormat;
import org.texturelab.sound.Sound;

/**
 * Figures and players as MIME bundles. Each has HTML, and a picture and text for where HTML is not
 * shown.
 */
final class Displays {
  private static final int ASSET_DPI = 192;

  private Displays() {}

  static Display of(Figure figure) {
    return new Display(
        Map.of(
            "text/plain",
            figure.toString(),
            "text/html",
            figure.toHtml(),
            "image/png",
            png(figure)),
        List.of(asset(figure)));
  }

  static Display of(Player player) {
    var bundle =
        new HashMap<>(Map.of("text/plain", player.toString(), "text/html", player.toHtml()));
    var assets = new ArrayList<Display.Asset>();
    for (Sound sound : player.sounds()) {
      assets.add(
          new Display.Asset(
              sound.name(),
              "wav",
              () -> sound.toWav(sound.peak() > 1 ? SampleFormat.FLOAT_32 : SampleFormat.PCM_24)));
    }
    player
        .figure()
        .ifPresent(
            figure -> {
              bundle.put("image/png", png(figure));
              assets.add(asset(figure));
            });
    return new Display(bundle, assets);
  }

  static Display of(Chart<?, ?> chart) {
    try {
      byte[] png = BitmapEncoder.getBitmapBytes(chart, BitmapEncoder.BitmapFormat.PNG);
      String title = chart.getTitle().isEmpty() ? "chart" : chart.getTitle();
      return new Display(
          Map.of("text/plain", title, "image/png", Base64.getEncoder().encodeToString(png)),
          List.of(new Display.Asset(title, "png", png::clone)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The display with more HTML beneath it, and this text in place of its own. */
  static Display captioned(Display display, String html, String text) {
    var bundle = new HashMap<>(display.bundle());
    bundle.merge("text/html", html, String::concat);
    bundle.put("text/plain", text);
    return new Display(bundle, display.assets());
  }

  private static String png(Figure figure) {
    return Base64.getEncoder().encodeToString(figure.toPreview(1));
  }

  private static Display.Asset asset(Figure figure) {
    return new Display.Asset(
        figure.title().isEmpty() ? "figure" : figure.title(), "png", () -> figure.toPng(ASSET_DPI));
  }
}
