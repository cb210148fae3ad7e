package org.texturelab.explore;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.texturelab.cochlea.Blocks;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.runtime.Workers;
import org.texturelab.runtime.internal.threads.SideBySide;
import org.texturelab.sound.Sound;
import org.texturelab.sound.SoundStream;
import org.texturelab.sound.internal.reading.SoundFile;
import org.texturelab.statistics.BlockStatistics;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;

/** Measures the sounds of a corpus, one on each thread. */
final class CorpusReader {
  /** Each thread gets about this many sounds between two reports of progress. */
  private static final int BATCH = 8;

  /** A sound to measure, and what a list of failures calls it. */
  private record Source(String id, String name, String label, Supplier<SoundStream> stream) {}

  private CorpusReader() {}

  static Corpus folder(Path folder, Features features) {
    if (!Files.isDirectory(folder)) {
      throw new TextureLabException(
          "Cannot read " + folder + ": it is not a folder. Name a folder of recordings.");
    }
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return measure(
          files
              .filter(file -> !Files.isDirectory(file) && SoundFile.hasSoundEnding(file))
              .map(file -> source(folder, file))
              .filter(source -> !source.id.matches("(?s)(.*/)?(\\.|__MACOSX/).*"))
              .sorted(Comparator.comparing(Source::id))
              .toList(),
          folder.toString(),
          features);
    } catch (IOException e) {
      throw UserFiles.cannotRead(folder, e);
    } catch (UncheckedIOException e) {
      throw UserFiles.cannotRead(folder, Objects.requireNonNull(e.getCause()));
    }
  }

  private static Source source(Path folder, Path file) {
    String id = folder.relativize(file).toString().replace(File.separatorChar, '/');
    return new Source(
        id,
        UserFiles.stem(file),
        id.substring(0, Math.max(0, id.lastIndexOf('/'))),
        () -> SoundStream.open(file.toAbsolutePath()));
  }

  static Corpus sounds(List<Sound> sounds, Features features) {
    var sources = new ArrayList<Source>();
    for (Sound sound : sounds) {
      sources.add(
          new Source(
              sources.size() + ": " + sound.name(),
              sound.name(),
              sound.name(),
              () -> SoundStream.of(sound)));
    }
    return measure(sources, "The list", features);
  }

  private static Corpus measure(List<Source> sources, String where, Features features) {
    var members = new ArrayList<Corpus.Member>();
    var skipped = new LinkedHashMap<String, String>();
    int batch = BATCH * Workers.defaultThreads();
    try (var progress = Progress.start("Measuring " + sources.size() + " sounds")) {
      for (int first = 0; first < sources.size(); first += batch) {
        progress.update((double) first / sources.size(), sources.get(first).id);
        SideBySide.run(
                sources.subList(first, Math.min(sources.size(), first + batch)),
                source -> measure(source, features, members, skipped))
            .forEach(Runnable::run);
      }
    }
    if (members.isEmpty()) {
      throw new TextureLabException(
          where
              + " has no recording that can be measured. "
              + skipped.values().stream()
                  .findFirst()
                  .orElse("Give some WAV, FLAC, Ogg or MP3 files."));
    }
    skipped.forEach((id, reason) -> Host.current().note("Skipped " + id + ". " + reason));
    return new Corpus(features, members, Statistic.ofThePapers(), skipped);
  }

  /** Returns the step that records the outcome, so that outcomes keep their order. */
  private static Runnable measure(
      Source source, Features features, List<Corpus.Member> members, Map<String, String> skipped) {
    try {
      var member =
          new Corpus.Member(
              source.name,
              source.label,
              features.row(statistics(source.stream.get(), features.settings)));
      return () -> members.add(member);
    } catch (CancelledException e) {
      throw e;
    } catch (TextureLabException e) {
      return () -> skipped.put(source.id, String.valueOf(e.getMessage()));
    }
  }

  private static Statistics statistics(SoundStream stream, ModelSettings settings) {
    if (!Blocks.areNeeded(stream.seconds())) {
      return Statistics.of(stream.toSound(), settings, Statistic.ofThePapers());
    }
    var pooled = new BlockStatistics(stream.name(), settings, Statistic.ofThePapers());
    Blocks.of(stream, settings).forEach(pooled::add);
    return pooled.statistics();
  }
}
