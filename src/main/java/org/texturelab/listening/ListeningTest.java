package org.texturelab.listening;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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
 * <p>Except in {@link #trials} of your own, listeners hear the middle 4 s of each sound, with 10 ms
 * ramps, at one RMS and one sample rate, 400 ms apart. The order follows from the test and the
 * listener's name.
 */
public final class ListeningTest {
  private static final int MAX_VERSIONS = 11; // with the hidden original, the keys A to L
  private static final int MAX_TRIALS = 10_000;

  final Design design;

  private ListeningTest(Design design) {
    this.design = design;
  }

  private ListeningTest with(Consumer<Design> change) {
    Design changed = design.copy();
    change.accept(changed);
    return new ListeningTest(changed);
  }

  /**
   * Any question with two or more answers, about sounds that are played just as they are given. Add
   * trials with {@link #add(String, String, Sound...)}.
   *
   * <pre>{@code
   * ListeningTest.trials("Which sound is the odd one?", "First", "Last").add("easy", "First", fire, rain, rain);
   * }</pre>
   */
  public static ListeningTest trials(String question, String... answers) {
    if (answers.length < 2
        || Stream.of(answers).map(answer -> requireName(answer).strip()).distinct().count()
            < answers.length) {
      throw new TextureLabException("A question needs at least two answers, all different.");
    }
    return empty(Procedure.TRIALS)
        .with(
            next -> {
              next.question = requireName(question);
              next.answers = List.of(answers);
            });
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
    return new ListeningTest(new Design()).with(next -> next.procedure = procedure);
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
    Procedure procedure = design.procedure;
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
    return with(next -> next.trials.addAll(procedure.trials(original, versions, design.seconds)));
  }

  /**
   * Adds a trial to a test of your own {@link #trials}: its condition, the right answer, and its
   * sounds in their order. Each lasts 20 ms or more, in mono or stereo. Where no answer is right,
   * name the one to count.
   */
  public ListeningTest add(String condition, String right, Sound... sounds) {
    return add(Trial.Role.TEST, condition, right, sounds);
  }

  /**
   * Adds a trial that comes before the test, and after which the listener is told the right answer.
   */
  public ListeningTest practice(String right, Sound... sounds) {
    return add(Trial.Role.PRACTICE, "practice", right, sounds);
  }

  /**
   * Adds an easy trial that every listener gets somewhere among the others; see {@link
   * Answers#screened}.
   */
  public ListeningTest catchTrial(String right, Sound... sounds) {
    return add(Trial.Role.CATCH, "catch", right, sounds);
  }

  private ListeningTest add(Trial.Role role, String condition, String right, Sound... sounds) {
    requireOwnTrials("A trial with a right answer");
    if (!design.answers.contains(right) || sounds.length == 0) {
      throw new TextureLabException(
          "A trial needs at least one sound, and a right answer among "
              + design.answers
              + ", but has "
              + sounds.length
              + " and \""
              + right
              + "\".");
    }
    var question =
        new Trial.Question(design.question, design.answers, right, requireName(condition), role);
    var trial =
        new Trial(
            role.key() + " " + (design.trials(role).size() + 1),
            Optional.empty(),
            Stream.of(sounds).map(Stimuli::playable).toList(),
            Optional.of(question));
    return with(next -> next.trials.add(trial));
  }

  private void requireOwnTrials(String what) {
    if (design.procedure != Procedure.TRIALS) {
      throw new TextureLabException(
          what
              + " belongs in a test of your own trials. Start with ListeningTest.trials(question, answers…).");
    }
  }

  /**
   * Gives each listener only this many of the trials, drawn at random, besides practice and checks.
   */
  public ListeningTest subset(int count) {
    return with(
        next -> next.subset = Require.between("The number of trials", count, 1, MAX_TRIALS));
  }

  /**
   * Gives each listener this many trials by a staircase (Levitt, 1971), over the conditions in the
   * order in which they were first added, from the easiest. Two right answers in a row lead to the
   * next harder one, and a wrong one leads back, which settles where 70.7% are right.
   */
  public ListeningTest staircase(int count) {
    requireOwnTrials("A staircase");
    return with(
        next -> next.staircase = Require.between("The number of trials", count, 1, MAX_TRIALS));
  }

  /**
   * Begins with six trials that are hard without headphones (Woods and others, 2017); see {@link
   * Answers#screened}.
   */
  public ListeningTest headphoneCheck() {
    return design.trials(Trial.Role.HEADPHONES).isEmpty()
        ? with(next -> next.trials.addAll(HeadphoneCheck.trials()))
        : this;
  }

  /** Shows this code at the end, for a listener who was recruited online. */
  public ListeningTest completionCode(String code) {
    return with(next -> next.code = requireName(code));
  }

  /** Sets the silence between the sounds of a trial, in seconds. The default is 0.4. */
  public ListeningTest gap(double seconds) {
    return with(next -> next.gap = Require.between("The gap in seconds", seconds, 0, 60));
  }

  /** Adds names that are never right to an identification test, which needs five names in all. */
  public ListeningTest decoys(String... names) {
    if (design.procedure != Procedure.IDENTIFICATION) {
      throw new TextureLabException(
          "Only an identification test offers names. Leave decoys(…) out.");
    }
    return with(next -> Stream.of(names).map(ListeningTest::requireName).forEach(next.decoys::add));
  }

  /** Sets the heading that listeners see. */
  public ListeningTest title(String title) {
    return with(next -> next.title = requireName(title));
  }

  /** Sets the length of the excerpts, from 0.1 to 30 seconds, before any sound is added. */
  public ListeningTest seconds(double seconds) {
    Require.between("The length of an excerpt, in seconds,", seconds, 0.1, 30);
    if (design.procedure == Procedure.TRIALS) {
      throw new TextureLabException(
          "Your own trials keep their sounds whole. Cut those with excerpt(start, duration).");
    }
    if (!design.trials(Trial.Role.TEST).isEmpty()) {
      throw new TextureLabException("The excerpts are already cut. Put seconds(…) before add(…).");
    }
    return with(next -> next.seconds = seconds);
  }

  /** Sets the seed, 1 by default. Another seed is another test, with new orders for everyone. */
  public ListeningTest seed(long seed) {
    return with(next -> next.seed = seed);
  }

  /** The number of trials that each listener takes. */
  public int trialCount() {
    return design.count();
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
    return page().html(design.title);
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
    return new TestPage(design);
  }

  private Optional<String> lack() {
    if (design.trials(Trial.Role.TEST).isEmpty()) {
      return Optional.of(
          "The test has no sounds yet. Give it some with "
              + (design.procedure == Procedure.TRIALS
                  ? "add(condition, right, sounds…)."
                  : "add(original, versions…)."));
    }
    if (design.procedure == Procedure.IDENTIFICATION
        && design.names().size() < Design.NAMES_OFFERED) {
      return Optional.of(
          "Identification offers five names, but the test has "
              + design.names().size()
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
    return design.title
        + ": "
        + design.procedure.description
        + ", "
        + trialCount()
        + (trialCount() == 1 ? " trial" : " trials")
        + lack().map(lack -> ". " + lack).orElse("");
  }
}
