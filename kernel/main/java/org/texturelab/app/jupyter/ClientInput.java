package org.texturelab.app.jupyter;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.CancelledException;

/**
 * Standard input, a line at a time from the client. One stream serves every cell, so a {@code
 * Scanner} made in one works in the next.
 */
final class ClientInput extends InputStream {
  private static final String CONTROL_D = String.valueOf((char) 4);

  private volatile @Nullable Consumer<CompletableFuture<String>> client;
  private volatile ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);

  /** Takes the next lines from this client. With none, reading finds the end of the input. */
  void askOf(@Nullable Consumer<CompletableFuture<String>> client) {
    this.client = client;
  }

  @Override
  public int read() {
    return fill() ? line.read() : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, into.length);
    if (length == 0) {
      return 0;
    }
    return fill() ? line.read(into, offset, length) : -1;
  }

  @Override
  public int available() {
    return line.available();
  }

  private boolean fill() {
    Consumer<CompletableFuture<String>> asked = client;
    if (line.available() == 0 && asked != null) {
      var answer = new CompletableFuture<String>();
      asked.accept(answer);
      try {
        String typed = answer.get();
        if (!typed.equals(CONTROL_D)) {
          line = new ByteArrayInputStream((typed + "\n").getBytes(StandardCharsets.UTF_8));
        }
      } catch (InterruptedException e) {
        // Not as an IOException, which a Scanner would take for the end of the input.
        Thread.currentThread().interrupt();
        CancelledException.throwIfInterrupted();
      } catch (ExecutionException e) {
        throw new IllegalStateException(e);
      }
    }
    return line.available() > 0;
  }
}
