package org.texturelab.listening;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.texturelab.runtime.AtomicFile;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.sound.Sound;

/**
 * A blind listening test, which runs in a cell or as one offline HTML file, and ends by saving the
 * listener's answers as CSV. It is immutable: each method returns a new test.
 *
 * <pre>{@code
 * var test = ListeningTest.ratings()
 *     .add(rain, synthetic.named("all statistics"), noise.named("spectrum only"));
 * test.save("test.html");
 * }</pre>
 *
 * <p>Listeners hear the middle 4 s of each sound, with 10 ms ramps, at one RMS and one sample rate,
 * 400 ms apart. The order follows from the test and the listener's name.
 */
public final class ListeningTest {
  static final int NAMES_OFFERED = 5;
  private static final int MAX_VERSIONS = 11; // with the hidden original, the keys A to L

  private final Procedure procedure;
  private final String title;
  private final double seconds;
  private final long seed;
  private final List<Trial> trials;
  private final List<String> decoys;

  private ListeningTest(
      Procedure procedure,
      String title,
      double seconds,
      long seed,
      List<Trial> trials,
      List<String> decoys) {
    this.procedure = procedure;
    this.title = title;
    this.seconds = seconds;
    this.seed = seed;
    this.trials = trials;
    this.decoys = decoys;
  }

  /**
   * Realism ratings from 1 to 7 against a reference (Kim and Smith, section 6). Each {@link #add}
   * makes one trial, in which another excerpt of the original hides among the versions.
   */
  public static ListeningTest ratings() {
    return empty(Procedure.RATING);
  }

  /**
   * The more realistic of two versions, after the original (McDermott and Simoncelli, experiments 2
   * and 3). Each {@link #add} sets its first version against each of the others, a trial a pair.
   */
  public static ListeningTest forcedChoice() {
    return empty(Procedure.CHOICE);
  }

  /**
   * A sound's name out of five (McDermott and Simoncelli, experiment 1). Each {@link #add} makes a
   * trial of the original and of each version. The wrong names are those of the other originals,
   * and any {@link #decoys}.
   */
  public static ListeningTest identification() {
    return empty(Procedure.IDENTIFICATION);
  }

  private static ListeningTest empty(Procedure procedure) {
    return new ListeningTest(procedure, "Listening test", 4, 1, List.of(), List.of());
  }

  /**
   * Adds an original and up to 11 versions of it. In the answers, the original's name is the sound,
   * and a version's name is its condition: set them with {@link Sound#named}.
   */
  public ListeningTest add(Sound original, Sound... versions) {
    return add(original, List.of(versions));
  }

  /** Adds an original and a list of its versions; see {@link #add(Sound, Sound...)}. */
  public ListeningTest add(Sound original, List<Sound> versions) {
    Require.between(
        "For " + procedure.description + ", the number of versions after the original",
        versions.size(),
        procedure.fewestVersions,
        MAX_VERSIONS);
    requireName(original.name());
    var conditions = new HashSet<String>();
    for (Sound version : versions) {
      if (!conditions.add(requireName(version.name()))) {
        throw new TextureLabException(
            "Two versions are called \""
                + version.name()
                + "\". Name each after its condition, with named(\"…\").");
      }
    }
    var all =
        Stream.concat(trials.stream(), procedure.trials(original, versions, seconds).stream());
    return new ListeningTest(procedure, title, seconds, seed, all.toList(), decoys);
  }

  /** Adds names that are never right to an identification test, which needs five names in all. */
  public ListeningTest decoys(String... names) {
    if (procedure != Procedure.IDENTIFICATION) {
      throw new TextureLabException(
          "Only an identification test offers names. Leave decoys(…) out.");
    }
    var all = Stream.concat(decoys.stream(), Stream.of(names).map(ListeningTest::requireName));
    return new ListeningTest(procedure, title, seconds, seed, trials, all.toList());
  }

  /** Sets the heading that listeners see. */
  public ListeningTest title(String title) {
    return new ListeningTest(procedure, requireName(title), seconds, seed, trials, decoys);
  }

  /** Sets the length of the excerpts, from 0.1 to 30 seconds, before any sound is added. */
  public ListeningTest seconds(double seconds) {
    Require.between("The length of an excerpt, in seconds,", seconds, 0.1, 30);
    if (!trials.isEmpty()) {
      throw new TextureLabException("The excerpts are already cut. Put seconds(…) before add(…).");
    }
    return new ListeningTest(procedure, title, seconds, seed, trials, decoys);
  }

  /** Sets the seed, 1 by default. Another seed is another test, with new orders for everyone. */
  public ListeningTest seed(long seed) {
    return new ListeningTest(procedure, title, seconds, seed, trials, decoys);
  }

  /** The number of trials that each listener takes. */
  public int trialCount() {
    return trials.size();
  }

  /** Whether the test has the sounds and names that it needs. If not, its text says what lacks. */
  public boolean isReady() {
    return lack().isEmpty();
  }

  /** The answers' column {@code test}: a digest of the stimuli, their names and the seed. */
  public String id() {
    return page().id();
  }

  /** The test as a whole HTML page, which holds its sounds and loads nothing. */
  public String toHtml() {
    return page().html(title);
  }

  /** Writes the page to a file, to send to listeners. */
  public void save(String file) {
    save(UserFiles.resolve(file).toAbsolutePath());
  }

  /** Writes the page to a file, to send to listeners. */
  public void save(Path file) {
    if (!List.of("html", "htm").contains(UserFiles.extension(file))) {
      throw new TextureLabException(
          "A listening test is saved as a web page, so end " + file.getFileName() + " in .html.");
    }
    AtomicFile.write(UserFiles.resolve(file), toHtml());
  }

  private TestPage page() {
    Optional<String> lack = lack();
    if (lack.isPresent()) {
      throw new TextureLabException(lack.get());
    }
    return new TestPage(procedure, trials, names(), NAMES_OFFERED, seconds, seed);
  }

  Procedure procedure() {
    return procedure;
  }

  List<Trial> trials() {
    return trials;
  }

  List<String> names() {
    return Stream.concat(trials.stream().map(Trial::sound), decoys.stream()).distinct().toList();
  }

  private Optional<String> lack() {
    if (trials.isEmpty()) {
      return Optional.of("The test has no sounds yet. Give it some with add(original, versions…).");
    }
    if (procedure == Procedure.IDENTIFICATION && names().size() < NAMES_OFFERED) {
      return Optional.of(
          "Identification offers five names, but the test has "
              + names().size()
              + ". Add more sounds, or wrong names with decoys(\"…\").");
    }
    return Optional.empty();
  }

  private static String requireName(String name) {
    if (name.isBlank()) {
      throw new TextureLabException("A name in a listening test cannot be blank. Give it a word.");
    }
    return name;
  }

  /** Names no sound and no condition, since a listener may see it. */
  @Override
  public String toString() {
    return title
        + ": "
        + procedure.description
        + ", "
        + trials.size()
        + (trials.size() == 1 ? " trial" : " trials")
        + lack().map(lack -> ". " + lack).orElse("");
  }
}
