package org.texturelab.notebook;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * A value, ready to be shown.
 *
 * @param bundle content by MIME type, as in Jupyter's {@code display_data}: always with {@code
 *     text/plain}, and with binary types such as {@code image/png} in Base64
 * @param assets the figures and sounds in it, for hosts that also keep them as files
 */
public record Display(Map<String, String> bundle, List<Asset> assets) {
  /**
   * A file's worth of what is shown.
   *
   * @param label the user's own words for it, which may be unsafe in a file name
   * @param extension such as "png" or "wav"
   * @param bytes makes the file's content
   */
  public record Asset(String label, String extension, Supplier<byte[]> bytes) {}

  /** Copies both, and sorts the bundle by type. */
  public Display {
    bundle = Collections.unmodifiableMap(new TreeMap<>(bundle));
    assets = List.copyOf(assets);
  }

  /** Plain text alone. */
  public static Display text(String text) {
    return new Display(Map.of("text/plain", text), List.of());
  }
}
