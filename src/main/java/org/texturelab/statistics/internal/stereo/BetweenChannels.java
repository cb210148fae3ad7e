package org.texturelab.statistics.internal.stereo;

import org.texturelab.cochlea.ModelSettings;

/** A class that compares the right channel, which is the work area's sound, with the left one. */
public interface BetweenChannels {

  /** The values of a sound whose channels are equal. */
  double[] inMono(ModelSettings settings);
}
