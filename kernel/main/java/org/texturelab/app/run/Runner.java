package org.texturelab.app.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.texturelab.app.eval.CellFailure;
import org.texturelab.app.eval.Evaluator;
import org.texturelab.runtime.AtomicFile;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;

/** Runs notebooks and scripts, each in a fresh evaluator, and writes their results to a folder. */
public final class Runner {
  private final Path folder;

  /** A runner that writes into this folder, making it if need be. */
  public Runner(Path folder) {
    this.folder = folder;
  }

  /**
   * Runs files, and those directly inside folders, in order, and hands over the path of each page.
   * The first failing cell ends it all, once its notebook has been written as far as it got.
   */
  public void run(List<Path> paths, Consumer<Path> onPage) {
    List<Document> documents = paths.stream().flatMap(Runner::expand).map(Document::read).toList();
    refuseClashes(documents);
    for (Document document : documents) {
      var transcript = new Transcript();
      Optional<CellFailure> failure = execute(document, transcript);
      Assets.write(document, transcript, output(document, ""));
      AtomicFile.write(output(document, ".ipynb"), ExecutedNotebook.json(document, transcript));
      AtomicFile.write(output(document, ".html"), Report.html(document, transcript));
      if (failure.isPresent()) {
        throw new TextureLabException(
            document.file() + ", " + String.join("\n", failure.get().report()));
      }
      onPage.accept(output(document, ".html"));
    }
  }

  private static Optional<CellFailure> execute(Document document, Transcript transcript) {
    int size = document.blocks().size();
    Path home = Objects.requireNonNull(document.file().toAbsolutePath().getParent());
    // Started first, so that it reports to our host and not to the notebook's.
    try (var progress = Progress.start("Running " + document.file());
        var evaluator = new Evaluator(transcript, home)) {
      for (int i = 0; i < size; i++) {
        Document.Block block = document.blocks().get(i);
        if (block.isCode() && !block.source().isBlank()) {
          progress.update((double) i / size, "cell " + (i + 1) + " of " + size);
          transcript.begin(i);
          evaluator
              .evaluate(document.cell(i))
              .ifPresent(result -> transcript.add(new Output.Shown(result, true)));
        }
      }
      return Optional.empty();
    } catch (CellFailure failure) {
      transcript.add(new Output.Failed(failure));
      return Optional.of(failure);
    }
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
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw UserFiles.cannotRead(path, "it holds no notebook (.ipynb) or script (.jsh)");
      }
      return files.stream();
    } catch (IOException e) {
      throw UserFiles.cannotRead(path, e);
    }
  }

  private void refuseClashes(List<Document> documents) {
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

  private Path output(Document document, String suffix) {
    return folder.resolve(document.name() + suffix);
  }
}
