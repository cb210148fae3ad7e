package org.texturelab.app.eval;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texturelab.notebook.internal.notes.CellNotes;

/**
 * The cell that a thread works for, and so where its output goes. A thread has the origin of the
 * one that made it. A pool's thread serves many cells, so it has none but what {@link Tasks} lends.
 */
final class Origin {
  private static final Set<String> POOLED =
      Set.of(
          "java.util.concurrent.ThreadPoolExecutor$Worker",
          "java.util.concurrent.ForkJoinWorkerThread");

  private static final ThreadLocal<@Nullable Origin> CURRENT =
      new InheritableThreadLocal<@Nullable Origin>() {
        @Override
        protected @Nullable Origin childValue(@Nullable Origin parent) {
          return parent == null || isMakingPooledThread() ? null : parent;
        }
      };

  final OutputQueue queue;
  final CellOutput output;
  final CellNotes notes = new CellNotes();
  private final Map<CellOutput.Channel, byte[]> unfinished =
      new EnumMap<>(CellOutput.Channel.class);
  private final CharsetDecoder decoder =
      StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

  /** What the output threw, until it is reported. */
  volatile @Nullable Throwable failure;

  /** Whether this is {@link SideWork}, which a cell's interrupt leaves alone. */
  final boolean aside;

  /** Whether such work has been told to end. */
  volatile boolean stopped;

  Origin(OutputQueue queue, CellOutput output) {
    this(queue, output, false);
  }

  static Origin aside(OutputQueue queue, CellOutput output) {
    return new Origin(queue, output, true);
  }

  private Origin(OutputQueue queue, CellOutput output, boolean aside) {
    this.aside = aside;
    this.queue = queue;
    this.output = output;
  }

  static @Nullable Origin current() {
    return CURRENT.get();
  }

  /** Gives this thread an origin, and returns the one to put back. */
  static @Nullable Origin swap(@Nullable Origin origin) {
    Origin before = CURRENT.get();
    CURRENT.set(origin);
    return before;
  }

  /** The whole characters so far. The first bytes of one more wait for the next write. */
  synchronized String decode(CellOutput.Channel channel, byte[] bytes, int from, int length) {
    byte[] begun = unfinished.getOrDefault(channel, new byte[0]);
    ByteBuffer in = ByteBuffer.allocate(begun.length + length);
    in.put(begun).put(bytes, from, length).flip();
    CharBuffer text = CharBuffer.allocate(in.remaining());
    decoder.reset().decode(in, text, false);
    unfinished.put(channel, Arrays.copyOfRange(in.array(), in.position(), in.limit()));
    return text.flip().toString();
  }

  private static boolean isMakingPooledThread() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(
                    f -> POOLED.contains(f.getClassName()) && f.getMethodName().equals("<init>")));
  }
}
