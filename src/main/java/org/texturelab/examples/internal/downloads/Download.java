package org.texturelab.examples.internal.downloads;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URL;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Progress;

/** One file fetched over HTTP, of bounded size, by a caller who can be interrupted. */
final class Download {
  private static final int POLL_MILLIS = 100;

  /** A transfer that has begun may pause for this many times the patience. */
  private static final int STALL_FACTOR = 6;

  private final URI address;
  private final Optional<InetSocketAddress> proxy;
  private final int maxBytes;
  private final Duration patience;
  private volatile boolean answered;
  private volatile double fraction;

  /** The patience is how long to wait for the server's first answer. */
  Download(URI address, Map<String, String> variables, int maxBytes, Duration patience)
      throws IOException {
    this.address = address;
    this.proxy = HttpsProxy.of(address, variables);
    this.maxBytes = maxBytes;
    this.patience = patience;
  }

  /** The whole file. A failure's message is a phrase that is fit to show. */
  byte[] fetch(Progress progress) throws IOException {
    // Looking up a name has no time-out and ignores interrupts, so it gets its own thread.
    var transfer = new FutureTask<>(this::transfer);
    var thread = new Thread(transfer, "texturelab-download");
    thread.setDaemon(true);
    thread.start();
    try {
      for (long waited = 0; answered || waited < patience.toMillis(); waited += POLL_MILLIS) {
        try {
          return transfer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillGoing) {
          progress.update(fraction, "");
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          CancelledException.throwIfInterrupted();
        }
      }
      throw new IOException(server() + " does not answer, so you may be offline");
    } catch (ExecutionException e) {
      throw new IOException(reason(Objects.requireNonNullElse(e.getCause(), e)), e);
    } finally {
      transfer.cancel(true);
    }
  }

  private String reason(Throwable failure) {
    String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    if (answered) {
      return message;
    }
    return server()
        + " cannot be reached"
        + (failure instanceof UnknownHostException ? "" : " (" + message + ")")
        + ", so you may be offline";
  }

  private String server() {
    return address.getHost()
        + proxy.map(at -> ", through the proxy " + at.getHostString() + ",").orElse("");
  }

  private byte[] transfer() throws IOException {
    URL url = address.toURL();
    var connection =
        (HttpURLConnection)
            (proxy.isPresent()
                ? url.openConnection(new Proxy(Proxy.Type.HTTP, proxy.get()))
                : url.openConnection());
    int stall = Math.toIntExact(STALL_FACTOR * patience.toMillis());
    connection.setConnectTimeout(stall);
    connection.setReadTimeout(stall);
    try {
      int status = connection.getResponseCode();
      answered = true;
      if (status != HttpURLConnection.HTTP_OK) {
        throw new IOException("the server answered with status " + status);
      }
      long claimed = connection.getContentLengthLong();
      requireWithinLimit(claimed);
      return read(connection.getInputStream(), claimed);
    } finally {
      connection.disconnect();
    }
  }

  private byte[] read(InputStream in, long claimed) throws IOException {
    var bytes = new ByteArrayOutputStream();
    byte[] block = new byte[1 << 16];
    for (int count = in.read(block); count >= 0; count = in.read(block)) {
      CancelledException.throwIfInterrupted();
      bytes.write(block, 0, count);
      requireWithinLimit(bytes.size());
      fraction = claimed > 0 ? (double) bytes.size() / claimed : 0;
    }
    if (bytes.size() < claimed) {
      throw new IOException("the transfer broke off");
    }
    return bytes.toByteArray();
  }

  private void requireWithinLimit(long size) throws IOException {
    if (size > maxBytes) {
      throw new IOException("it is larger than the limit of " + maxBytes + " bytes");
    }
  }
}
