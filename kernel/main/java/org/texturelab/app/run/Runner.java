package org.texturelab.app.run;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.texturelab.app.run.internal.files.FileNames;
import org.texturelab.app.run.internal.files.Ledger;
import org.texturelab.app.run.internal.files.Sha256;
import org.texturelab.app.run.internal.files.StaleFiles;
import org.texturelab.runtime.AtomicFile;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;

/** Runs notebooks and scripts, each in a fresh evaluator, and writes their results to a folder. */
public final class Runner {
  private static final String MANIFEST = ".manifest.json";

  /** A finished execution. The files are those that its cells read or saved. */
  private record Result(Manifest manifest, Set<Path> files, Optional<Output.Failed> failure) {}

  private final List<Document> documents;
  private final Path folder;
  private final Map<String, String> parameters;
  private final double limitSeconds;

  private Runner(
      List<Document> documents, Path folder, Map<String, String> parameters, double limitSeconds) {
    this.documents = documents;
    this.folder = folder;
    this.parameters = parameters;
    this.limitSeconds = limitSeconds;
  }

  /** A runner of files, and of those directly inside folders, that writes into a folder. */
  public static Runner of(List<Path> paths, Path folder) {
    List<Document> documents = paths.stream().flatMap(Runner::expand).map(Document::read).toList();
    var runner = new Runner(documents, folder, Map.of(), Double.POSITIVE_INFINITY);
    runner.refuseClashes();
    return runner;
  }

  /** With these values, by name, in each document that declares the variable. One must. */
  public Runner parameters(Map<String, String> values) {
    Parameters.verify(documents, values);
    return new Runner(documents, folder, new TreeMap<>(values), limitSeconds);
  }

  /** With a limit on each cell's time, in seconds; infinity is none. A script is one cell. */
  public Runner timeLimit(double seconds) {
    return new Runner(documents, folder, parameters, seconds);
  }

  /**
   * Runs the documents in order, and hands over the path of each page. The first failing cell that
   * is not tagged "raises-exception" ends it all, once its notebook has been written as far as it
   * got.
   */
  public void run(Consumer<Path> onPage) {
    var inUse = new HashSet<Path>();
    documents.forEach(document -> inUse.add(document.file()));
    for (Document document : documents) {
      Optional<Manifest> earlier = Manifest.load(output(document, MANIFEST));
      Result result = execute(Parameters.apply(document, parameters), false);
      Manifest manifest = result.manifest();
      Map<String, String> stale = earlier.map(old -> old.notMadeBy(manifest)).orElse(Map.of());
      if (result.failure().isPresent()) {
        AtomicFile.write(output(document, MANIFEST), manifest.withLeftOver(stale).json());
        throw failed(document, result.failure().get());
      }
      FileNames names = names(document);
      inUse.addAll(result.files());
      manifest.written().keySet().forEach(name -> names.file(name).ifPresent(inUse::add));
      StaleFiles.remove(stale, names, inUse);
      AtomicFile.write(output(document, MANIFEST), manifest.json());
      onPage.accept(output(document, ".html"));
    }
    if (documents.size() > 1) {
      Index.write(documents, folder).ifPresent(onPage);
    }
  }

  /**
   * Runs the documents again, with the parameters of their manifests, and changes no file. Hands
   * over a line for each output that differs, and then fails if there was one.
   */
  public void check(Consumer<String> onLine) {
    List<Manifest> manifests = documents.stream().map(this::manifestToCheck).toList();
    int count = 0;
    for (int i = 0; i < documents.size(); i++) {
      Document document = documents.get(i);
      Manifest earlier = manifests.get(i);
      var values = new TreeMap<>(earlier.parameters());
      values.putAll(parameters);
      Result result = execute(Parameters.apply(document, values), true);
      if (result.failure().isPresent()) {
        throw failed(document, result.failure().get());
      }
      Differences.inputs(earlier, result.manifest()).forEach(Host.current()::note);
      List<String> lines = Differences.outputs(earlier, result.manifest(), names(document));
      lines.forEach(onLine);
      if (lines.isEmpty()) {
        onLine.accept(
            document.file() + ": all " + earlier.written().size() + " outputs are the same");
      }
      count += lines.size();
    }
    if (count > 0) {
      throw new TextureLabException(
          (count == 1 ? "1 output is" : count + " outputs are")
              + " not as in the earlier run. To replace that run, leave out --check.");
    }
  }

  private Manifest manifestToCheck(Document document) {
    Path file = output(document, MANIFEST);
    return Manifest.load(file)
        .filter(Manifest::complete)
        .orElseThrow(
            () ->
                new TextureLabException(
                    "There is no manifest of a complete run at "
                        + file
                        + ". Run without --check first, or name that run's folder with -o."));
  }

  private Result execute(Document document, boolean rehearsal) {
    var transcript = new Transcript();
    Optional<Output.Failed> failure;
    Ledger ledger = Ledger.open(names(document), rehearsal);
    try (ledger) {
      failure = new Execution(document, transcript, limitSeconds).run();
    }
    Map<String, String> written = ledger.written();
    BiConsumer<String, byte[]> keep =
        (suffix, bytes) -> {
          written.put(FileNames.OUTPUT + document.name() + suffix, Sha256.of(bytes));
          if (!rehearsal) {
            AtomicFile.write(output(document, suffix), out -> out.write(bytes));
          }
        };
    Assets.forEach(document, transcript, (name, bytes) -> keep.accept("/" + name, bytes));
    keep.accept(
        ".ipynb", ExecutedNotebook.json(document, transcript).getBytes(StandardCharsets.UTF_8));
    keep.accept(".html", Report.html(document, transcript).getBytes(StandardCharsets.UTF_8));
    Manifest manifest =
        Manifest.of(document, ledger.ffmpeg(), failure.isEmpty(), ledger.read(), written);
    return new Result(manifest, ledger.files(), failure);
  }

  // A script's report begins with its file name, and a notebook's with the cell.
  private static TextureLabException failed(Document document, Output.Failed failure) {
    Path file = document.file();
    String parent = file.getParent() == null ? "" : file.getParent() + File.separator;
    return new TextureLabException(
        (Document.isScript(file) ? parent : file + ", ") + String.join("\n", failure.report()));
  }

  private static Stream<Path> expand(Path path) {
    if (!Files.isDirectory(path)) {
      return Stream.of(path);
    }
    try (Stream<Path> entries = Files.list(path)) {
      List<Path> files =
          entries
              .filter(file -> Document.isNotebook(file) || Document.isScript(file))
              .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
              .sorted(Comparator.comparing(Path::toString)) // as paths, Windows would ignore case
              .toList();
      if (files.isEmpty()) {
        throw UserFiles.cannotRead(path, "it holds no notebook (.ipynb) or script (.jsh)");
      }
      return files.stream();
    } catch (IOException e) {
      throw UserFiles.cannotRead(path, e);
    }
  }

  private void refuseClashes() {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new TextureLabException("Cannot write into " + folder + ": it is not a folder.");
    }
    var seen = new HashMap<String, Path>();
    for (Document document : documents) {
      // Some file systems ignore case.
      Path other = seen.put(document.name().toLowerCase(Locale.ROOT), document.file());
      if (other != null) {
        throw new TextureLabException(
            "%s and %s would both be written to %s. Run them into different folders."
                .formatted(other, document.file(), output(document, ".html")));
      }
      Overwrites.refuse(document.file(), output(document, ".ipynb"));
    }
  }

  private FileNames names(Document document) {
    return new FileNames(document.folder(), folder);
  }

  private Path output(Document document, String suffix) {
    return folder.resolve(document.name() + suffix);
  }
}
