package org.texturelab.runtime.internal.remedies;

import org.texturelab.runtime.Host;

/** The way out that a note or an error offers, in terms that its reader can use. */
public final class Remedy {
  /** Every Java reads this variable, and reads it last, so it also beats a kernel's own -Xmx. */
  public static final String OUT_OF_MEMORY =
      "Java ran out of memory. Use a shorter sound, or give it more: set the environment variable"
          + " _JAVA_OPTIONS, as in _JAVA_OPTIONS=-Xmx16g, and start the command or Jupyter again.";

  /** Marks a host whose user types verbs and flags, and no Java. */
  public interface CommandLineHost extends Host {}

  private Remedy() {}

  /** The second text under a verb such as {@code synth}, and the first wherever Java is written. */
  public static String of(String inJava, String onCommandLine) {
    return Host.current() instanceof CommandLineHost ? onCommandLine : inJava;
  }
}
