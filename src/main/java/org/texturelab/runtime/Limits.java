package org.texturelab.runtime;

/** The bounds on what is accepted. They lie above real use, and stop a typing slip early. */
public final class Limits {
  /** The lowest sample rate of a sound, in hertz. It leaves room for envelopes. */
  public static final int MIN_SAMPLE_RATE = 1;

  /** The highest sample rate of a sound, in hertz. */
  public static final int MAX_SAMPLE_RATE = 768_000;

  /** The most samples that one sound holds, over all its channels. */
  public static final int MAX_SAMPLES = 1_000_000_000;

  /** The largest sound file, in bytes. */
  public static final long MAX_SOUND_FILE_BYTES = 256L << 30;

  /** The longest sound that is loaded at once, in seconds. An excerpt's file may be longer. */
  public static final double MAX_LOAD_SECONDS = 4 * 3600;

  /** The largest factor by which one resampling lowers a rate. Its filter grows with the factor. */
  public static final int MAX_DOWNSAMPLING = 4096;

  /** The longest sound that one synthesis or example holds in memory, in seconds. */
  public static final double MAX_OUTPUT_SECONDS = 600;

  /** The longest sound that is synthesized to a file or in blocks, in seconds. */
  public static final double MAX_STREAM_SECONDS = 24 * 3600;

  /** The highest order of an AR model. */
  public static final int MAX_AR_ORDER = 4000;

  /** The most filters in a cochlear bank. */
  public static final int MAX_BANDS = 512;

  /** The largest saved texture, in MiB. A standard one takes less than 1 MB. */
  public static final int MAX_TEXTURE_MIB = 100;

  /** The largest notebook, script or manifest, in MiB. */
  public static final int MAX_NOTEBOOK_MIB = 256;

  /** The most lists and objects that JSON may hold one inside the other. */
  public static final int MAX_JSON_DEPTH = 100;

  /** The most keys and values in a JSON file. */
  public static final int MAX_JSON_VALUES = 4_000_000;

  /** The largest recording that is downloaded, in bytes. */
  public static final int MAX_DOWNLOAD_BYTES = 64 << 20;

  /** The most exemplars that a batch makes of one input. */
  public static final int MAX_EXEMPLARS = 10_000;

  /** The most worker threads. */
  public static final int MAX_THREADS = 256;

  private Limits() {}

  /** The most samples in one sound here: {@link #MAX_SAMPLES}, or three quarters of the heap. */
  public static long samplesAtOnce() {
    return Math.min(MAX_SAMPLES, Runtime.getRuntime().maxMemory() / Double.BYTES * 3 / 4);
  }
}
