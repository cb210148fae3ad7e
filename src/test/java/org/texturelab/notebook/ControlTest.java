package org.texturelab.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.texturelab.notebook.Notebook.choice;
import static org.texturelab.notebook.Notebook.slider;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.notebook.internal.sliders.Input;
import org.texturelab.notebook.internal.sliders.Interaction;

class ControlTest {
  @Test
  void aControlThatCannotMoveIsRefusedByName() {
    assertThatThrownBy(() -> slider("order", 2, 400, 500))
        .hasMessageContaining("\"order\" cannot run from 2 up to 400 and start at 500");
    assertThatThrownBy(() -> slider("x", 1.0, 1.0, 1.0)).hasMessageContaining("a higher one");
    assertThatThrownBy(() -> slider("x", 0, Double.NaN, 0)).hasMessageContaining("finite");
    assertThatThrownBy(() -> choice("sound", List.of())).hasMessageContaining("one option");
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 0.01", "0.1, 0.3, 0.001", "-30, 0, 0.1", "20, 9000, 10"})
  void aDecimalSliderHasSomeHundredsOfRoundSteps(double min, double max, String step) {
    assertThat(((Input.Slider) slider("x", min, max, min).input()).step())
        .isEqualByComparingTo(step);
  }

  @Test
  void labelsAndOptionsStayTextInTheStillVersion() {
    var interaction = new Interaction(List.of(choice("<b>", "a & b").input()), at -> at);
    assertThat(interaction.stillCaption().get("text/html")).contains("&lt;b&gt; = a &amp; b");
  }
}
