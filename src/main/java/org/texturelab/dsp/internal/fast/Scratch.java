package org.texturelab.dsp.internal.fast;

import java.util.EnumMap;
import java.util.Map;

/** One thread's working arrays. They grow to what is asked for, and are then reused. */
public final class Scratch {
  /** Who uses a pair of arrays. Each may call on the ones before it. */
  public enum User {
    PASSES,
    CHIRP,
    CALLER
  }

  private static final ThreadLocal<Scratch> OWN = ThreadLocal.withInitial(Scratch::new);

  final Rows rows = new Rows(Rows.MOST, Pass.WIDTH);
  private final Map<User, float[][]> pairs = new EnumMap<>(User.class);

  private Scratch() {}

  /** That of the calling thread. */
  public static Scratch get() {
    return OWN.get();
  }

  /** Two arrays of at least this length, with anything in them. */
  public float[][] pair(User user, int length) {
    float[][] pair = pairs.get(user);
    if (pair == null || pair[0].length < length) {
      pair = new float[2][length];
      pairs.put(user, pair);
    }
    return pair;
  }
}
