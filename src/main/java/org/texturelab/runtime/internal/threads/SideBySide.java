package org.texturelab.runtime.internal.threads;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Workers;

/**
 * Runs whole tasks at the same time, each on one thread. While they run it stands in for the host,
 * to hide their progress and to pass their notes on in the order of the tasks.
 */
public final class SideBySide implements Host {
  private final Host outer = Host.current();
  private final Map<Thread, List<String>> notes = new ConcurrentHashMap<>();

  private SideBySide() {}

  /** The result of a task for each input. */
  public static <T, R> List<R> run(List<T> inputs, Function<T, R> task) {
    var host = new SideBySide();
    List<List<String>> notes =
        Stream.<List<String>>generate(ArrayList::new).limit(inputs.size()).toList();
    var results = new ConcurrentSkipListMap<Integer, R>();
    try (var workers = Workers.standard()) {
      Host.install(host);
      workers.forEach(
          inputs.size(),
          i -> {
            host.notes.put(Thread.currentThread(), notes.get(i));
            results.put(i, task.apply(inputs.get(i)));
          });
    } finally {

      Host.install(host.outer);
    }
    notes.forEach(own -> own.forEach(host.outer::note));
    return List.copyOf(results.values());
  }

  @Override
  public void note(String message) {
    Optional.ofNullable(notes.get(Thread.currentThread()))
        .ifPresentOrElse(own -> own.add(message), () -> outer.note(message));
  }

  @Override
  public int threads() {
    return 1;
  }

  @Override
  public void fileRead(Path path) {
    outer.fileRead(path);
  }

  @Override
  public void ffmpegUsed(String version) {
    outer.ffmpegUsed(version);
  }

  @Override
  public Path source(Path path) {
    return outer.source(path);
  }
}
