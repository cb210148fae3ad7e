package org.texturelab.statistics.internal.stereo;

import org.texturelab.cochlea.ModelSettings;
import org.texturelab.statistics.internal.engine.Definition;

/** A class that compares the right channel, which is the work area's sound, with the left one. */
public interface BetweenChannels extends Definition {

  /** The values of a sound whose channels are equal. */
  double[] inMono(ModelSettings settings);
}
