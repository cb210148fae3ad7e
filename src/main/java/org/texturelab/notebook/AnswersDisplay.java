package org.texturelab.notebook;

import org.texturelab.listening.Answers;
import org.texturelab.runtime.Markup;

/** Answers as their figure, above how many there are. */
final class AnswersDisplay {
  private AnswersDisplay() {}

  static Display of(Answers answers) {
    String text = answers.toString();
    return Displays.captioned(
        Displays.of(answers.figure()), "<p>" + Markup.escape(text) + "</p>", text);
  }
}
