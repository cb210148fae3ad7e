package org.texturelab.explore;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Ranks;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * The statistics of many sounds, each with a name and a label. It keeps the values of the papers'
 * nine classes that synthesis imposes, and no sound.
 */
public final class Corpus {
  /** The map's axes are fitted to no more sounds than this, taken evenly. */
  private static final int MOST_FITTED = 500;

  @SuppressWarnings("ArrayRecordComponent") // never compared or written
  record Member(String name, String label, double[] row) {}

  final Features features;
  final List<Member> members;
  final Set<Statistic> classes;
  private final Map<String, String> skipped;

  Corpus(
      Features features,
      List<Member> members,
      Set<Statistic> classes,
      Map<String, String> skipped) {
    this.features = features;
    this.members = List.copyOf(members);
    this.classes = Collections.unmodifiableSet(EnumSet.copyOf(classes));
    this.skipped = Collections.unmodifiableMap(new LinkedHashMap<>(skipped));
  }

  /**
   * Measures every recording in a folder and its subfolders, several at a time. A subfolder's name
   * is the label of the files in it. A file that is damaged, silent or under a second long is
   * {@link #skipped}, with a note.
   *
   * <pre>{@code
   * var corpus = Corpus.of("recordings");
   * double share = corpus.classify(5).accuracy();
   * }</pre>
   */
  public static Corpus of(String folder) {
    return of(UserFiles.resolve(folder).toAbsolutePath());
  }

  /** Measures a folder under the standard model. */
  public static Corpus of(Path folder) {
    return of(folder, ModelSettings.standard());
  }

  /** Measures a folder under a given model, in mono. */
  public static Corpus of(Path folder, ModelSettings settings) {
    return CorpusReader.folder(UserFiles.resolve(folder), Features.of(settings));
  }

  /** Measures some sounds under the standard model. Each is labelled by its name. */
  public static Corpus of(List<Sound> sounds) {
    return of(sounds, ModelSettings.standard());
  }

  /** Measures some sounds under a given model, in mono. */
  public static Corpus of(List<Sound> sounds, ModelSettings settings) {
    return CorpusReader.sounds(sounds, Features.of(settings));
  }

  /** Reads a corpus that {@link #save} wrote. */
  public static Corpus load(String file) {
    return CorpusFile.load(UserFiles.resolve(file));
  }

  /** Writes it as JSON, so that a large folder is measured once. */
  public void save(String file) {
    CorpusFile.save(this, UserFiles.resolve(file));
  }

  /** The name of each sound. That of a file has no folder and no ending. */
  public List<String> names() {
    return members.stream().map(Member::name).toList();
  }

  /** The label of each sound, which may be empty. */
  public List<String> labels() {
    return members.stream().map(Member::label).toList();
  }

  /** The files or sounds that could not be measured, each with the reason. */
  public Map<String, String> skipped() {
    return skipped;
  }

  /** With each sound labelled by a function of its name. */
  public Corpus labelled(Function<String, ?> label) {
    return with(
        members.stream()
            .map(one -> new Member(one.name, String.valueOf(label.apply(one.name)), one.row))
            .toList());
  }

  /**
   * With labels from a table. Its names may have the files' folders and endings, and must include
   * every sound.
   */
  public Corpus labelled(Table table, String nameColumn, String labelColumn) {
    if (!table.containsColumn(nameColumn) || !table.containsColumn(labelColumn)) {
      throw new TextureLabException(
          "Name two of the table's columns: " + String.join(", ", table.columnNames()) + ".");
    }
    var byName = new HashMap<String, String>();
    for (int row = 0; row < table.rowCount(); row++) {
      String name = table.getUnformatted(row, table.columnIndex(nameColumn));
      String label = table.getUnformatted(row, table.columnIndex(labelColumn));
      byName.putIfAbsent(name.replaceAll(".*[/\\\\]|\\.[^./\\\\]*$", ""), label);
      byName.put(name, label);
    }
    return labelled(
        name ->
            Optional.ofNullable(byName.get(name))
                .orElseThrow(
                    () ->
                        new TextureLabException(
                            "The column "
                                + nameColumn
                                + " has no row for "
                                + name
                                + ". Add one.")));
  }

  /** The same sounds, described by some of the papers' classes alone. */
  public Corpus only(Statistic... some) {
    if (some.length == 0 || !Statistic.ofThePapers().containsAll(List.of(some))) {
      throw new TextureLabException(
          "A corpus holds the papers' classes. Name some of " + Statistic.ofThePapers() + ".");
    }
    return new Corpus(features, members, Set.copyOf(List.of(some)), skipped);
  }

  /** These sounds, and then those of another corpus with the same settings. */
  public Corpus plus(Corpus other) {
    features.blank.requireSameSettings(other.features.blank);
    return with(Stream.concat(members.stream(), other.members.stream()).toList());
  }

  private Corpus with(List<Member> others) {
    return new Corpus(features, others, classes, skipped);
  }

  /**
   * A row for each sound: sound, label, and a column for each value, such as variance_band_1050hz.
   */
  public Table table() {
    return RowTables.wide(heading("Corpus"), features, classes, rows());
  }

  /** One class by band, averaged over its other dimensions, or else modulation power by rate. */
  public Table table(Statistic statistic) {
    return RowTables.profile(
        heading(statistic.label()), features, statistic, only(statistic).rows());
  }

  private Table heading(String title) {
    return Table.create(
        title, StringColumn.create("sound", names()), StringColumn.create("label", labels()));
  }

  private List<double[]> rows() {
    return members.stream().map(Member::row).toList();
  }

  List<Features.Point> points() {
    return rows().stream().map(features::point).toList();
  }

  Features.Point point(Sound sound) {
    return features.point(
        features.row(Statistics.of(sound, features.settings, Statistic.ofThePapers())));
  }

  /**
   * A row for each sound: sound, label, pc1 and pc2. They are the first two principal components,
   * with every class given the same weight.
   */
  public Table map() {
    Require.between("For a map, the number of sounds", members.size(), 2, Integer.MAX_VALUE);
    List<Features.Point> points = points();
    var scaling = new Scaling(this, points);
    int stride = (members.size() - 1) / MOST_FITTED + 1;
    double[][] axes =
        PrincipalComponents.directions(
            IntStream.range(0, points.size())
                .filter(i -> i % stride == 0)
                .mapToObj(i -> scaling.apply(points.get(i)))
                .toArray(double[][]::new));
    Table table = heading("Map");
    for (int k = 0; k < 2; k++) {
      double[] axis = k < axes.length ? axes[k] : new double[0];
      table.addColumns(
          DoubleColumn.create(
              "pc" + (k + 1),
              points.stream().mapToDouble(point -> Vectors.dot(axis, scaling.apply(point)))));
    }
    return table;
  }

  /**
   * This many of the sounds, from the nearest to a sound: sound, label, and their {@link Distance}.
   */
  public Table nearest(Sound query, int count) {
    Require.between("The number of neighbours", count, 1, Integer.MAX_VALUE);
    double[] distances = distances(point(query), points());
    int[] order = Arrays.stream(Ranks.ascending(distances)).limit(count).toArray();
    return with(Arrays.stream(order).mapToObj(members::get).toList())
        .heading("Nearest to " + query.name())
        .addColumns(
            DoubleColumn.create("distance", Arrays.stream(order).mapToDouble(i -> distances[i])));
  }

  private double[] distances(Features.Point from, List<Features.Point> points) {
    CancelledException.throwIfInterrupted();
    var yardstick = Yardstick.of(features.settings);
    return points.stream().mapToDouble(point -> yardstick.distance(from, point, classes)).toArray();
  }

  /** This many sounds that span the corpus: each is the farthest from all those before it. */
  public Corpus spanning(int count) {
    Require.between("The number of sounds to choose", count, 1, members.size());
    List<Features.Point> points = points();
    double[] gaps = distances(points.get(0), points);
    var chosen = new ArrayList<Member>();
    while (chosen.size() < count) {
      int next = Ranks.ascending(gaps)[gaps.length - 1];
      double[] fromNext = distances(points.get(next), points);
      Arrays.setAll(
          gaps,
          i -> i == next ? -1 : chosen.isEmpty() ? fromNext[i] : Math.min(gaps[i], fromNext[i]));
      chosen.add(members.get(next));
    }
    return with(chosen);
  }

  /** How far this set of sounds lies from another, in this one's classes. Each needs two sounds. */
  public SetDistance distanceTo(Corpus other) {
    features.blank.requireSameSettings(other.features.blank);
    List<Features.Point> ours = points();
    List<Features.Point> theirs = other.points();
    Require.between(
        "The number of sounds in each set",
        Math.min(ours.size(), theirs.size()),
        2,
        Integer.MAX_VALUE);
    return new SetDistance(meanDistance(ours, theirs), diversity(ours), diversity(theirs));
  }

  private double meanDistance(List<Features.Point> some, List<Features.Point> others) {
    return Vectors.mean(
        some.stream().mapToDouble(point -> Vectors.mean(distances(point, others))).toArray());
  }

  /** Leaves out each sound's distance from itself. */
  private double diversity(List<Features.Point> points) {
    return meanDistance(points, points) * points.size() / (points.size() - 1);
  }

  /**
   * Names each sound's label with a classifier that has seen only the other folds. There are this
   * many, drawn with a fixed seed so that each has its share of every label. It takes up to 5,000
   * sounds.
   */
  public Classification classify(int folds) {
    Require.between("The number of folds", folds, 2, Math.max(2, members.size()));
    List<Integer> dealt =
        Arrays.stream(Ranks.ascending(new SeededRandom(1, "folds").gaussians(members.size())))
            .boxed()
            .sorted(Comparator.comparing(i -> members.get(i).label))
            .toList();
    var fold = new Integer[members.size()];
    IntStream.range(0, fold.length).forEach(i -> fold[dealt.get(i)] = i % folds);
    return new Classification(this, List.of(fold));
  }

  /**
   * The same in the folds that a function gives for each name. Keep the takes of one source in one
   * fold.
   */
  public Classification classify(Function<String, ?> fold) {
    return new Classification(
        this, names().stream().map(name -> String.valueOf(fold.apply(name))).toList());
  }

  @Override
  public String toString() {
    long labels = labels().stream().distinct().count();
    return "Corpus of "
        + members.size()
        + (members.size() == 1 ? " sound" : " sounds")
        + (labels > 1 ? " with " + labels + " labels" : "")
        + (skipped.isEmpty() ? "" : ", and " + skipped.size() + " skipped");
  }
}
