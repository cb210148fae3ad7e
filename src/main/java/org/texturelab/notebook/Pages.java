package org.texturelab.notebook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.texturelab.runtime.AtomicFile;
import org.texturelab.runtime.Markup;
import org.texturelab.runtime.TextureLabException;

/** Shows values where there is no notebook: their text is printed, and the rest is a web page. */
final class Pages {
  /** The system property that names the pages' folder. */
  static final String FOLDER = "texturelab.pages";

  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <body style="font-family:sans-serif;max-width:60em;margin:2em auto;padding:0 1em">
      %s
      </body>
      </html>
      """;

  private Pages() {}

  static void show(Display display) {
    String text = display.bundle().getOrDefault("text/plain", "");
    System.out.println(text);
    String title = Markup.escape(text.strip().lines().findFirst().orElse("TextureLab"));
    body(display, title)
        .map(body -> write(PAGE.formatted(title, body)))
        .ifPresent(page -> System.out.println("Open " + page.toUri()));
  }

  private static Optional<String> body(Display display, String title) {
    Map<String, String> bundle = display.bundle();
    return Optional.ofNullable(bundle.get("text/html"))
        .or(
            () ->
                Optional.ofNullable(bundle.get("image/png"))
                    .map(
                        png ->
                            "<img alt=\""
                                + title
                                + "\" src=\"data:image/png;base64,"
                                + png
                                + "\">"));
  }

  private static Path write(String html) {
    Path folder = Path.of(System.getProperty(FOLDER, System.getProperty("java.io.tmpdir")));
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Path page = Files.createTempFile(folder, "texturelab-", ".html");
      AtomicFile.write(page, html);
      return page;
    } catch (IOException e) {
      throw new TextureLabException(
          "Cannot write a page in " + folder + ". Name another folder with -D" + FOLDER + "=DIR.",
          e);
    }
  }
}
