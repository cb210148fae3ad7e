package org.texturelab.statistics;

import java.util.List;
import java.util.function.IntPredicate;
import org.texturelab.cochlea.ModelSettings;

/** All that there is to know about one class of statistics. Its values have a row for each band. */
interface Definition {
  /** The dimensions within a band's row; the last varies fastest. */
  default List<Dimension> row(ModelSettings settings) {
    return List.of();
  }

  /** Makes the working parts for one workspace. */
  Meter meter(Workspace workspace);

  /** Which entries of a band's row are imposed in synthesis and count towards the SNR. */
  default IntPredicate imposed(ModelSettings settings, int band) {
    return entry -> true;
  }

  /** How much this class counts in the loss. */
  default double weight() {
    return 1;
  }

  /** Whether it describes an envelope's movement, which means nothing in a steady or empty band. */
  default boolean needsMovement() {
    return true;
  }

  /** Whether the envelopes alone decide it. */
  default boolean isOfEnvelopes() {
    return true;
  }
}
