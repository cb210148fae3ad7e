package org.texturelab.runtime.internal.text;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.listening.Answers;
import org.texturelab.sound.Sound;
import org.texturelab.texture.Texture;

class MissingFileTest {
  private static final List<Consumer<Path>> LOADERS =
      List.of(Sound::load, Texture::load, Texture::of, Answers::load);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "rian.flac, Did you mean rain.flac?",
    "rian.json, Did you mean rain.json?",
    "rain.falc, Did you mean rain.flac?",
    "rain.wav, Did you mean rain.flac?",
    "rain, Did you mean rain.flac?",
    "recordings/frie.wav, Did you mean fire.wav?",
    "recordigns/fire.wav, Did you mean recordings/fire.wav?",
    "recordigns/frie.wav, Did you mean recordings/fire.wav?",
    "recordigns/thunder.wav, Did you mean recordings?",
    "recordigns, Did you mean recordings?",
    "recordings.wav, Check the name.",
    "wind.flac, Check the name.",
    "rian/fire.wav, Check the name.",
    "rain.flac/fire.wav, Check the name."
  })
  void everyLoaderOffersTheNearestName(String typed, String advice) throws IOException {
    Files.createDirectory(folder.resolve("recordings"));
    for (String name : List.of("rain.flac", "rain.json", "recordings/fire.wav")) {
      Files.createFile(folder.resolve(name));
    }
    for (Consumer<Path> loader : LOADERS) {
      assertThatThrownBy(() -> loader.accept(folder.resolve(typed)))
          .hasMessageContaining("no such file")
          .hasMessageEndingWith(advice);
    }
  }
}
