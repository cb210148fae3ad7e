package org.texturelab.notebook.internal.notes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellNotesTest {
  private static final List<String> FILES =
      List.of(
          "rain",
          "rain at dusk",
          "/my takes/rain.wav",
          "/other/a (1).wav",
          "a (1)",
          "a",
          "8",
          "風鈴");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | rain peaks 3 dB too high.         | rain at dusk peaks -0.25 dB too high.
          true  | /my takes/rain.wav is cut short.  | /other/a (1).wav is cut short.
          true  | 8.5% of 8 is lost.                | 12% of 風鈴 is lost.
          true  | a has a silent channel.           | rain has a silent channel.
          true  | one.xlsx is a workbook.           | two.ods is a workbook.
          false | rain is cut short.                | rain is damaged.
          false | Channel 1 of rain is silent.      | Channel 1 of rain is inverted.
          false | It is a hat.                      | It is a cat.
          false | Recording "fire": Ann; CC0.       | Recording "wind": Ann; CC0.
          """)
  void aKindIsTheSameMessageButForFilesAndNumbers(boolean same, String first, String second) {
    var notes = new CellNotes();
    CellNotes.Kind kind = notes.kindOf(first, FILES);
    kind.messages().add(first);
    assertThat(notes.kindOf(second, FILES).id() == kind.id()).isEqualTo(same);
  }
}
