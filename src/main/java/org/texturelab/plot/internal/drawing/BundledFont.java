package org.texturelab.plot.internal.drawing;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.TextureLabException;

/** DejaVu Sans from the class path, so that a figure is the same on every machine. */
public final class BundledFont {
  private static final String RESOURCE = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";

  private static @Nullable Font font;
  private static boolean systemHasFonts = true;

  private BundledFont() {}

  public static synchronized Font get() {
    if (font == null) {
      // Figures need no screen, and a stale DISPLAY would otherwise stop AWT from starting.
      System.getProperties().putIfAbsent("java.awt.headless", "true");
      try {
        font = load();
      } catch (IOException | FontFormatException | LinkageError e) {
        throw new TextureLabException(
            "Java cannot draw text here ("
                + e
                + "). Install its font libraries (on Debian: libfreetype6, libharfbuzz0b and fontconfig), and check that the temporary folder is writable.",
            e);
      }
    }
    return font;
  }

  static synchronized boolean systemHasFonts() {
    return systemHasFonts;
  }

  private static Font load() throws IOException, FontFormatException {
    try {
      return read();
    } catch (IOException | RuntimeException | InternalError noSystemFonts) {
      // Java will not load any font on a system that has none, unless given a configuration.
      systemHasFonts = false;
      Path configuration = Files.createTempFile("texturelab-fonts", ".properties");
      try {
        Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
        System.setProperty("sun.awt.fontconfig", configuration.toString());
        return read();
      } finally {
        Files.delete(configuration);
      }
    }
  }

  private static Font read() throws IOException, FontFormatException {
    try (InputStream in = BundledFont.class.getResourceAsStream(RESOURCE)) {
      return Font.createFont(Font.TRUETYPE_FONT, Objects.requireNonNull(in, RESOURCE));
    }
  }
}
