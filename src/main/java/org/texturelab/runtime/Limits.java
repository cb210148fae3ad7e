package org.texturelab.runtime;

/** The bounds on what is accepted. They lie above real use, and stop a typing slip early. */
public final class Limits {
  /** The lowest sample rate of a sound, in hertz. It leaves room for envelopes. */
  public static final int MIN_SAMPLE_RATE = 1;

  /** The highest sample rate of a sound, in hertz. */
  public static final int MAX_SAMPLE_RATE = 768_000;

  /** The most samples that one sound holds, over all its channels. */
  public static final int MAX_SAMPLES = 1_000_000_000;

  /** The longest sound that one synthesis or example makes, in seconds. */
  public static final double MAX_OUTPUT_SECONDS = 600;

  /** The highest order of an AR model. */
  public static final int MAX_AR_ORDER = 4000;

  /** The most filters in a cochlear bank. */
  public static final int MAX_BANDS = 512;

  /** The most worker threads. */
  public static final int MAX_THREADS = 256;

  private Limits() {}
}
