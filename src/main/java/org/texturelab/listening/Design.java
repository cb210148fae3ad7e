package org.texturelab.listening;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a test holds. It is written only while a new test is being made. */
final class Design {
  static final int NAMES_OFFERED = 5;

  Procedure procedure = Procedure.TRIALS;
  String title = "Listening test";
  double seconds = 4;
  double gap = 0.4;
  long seed = 1;
  String question = "";
  List<String> answers = List.of();
  List<Trial> trials = new ArrayList<>();
  List<String> decoys = new ArrayList<>();
  @Nullable Integer subset;
  @Nullable Integer staircase;
  @Nullable String code;

  Design copy() {
    var copy = new Design();
    copy.procedure = procedure;
    copy.title = title;
    copy.seconds = seconds;
    copy.gap = gap;
    copy.seed = seed;
    copy.question = question;
    copy.answers = answers;
    copy.trials = new ArrayList<>(trials);
    copy.decoys = new ArrayList<>(decoys);
    copy.subset = subset;
    copy.staircase = staircase;
    copy.code = code;
    return copy;
  }

  List<Trial> trials(Trial.Role role) {
    return trials.stream().filter(trial -> trial.role() == role).toList();
  }

  /** How many trials of the test itself each listener takes. */
  int taken() {
    int all = trials(Trial.Role.TEST).size();
    return staircase != null ? staircase : subset != null ? Math.min(subset, all) : all;
  }

  /** The same, with practice and checks. */
  int count() {
    return trials.size() - trials(Trial.Role.TEST).size() + taken();
  }

  /** Those that identification may offer. */
  List<String> names() {
    return procedure == Procedure.TRIALS
        ? List.of()
        : Stream.concat(trials(Trial.Role.TEST).stream().map(Trial::sound), decoys.stream())
            .distinct()
            .toList();
  }
}
