package org.texturelab.statistics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.texturelab.cochlea.ModelSettings;

/**
 * A reference that is costly to measure and depends only on the model, kept for a few models.
 *
 * @hidden internal
 */
public final class PerSettings<T> {
  private static final int MAX_KEPT = 8;

  private final Map<ModelSettings, T> kept = new ConcurrentHashMap<>();
  private final Function<ModelSettings, T> measure;

  /** Keeps what this function measures. */
  public PerSettings(Function<ModelSettings, T> measure) {
    this.measure = measure;
  }

  /** The reference under these settings. */
  public T get(ModelSettings settings) {
    T value = kept.get(settings);
    if (value == null) {
      value = measure.apply(settings);
      if (kept.size() >= MAX_KEPT) {
        kept.clear();
      }
      kept.put(settings, value);
    }
    return value;
  }
}
