package org.texturelab.statistics.internal.custom;

import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Traits;
import org.texturelab.statistics.internal.engine.ValueRange;

/**
 * What users' statistics have in common. Each is a plain average over the whole sound, whatever the
 * model's window, so that measuring a synthesis gives just what was imposed on it.
 */
public abstract sealed class CustomDefinition extends Definition
    permits LaggedAverage, OfAllEnvelopes, SavedValues {
  private final String name;

  /**
   * The prefix keeps it apart from ours. It weighs more, since its point is to see what it adds.
   */
  CustomDefinition(String name) {
    super(new Traits("custom " + name, Traits.Input.ENVELOPES, 3, -3, ValueRange.ANY));
    this.name = name;
  }

  /** The name that the user gave it. */
  public final String name() {
    return name;
  }

  /** A sound must last longer than this many seconds to have it. */
  public double lag() {
    return 0;
  }

  /** An error that names this statistic, and goes on with a predicate. */
  final TextureLabException fault(String predicate) {
    return new TextureLabException("The statistic \"" + name + "\" " + predicate);
  }

  /** The error to throw for one that came out of the user's function. */
  final TextureLabException failure(Throwable thrown, String where) {
    if (thrown instanceof CancelledException cancelled) {
      return cancelled;
    }
    return new TextureLabException(
        "The function of the statistic \""
            + name
            + "\" threw "
            + thrown
            + where
            + ". Correct it, or leave the statistic out.",
        thrown);
  }
}
