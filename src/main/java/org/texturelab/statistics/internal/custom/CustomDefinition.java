package org.texturelab.statistics.internal.custom;

import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.statistics.internal.engine.Definition;

/**
 * What users' statistics have in common. Each is a plain average over the whole sound, whatever the
 * model's window, so that measuring a synthesis gives just what was imposed on it.
 */
public abstract sealed class CustomDefinition implements Definition
    permits LaggedAverage, OfAllEnvelopes, SavedValues {
  private final String name;

  CustomDefinition(String name) {
    this.name = name;
  }

  /** The name that the user gave it. */
  public final String name() {
    return name;
  }

  /** The prefix keeps it apart from any class that we may add later. */
  @Override
  public final String key() {
    return "custom " + name;
  }

  @Override
  public final boolean needsMovement() {
    return false;
  }

  /** More than the usual 1, since the point of one is to see what it adds. */
  @Override
  public final double weight() {
    return 3;
  }

  @Override
  public final double aimAboveTarget() {
    return -3;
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
