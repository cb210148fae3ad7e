package org.texturelab.explore;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texturelab.explore.internal.counts.Confusions;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * The cross-validated naming of a {@link Corpus}'s labels. Scaling and classifier are both fitted
 * without the fold that they are tested on.
 */
public final class Classification {
  private static final int MOST_SOUNDS = 5000;

  private final Corpus corpus;
  private final List<String> labels;
  private final int[] truth;
  private final int[] predicted;
  private @Nullable Classifier whole;

  Classification(Corpus corpus, List<?> folds) {
    this.corpus = corpus;
    labels = corpus.labels().stream().distinct().sorted().toList();
    if (folds.size() > MOST_SOUNDS) {
      throw new TextureLabException(
          "Classification takes at most "
              + MOST_SOUNDS
              + " sounds, and this corpus has "
              + folds.size()
              + ". Choose some, as with corpus.spanning("
              + MOST_SOUNDS
              + ").");
    }
    List<?> distinct = folds.stream().distinct().toList();
    if (labels.size() < 2 || distinct.size() < 2) {
      throw new TextureLabException(
          "Classification needs at least two labels and two folds, but has "
              + labels.size()
              + " and "
              + distinct.size()
              + ". Labels come from subfolders, or from corpus.labelled(…).");
    }
    truth = corpus.labels().stream().mapToInt(labels::indexOf).toArray();
    predicted = new int[truth.length];
    List<Features.Point> points = corpus.points();
    try (var progress = Progress.start("Classifying")) {
      for (Object fold : distinct) {
        progress.update((double) distinct.indexOf(fold) / distinct.size(), "fold " + fold);
        Classifier classifier = learn(points, i -> !folds.get(i).equals(fold));
        IntStream.range(0, truth.length)
            .filter(i -> folds.get(i).equals(fold))
            .forEach(i -> predicted[i] = classifier.predict(points.get(i)));
      }
    }
  }

  private Classifier learn(List<Features.Point> points, IntPredicate training) {
    int[] chosen = IntStream.range(0, truth.length).filter(training).toArray();
    return new Classifier(
        corpus,
        Arrays.stream(chosen).mapToObj(points::get).toList(),
        Arrays.stream(chosen).map(i -> truth[i]).toArray(),
        labels.size());
  }

  /** The share of the sounds that were named rightly, from 0 to 1. */
  public double accuracy() {
    return (double) IntStream.range(0, truth.length).filter(i -> truth[i] == predicted[i]).count()
        / truth.length;
  }

  /** A row for each sound: sound, label and predicted. */
  public Table predictions() {
    return Table.create(
        "Predictions",
        StringColumn.create("sound", corpus.names()),
        StringColumn.create("label", corpus.labels()),
        StringColumn.create("predicted", Arrays.stream(predicted).mapToObj(labels::get)));
  }

  /** The confusion matrix, with a row for each pair of labels: label, predicted and count. */
  public Table confusions() {
    return Confusions.table(
        "label",
        corpus.labels(),
        "predicted",
        Arrays.stream(predicted).mapToObj(labels::get).toList(),
        labels);
  }

  /** The label of a new sound, by a classifier that has learnt from the whole corpus. */
  public synchronized String predict(Sound sound) {
    if (whole == null) {
      whole = learn(corpus.points(), i -> true);
    }
    return labels.get(whole.predict(corpus.point(sound)));
  }

  @Override
  public String toString() {
    return Numbers.fixed(100 * accuracy(), 1)
        + "% of "
        + truth.length
        + " sounds named rightly, among "
        + labels.size()
        + " labels";
  }
}
