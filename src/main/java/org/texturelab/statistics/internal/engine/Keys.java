package org.texturelab.statistics.internal.engine;

/** The keys of the classes that other classes read. */
public final class Keys {
  public static final String POWER = "power";
  public static final String MEAN = "mean";
  public static final String VARIANCE = "variance";
  public static final String SKEW = "skew";
  public static final String KURTOSIS = "kurtosis";
  public static final String MODULATION = "modulation";
  public static final String CRACKLE = "crackle";
  public static final String RHYTHM = "rhythm";
  public static final String TYPICAL_SPECTRUM = "typical_spectrum";
  public static final String SPECTROTEMPORAL = "spectrotemporal";

  private Keys() {}
}
