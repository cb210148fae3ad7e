package org.texturelab.plot.internal.drawing;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.texturelab.runtime.TextureLabException;

/** DejaVu Sans from the class path, so that a figure is the same on every machine. */
public enum BundledFont {
  REGULAR("DejaVuSans.ttf"),
  BOLD("DejaVuSans-Bold.ttf");

  private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
  private static final Map<BundledFont, Font> LOADED = new EnumMap<>(BundledFont.class);
  private static boolean systemHasFonts = true;

  private final String file;

  BundledFont(String file) {
    this.file = file;
  }

  public Font get() {
    return loaded(this);
  }

  /** The TrueType file. */
  public InputStream open() {
    return Objects.requireNonNull(BundledFont.class.getResourceAsStream(FOLDER + file), file);
  }

  private static synchronized Font loaded(BundledFont face) {
    Font font = LOADED.get(face);
    if (font == null) {
      // Figures need no screen, and a stale DISPLAY would otherwise stop AWT from starting.
      System.getProperties().putIfAbsent("java.awt.headless", "true");
      try {
        font = load(face);
        LOADED.put(face, font);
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

  private static Font load(BundledFont face) throws IOException, FontFormatException {
    try {
      return face.read();
    } catch (IOException | RuntimeException | InternalError noSystemFonts) {
      // Java will not load any font on a system that has none, unless given a configuration.
      systemHasFonts = false;
      Path configuration = Files.createTempFile("texturelab-fonts", ".properties");
      try {
        Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
        System.setProperty("sun.awt.fontconfig", configuration.toString());
        return face.read();
      } finally {
        Files.delete(configuration);
      }
    }
  }

  private Font read() throws IOException, FontFormatException {
    try (InputStream in = open()) {
      return Font.createFont(Font.TRUETYPE_FONT, in);
    }
  }
}
