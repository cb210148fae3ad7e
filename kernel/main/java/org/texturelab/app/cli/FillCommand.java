package org.texturelab.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texturelab.app.run.Overwrites;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.texture.Gap;
import org.texturelab.texture.Texture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fill",
    description = "Replace dropouts or coughs in a recording with the texture around them.",
    sortOptions = false)
final class FillCommand extends Verb {

  @Parameters(paramLabel = "IN", description = "The recording.")
  Path input = Path.of("");

  @Option(
      names = "--gap",
      paramLabel = "START:DURATION",
      required = true,
      description = "A stretch to replace, in seconds. It may be given more than once.")
  List<String> gaps = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The WAV or FLAC file to write.")
  String output = "";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same fill (default: 1).")
  long seed = 1;

  @Override
  public void run() {
    Gap[] parsed = usage(() -> gaps.stream().map(FillCommand::gap).toArray(Gap[]::new));
    Path file = outputFile(output, "wav", "flac");
    Overwrites.refuse(input, file);
    Texture.fill(Sound.load(input), seed, parsed).saveAtDepthOf(input, file);
    out()
        .println(
            "Filled "
                + parsed.length
                + (parsed.length == 1 ? " gap" : " gaps")
                + ", and wrote "
                + file);
  }

  private static Gap gap(String text) {
    String number = "([0-9]+\\.?[0-9]*|\\.[0-9]+)";
    Matcher parts = Pattern.compile(number + ":" + number).matcher(text);
    if (!parts.matches()) {
      throw new TextureLabException(
          "--gap takes START:DURATION in seconds, such as 4:1.5, but is " + text + ".");
    }
    return new Gap(Double.parseDouble(parts.group(1)), Double.parseDouble(parts.group(2)));
  }
}
