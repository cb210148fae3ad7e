package org.texturelab.app.jupyter;

import java.io.IOException;
import java.io.PrintStream;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.net.URI;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.zeromq.ZMQ;

/**
 * The transport "ipc". JeroMQ 0.6 has only TCP, so each client of a Unix socket is relayed to a
 * loopback port, which serves nobody else.
 */
@SuppressWarnings("AddressSelection") // JeroMQ listens on IPv4, whichever family Java prefers
final class UnixSockets {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int BUFFER_BYTES = 1 << 16;

  private final Set<SocketAddress> relays = ConcurrentHashMap.newKeySet();
  private final Queue<CompletableFuture<Void>> sending = new ConcurrentLinkedQueue<>();
  private final PrintStream log = System.err; // the server's, and not a cell's

  /** Serves the socket at this file until the JVM ends. Its context must have one I/O thread. */
  void bind(ZMQ.Socket socket, Path file) throws IOException {
    ServerSocketChannel server = listen(file);
    socket.setEventHook(event -> admitOnlyRelay(event.getValue()), ZMQ.EVENT_ACCEPTED);
    socket.bind("tcp://" + LOOPBACK + ":*");
    var port = new InetSocketAddress(LOOPBACK, URI.create(socket.getLastEndpoint()).getPort());
    start(() -> relayClients(server, port));
  }

  /** Waits until clients have all that was sent. Call it after closing the ZeroMQ sockets. */
  void flush() {
    sending.forEach(CompletableFuture::join);
  }

  private static ServerSocketChannel listen(Path file) throws IOException {
    if (file.toString().startsWith("@")) {
      throw new IOException("Java has no abstract sockets");
    }
    var address = UnixDomainSocketAddress.of(file);
    if (Files.exists(file) && Files.readAttributes(file, BasicFileAttributes.class).isOther()) {
      try {
        SocketChannel.open(address).close();
      } catch (ConnectException leftByKilledKernel) {
        Files.delete(file);
      }
    }
    ServerSocketChannel server =
        ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(address);
    file.toFile().deleteOnExit();
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    // Drop whoever came before the file was private. Its owner's clients connect again.
    server.configureBlocking(false);
    for (SocketChannel early = server.accept(); early != null; early = server.accept()) {
      early.close();
    }
    server.configureBlocking(true);
    return server;
  }

  // The I/O thread calls this before it reads or writes a byte. It closes the channel itself.
  private void admitOnlyRelay(SocketChannel peer) {
    try {
      if (!relays.remove(peer.getRemoteAddress())) {
        peer.shutdownOutput().shutdownInput();
      }
    } catch (IOException ignored) {
      // The peer has gone already.
    }
  }

  private void relayClients(ServerSocketChannel server, SocketAddress port) {
    while (server.isOpen()) {
      try {
        SocketChannel client = server.accept();
        SocketChannel kernel = SocketChannel.open().bind(new InetSocketAddress(LOOPBACK, 0));
        relays.add(kernel.getLocalAddress());
        kernel.setOption(StandardSocketOptions.TCP_NODELAY, true).connect(port);
        start(() -> copy(client, kernel));
        sending.add(CompletableFuture.runAsync(() -> copy(kernel, client), UnixSockets::start));
      } catch (IOException | OutOfMemoryError e) {
        log.println("A client could not be served: " + e);
      }
    }
  }

  // Not transferTo: on JDK 17 a channel's streams share a lock, so a read blocks every write.
  private static void copy(SocketChannel from, SocketChannel to) {
    ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES);
    try (from;
        to) {
      while (from.read(buffer.clear()) >= 0) {
        to.write(buffer.flip()); // a blocking channel writes it all
      }
    } catch (IOException ignored) {
      // One side has hung up, and now the other is closed too.
    }
  }

  private static void start(Runnable work) {
    new Thread(work, "texturelab-channel").start();
  }
}
