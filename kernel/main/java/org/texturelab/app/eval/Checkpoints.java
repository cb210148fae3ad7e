package org.texturelab.app.eval;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.TextureLabException;

/** What {@link Instrumenter} makes a cell's code call. Public only so that such code can. */
public final class Checkpoints {
  /** Unwinds a cell. It is an Error, so that {@code catch (Exception e)} does not hold it up. */
  static final class Stopped extends Error {
    private static final long serialVersionUID = 1L;
  }

  private static final Set<Origin> WORKING_ASIDE = new HashSet<>();
  private static volatile boolean cellStopping;
  private static volatile boolean asideStopping;
  private static volatile boolean asideWanted;
  // Whether any thread has to stop. It is all that a poll reads otherwise.
  private static volatile boolean stopping;

  private Checkpoints() {}

  /** Called on entering a method and on each turn of a loop. */
  public static void poll() {
    if (stopping && isMeant(Origin.current())) {
      throw new Stopped();
    }
  }

  /** Keeps a statement that was interrupted, but ran on, from changing a variable later. */
  public static void beforeAssignment() {
    if (Thread.currentThread() instanceof CellThread.Runner runner && runner.leftBehind) {
      throw new Stopped();
    }
  }

  /** Called in place of {@link System#exit}, which would end the kernel without a word. */
  @SuppressWarnings("DoNotCallSuggester") // its only callers are rewritten bytecode
  public static void exit(int status) {
    throw new TextureLabException(
        "System.exit("
            + status
            + ") would end Java and lose every variable, so it only ended this cell."
            + " To start afresh, restart the kernel.");
  }

  /** Called in place of {@link Runtime#exit} and {@link Runtime#halt}. */
  public static void exit(Runtime unused, int status) {
    exit(status);
  }

  /** Begins or ends the unwinding of the cells' threads. */
  static synchronized void stopping(boolean value) {
    cellStopping = value;
    stopping = cellStopping || asideStopping;
  }

  /** Notes that side work has begun, has ended, or has been marked as stopped. */
  static synchronized void working(Origin aside, boolean value) {
    if (value) {
      WORKING_ASIDE.add(aside);
    } else {
      WORKING_ASIDE.remove(aside);
    }
    asideStopping = WORKING_ASIDE.stream().anyMatch(origin -> origin.stopped);
    asideWanted = WORKING_ASIDE.stream().anyMatch(origin -> !origin.stopped);
    stopping = cellStopping || asideStopping;
  }

  // A thread without an origin, as of a parallel stream, may be working for a slider.
  private static boolean isMeant(@Nullable Origin origin) {
    if (origin == null) {
      return cellStopping && !asideWanted;
    }
    return origin.aside ? origin.stopped : cellStopping;
  }
}
