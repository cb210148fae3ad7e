package org.texturelab.sound.internal.reading;

import java.io.BufferedReader;
import java.io.IOException;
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
  private volatile boolean filledHoles;

  /** Starts the ffmpeg on the PATH, with no shell between. Throws if there is none. */
  Ffmpeg(List<String> arguments) throws IOException {
    var command = new ArrayList<>(List.of("ffmpeg"));
    command.addAll(arguments);
    var builder = new ProcessBuilder(command);
    builder.environment().remove("FFREPORT"); // it would write a log file
    builder.environment().put("AV_LOG_FORCE_NOCOLOR", "1");
    process = builder.start();
    complaints = readers.submit(() -> errors(process.errorReader(StandardCharsets.UTF_8)));
  }

  /** The next bytes of the output, big-endian: fewer where it ends. */
  ByteBuffer read(int count) throws IOException {
    return ByteBuffer.wrap(await(readers.submit(() -> process.getInputStream().readNBytes(count))));
  }

  /** The first of the errors in its log, once it has ended. */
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

  /** After {@link #complaints}: whether it put silence into a hole in the timestamps. */
  boolean filledHoles() {
    return filledHoles;
  }

  /** Each line of the log names its level. */
  private String errors(BufferedReader log) {
    var kept = new StringBuilder();
    log.lines()
        .forEach(
            line -> {
              if (line.matches("\\[Parsed_aresample.*audio samples of silence")) {
                filledHoles = true;
              }
              if (kept.length() < COMPLAINT_BYTES
                  && !line.matches("(\\[[^]]* @ [^]]*] )*(\\[(warning|info|verbose)].*|\\s.*|)")) {
                kept.append(line.replaceFirst("\\[(error|fatal|panic)] ", "")).append('\n');
              }
            });
    return kept.toString();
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
