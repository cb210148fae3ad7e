package org.texturelab.runtime.internal.remedies;

import org.texturelab.runtime.Host;

/** The way out that a note or an error offers, in terms that its reader can use. */
public final class Remedy {
  /** Marks a host whose user types verbs and flags, and no Java. */
  public interface CommandLineHost extends Host {}

  private Remedy() {}

  /** The second text under a verb such as {@code synth}, and the first wherever Java is written. */
  public static String of(String inJava, String onCommandLine) {
    return Host.current() instanceof CommandLineHost ? onCommandLine : inJava;
  }
}
