package org.texturelab.app.run;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.texturelab.app.run.internal.markdown.Markdown;
import org.texturelab.runtime.AtomicFile;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Markup;
import org.texturelab.runtime.TextFile;

/** The page that links to the pages of a run of several documents. */
final class Index {
  private static final String MARK = "<nav id=\"texturelab-index\">";

  private Index() {}

  /** Writes the page, unless that would replace one that is not an index of ours. */
  static Optional<Path> write(List<Document> documents, Path folder) {
    Path page = folder.resolve("index.html");
    if (Files.exists(page) && !isOurs(page)) {
      Host.current().note("No index was written, because " + page + " is another page.");
      return Optional.empty();
    }
    String contents = readme(documents).orElse("<h1>Contents</h1>\n");
    var others = new StringBuilder();
    for (Document document : documents) {
      String link = link(document);
      if (!contents.contains(link)) {
        others.append(
            "<li>%s>%s</a> <code>%s</code></li>\n"
                .formatted(
                    link,
                    Markup.escape(title(document)),
                    Markup.escape(String.valueOf(document.file().getFileName()))));
      }
    }
    AtomicFile.write(
        page,
        Report.page("Contents", MARK + "\n" + contents + "<ul>\n" + others + "</ul>\n</nav>\n"));
    return Optional.of(page);
  }

  /** The README.md beside the first document, if it links to any of them. */
  private static Optional<String> readme(List<Document> documents) {
    return Optional.of(documents.get(0).file().resolveSibling("README.md"))
        .filter(Files::isRegularFile)
        .map(file -> Markdown.html(TextFile.read(file, Limits.MAX_NOTEBOOK_MIB), file))
        .filter(html -> documents.stream().map(Index::link).anyMatch(html::contains));
  }

  private static String link(Document document) {
    return "<a href=\""
        + URLEncoder.encode(document.name(), StandardCharsets.UTF_8).replace("+", "%20")
        + ".html\"";
  }

  private static String title(Document document) {
    return document.blocks().stream()
        .filter(block -> block.type().equals("markdown"))
        .flatMap(block -> block.source().lines())
        .filter(line -> line.startsWith("# ") && !line.substring(1).isBlank())
        .map(line -> line.substring(1).strip())
        .findFirst()
        .orElse(document.name());
  }

  private static boolean isOurs(Path page) {
    try {
      return Files.readString(page, StandardCharsets.ISO_8859_1).contains(MARK);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
