package org.texturelab.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.Signals;

class FigureFilesTest {
  private static final List<String> NAMES = List.of("a.png", "a.svg", "a.pdf");

  @TempDir Path folder;

  /** Saves one figure in every format, in the folder given. */
  public static void main(String[] args) {
    var sound = Signals.noise(0.2, 20_000, 1);
    var figure =
        Figure.row(
            SoundFigures.spectrogram(sound, AxisScale.ERB),
            SoundFigures.waveform(sound).with(Series.horizontal("limit", 0.1)));
    NAMES.forEach(name -> figure.save(Path.of(args[0], name), 120));
  }

  @Test
  @Timeout(120)
  @OnlyInAFullBuild
  void anotherProcessWithNoFontsNoScreenAndAnotherLocaleWritesTheSameBytes() throws Exception {
    main(new String[] {folder.resolve("here").toString()});
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    var command =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.language=de",
                "-Duser.country=DE",
                "-Duser.home=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName(),
                folder.resolve("there").toString())
            .redirectErrorStream(true);
    command.environment().put("FONTCONFIG_FILE", noFonts.toString());
    command.environment().remove("DISPLAY");
    var process = command.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    for (String name : NAMES) {
      assertThat(
              Files.mismatch(
                  folder.resolve("there").resolve(name), folder.resolve("here").resolve(name)))
          .as(name)
          .isEqualTo(-1);
    }
  }

  @Test
  void aNoisySpectrogramIsUnderAMegabyteInVectorFormats() throws IOException {
    var figure = SoundFigures.spectrogram(Signals.noise(10, 44_100, 1), AxisScale.LINEAR);
    for (String name : List.of("a.svg", "a.PDF")) {
      figure.save(folder.resolve(name));
      assertThat(Files.size(folder.resolve(name))).isBetween(50_000L, 1_000_000L);
    }
  }

  @Test
  void resolutionSetsThePixels() throws IOException {
    Figure.of(Axis.time(), Axis.linear("y")).size(192, 144).save(folder.resolve("a.png"), 600);
    var image = ImageIO.read(folder.resolve("a.png").toFile());
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(1200, 900);
  }

  @Test
  void aTitleStaysTextInSvg() throws Exception {
    String title = "<b>a & b</b> =1+1 \"風鈴\"";
    String svg = Figure.of(Axis.time(), Axis.linear("y\0")).title(title).toSvg();
    var document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    var texts = document.getElementsByTagName("text");
    assertThat(IntStream.range(0, texts.getLength()).mapToObj(i -> texts.item(i).getTextContent()))
        .contains(title);
  }
}
