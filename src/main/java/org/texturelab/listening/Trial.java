package org.texturelab.listening;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.texturelab.sound.Sound;

/**
 * One screen of a test.
 *
 * @param sound the name of the original, or the trial's number as it was added
 * @param reference the excerpt that is played first, and said to be the original
 * @param judged the sounds to judge, in the author's order. An excerpt is named after its condition
 * @param question what is asked, unless the design says that
 */
record Trial(
    String sound, Optional<Sound> reference, List<Sound> judged, Optional<Question> question) {
  /** What a trial is for. Only those of the test itself are analysed. */
  enum Role {
    TEST,
    STAIRCASE,
    PRACTICE,
    CATCH,
    HEADPHONES;

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    boolean isAnalysed() {
      return this == TEST || this == STAIRCASE;
    }
  }

  /** A question about sounds that are played as they are, in their order. */
  record Question(String text, List<String> answers, String right, String condition, Role role) {}

  Trial(String sound, Optional<Sound> reference, List<Sound> judged) {
    this(sound, reference, judged, Optional.empty());
  }

  Role role() {
    return question.map(Question::role).orElse(Role.TEST);
  }

  String condition() {
    return question.map(Question::condition).orElse(judged.get(0).name());
  }

  Stream<Sound> excerpts() {
    return Stream.concat(reference.stream(), judged.stream());
  }
}
