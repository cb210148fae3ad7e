package org.texturelab.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.cochlea.Cochleagram;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.Decomposition;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.ModulationBank;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Signals;

class DecompositionDisplayTest {
  @Test
  void theResidualIsPlayedAtTheLevelOfTheSource(@TempDir Path folder) throws IOException {
    var sound = Signals.noise(0.5, 20_000, 1).named("<b>a & b</b>");
    var display = Renderers.render(Decomposition.of(sound));
    assertThat(display.bundle().get("text/html"))
        .containsSubsequence("<audio", "<img", "Cochleagram of", "Spectrogram of")
        .doesNotContain("<b>", "quieter");
    Path file = Files.write(folder.resolve("a.wav"), display.assets().get(0).bytes().get());
    assertThat(Sound.load(file).rms()).isCloseTo(sound.rms(), within(1e-5));
  }

  @Test
  void envelopesAndBanksShowThemselvesAsFigures() {
    for (Object value :
        List.of(
            Cochleagram.of(Signals.noise(0.1, 20_000, 1)),
            CochlearBank.standard(),
            ModulationBank.of(ModelSettings.standard()))) {
      assertThat(Renderers.render(value).bundle()).containsKey("image/png");
    }
  }
}
