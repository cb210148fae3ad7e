package org.texturelab.app.run;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import org.texturelab.app.run.internal.markdown.JavaSource;
import org.texturelab.app.run.internal.markdown.Markdown;
import org.texturelab.runtime.Markup;
import org.texturelab.runtime.TextFile;

/** A run as one HTML page that holds its own figures, sounds and style. */
final class Report {
  // Holds for HTML written in cells too: the browser fetches nothing.
  private static final String POLICY = "default-src data: blob: 'unsafe-inline'";

  private Report() {}

  static String html(Document document, Transcript transcript) {
    var page = new StringBuilder();
    for (int i = 0; i < document.blocks().size(); i++) {
      Document.Block block = document.blocks().get(i);
      page.append("<section id=\"cell-" + (i + 1) + "\">\n").append(source(block, document.file()));
      for (Output output : transcript.outputs(i)) {
        page.append("<div class=\"output\">")
            .append(output(output, document.file()))
            .append("</div>\n");
      }
      page.append("</section>\n");
    }
    return page(document.name(), page.toString());
  }

  /** A whole page in our style, around a body of HTML. */
  static String page(String title, String body) {
    var page = new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n");
    page.append("<meta charset=\"utf-8\">\n")
        .append("<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append("<link rel=\"icon\" href=\"data:,\">\n") // or the browser asks the server for one
        .append("<title>" + Markup.escape(title) + "</title>\n")
        .append(
            "<style>\n"
                + TextFile.bundled(Report.class, "report.css")
                + "</style>\n</head>\n<body>\n<main>\n");
    return page.append(body).append("</main>\n</body>\n</html>\n").toString();
  }

  private static String source(Document.Block block, Path notebook) {
    if (block.source().isBlank()) {
      return "";
    }
    return switch (block.type()) {
      case "markdown" -> Markdown.html(block.source(), notebook, block.attachments());
      case "code" -> "<pre class=\"code\">\n" + JavaSource.html(block.source()) + "</pre>\n";
      default -> pre("raw", block.source()) + "\n";
    };
  }

  private static String output(Output output, Path notebook) {
    if (output instanceof Output.Text text) {
      return pre(text.channel().name().toLowerCase(Locale.ROOT), text.text());
    }
    if (output instanceof Output.Failed failed) {
      return pre("error", String.join("\n", failed.report()));
    }
    return richest(((Output.Shown) output).display().bundle(), notebook);
  }

  private static String richest(Map<String, String> bundle, Path notebook) {
    String plain = bundle.getOrDefault("text/plain", "");
    String html = bundle.get("text/html");
    if (html != null) {
      return html;
    }
    String markdown = bundle.get("text/markdown");
    if (markdown != null) {
      return Markdown.html(markdown, notebook);
    }
    String svg = bundle.get("image/svg+xml");
    if (svg != null) {
      String base64 = Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8));
      return image("image/svg+xml", base64, plain);
    }
    for (String type : new String[] {"image/png", "image/jpeg", "image/gif"}) {
      String base64 = bundle.get(type);
      if (base64 != null) {
        return image(type, Markup.escape(base64), plain);
      }
    }
    String latex = bundle.get("text/latex");
    return latex != null ? Markdown.html(latex, notebook) : pre("plain", plain);
  }

  private static String image(String type, String base64, String alt) {
    return "<img alt=\""
        + Markup.escape(alt)
        + "\" src=\"data:"
        + type
        + ";base64,"
        + base64
        + "\">";
  }

  // A browser drops one line break after the tag, so the text's own first one survives.
  private static String pre(String kind, String text) {
    return "<pre class=\"" + kind + "\">\n" + Markup.escape(text) + "</pre>";
  }
}
