package org.texturelab.sound.internal.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.texturelab.runtime.CancelledException;

/**
 * One run of ffmpeg, which ends when this is closed. Its pipes are read on other threads, because a
 * thread that waits on a pipe cannot be interrupted.
 */
final class Ffmpeg implements AutoCloseable {
  private static final int COMPLAINT_BYTES = 2000;

  private final Process process;
  private final ExecutorService readers = Executors.newFixedThreadPool(2, Ffmpeg::daemon);
  private final Future<String> complaints;

  /** Starts the ffmpeg on the PATH, with no shell between. Throws if there is none. */
  Ffmpeg(List<String> arguments) throws IOException {
    var command = new ArrayList<>(List.of("ffmpeg"));
    command.addAll(arguments);
    var builder = new ProcessBuilder(command);
    builder.environment().remove("FFREPORT"); // it would write a log file
    builder.environment().put("AV_LOG_FORCE_NOCOLOR", "1");
    process = builder.start();
    complaints = readers.submit(() -> beginning(process.getErrorStream()));
  }

  /** The next bytes of the output, big-endian: fewer where it ends. */
  ByteBuffer read(int count) throws IOException {
    return ByteBuffer.wrap(await(readers.submit(() -> process.getInputStream().readNBytes(count))));
  }

  /** The beginning of what it wrote to standard error, once it has ended. */
  String complaints() throws IOException {
    return await(complaints);
  }

  /** Waits for it to end. */
  boolean succeeded() throws IOException {
    return await(process.onExit()).exitValue() == 0;
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly); // it may be a wrapper script
    process.destroyForcibly().onExit().join();
    readers.shutdownNow();
  }

  private static String beginning(InputStream stream) throws IOException {
    byte[] kept = stream.readNBytes(COMPLAINT_BYTES);
    stream.transferTo(OutputStream.nullOutputStream());
    return new String(kept, StandardCharsets.UTF_8);
  }

  private static <T> T await(Future<T> result) throws IOException {
    try {
      CancelledException.throwIfInterrupted();
      return result.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IOException("ffmpeg's output broke off", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      CancelledException.throwIfInterrupted();
      throw new IllegalStateException(e);
    }
  }

  private static Thread daemon(Runnable work) {
    var thread = new Thread(work, "texturelab-ffmpeg");
    thread.setDaemon(true);
    return thread;
  }
}
