package org.texturelab.spectrum;

/** How an {@link ArModel} is fitted. Both ways give a stable filter. */
public enum ArMethod {
  /** Matches the sound's autocorrelation, taking it as silent outside: the default. */
  AUTOCORRELATION,
  /** Assumes nothing outside the sound, so peaks come out sharper, most of all in short sounds. */
  BURG
}
