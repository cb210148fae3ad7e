package org.texturelab.app.run.internal.markdown;

import java.io.IOException;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Markdown with tables, equations and Java, as HTML that holds its own pictures. */
public final class Markdown extends AbstractVisitor {
  private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder().extensions(EXTENSIONS).build();
  private static final Pattern NOTEBOOK_LINK = Pattern.compile("^(?!/)([^:?#]+)\\.ipynb(?=#|$)");
  private static final String ATTACHMENT = "attachment:";
  private static final Pattern ATTACHED_SOURCE =
      Pattern.compile("(?i:src)\\s*=\\s*([\"'])" + ATTACHMENT + "(.*?)\\1");

  private final Equations equations = new Equations();
  private final Path notebook;
  private final Map<String, String> attachments;

  private Markdown(Path notebook, Map<String, String> attachments) {
    this.notebook = notebook;
    this.attachments = attachments;
  }

  /** Pictures are looked for beside the notebook. One that is not there becomes a link. */
  public static String html(String source, Path notebook) {
    return html(source, notebook, Map.of());
  }

  /** Likewise, with the data URLs, by name, that {@code attachment:NAME} stands for. */
  public static String html(String source, Path notebook, Map<String, String> attachments) {
    var markdown = new Markdown(notebook, attachments);
    Node tree = PARSER.parse(markdown.equations.lift(source));
    tree.accept(markdown);
    return markdown.equations.typeset(RENDERER.render(tree));
  }

  @Override
  public void visit(IndentedCodeBlock code) {
    code.setLiteral(equations.restore(code.getLiteral()));
  }

  @Override
  public void visit(FencedCodeBlock code) {
    code.setLiteral(equations.restore(code.getLiteral()));
    if ("java".equals(code.getInfo())) {
      var block = new HtmlBlock();
      block.setLiteral("<pre class=\"java\">\n" + JavaSource.html(code.getLiteral()) + "</pre>");
      code.insertBefore(block);
      code.unlink();
    }
  }

  @Override
  public void visit(Image image) {
    if (!image.getDestination().startsWith("data:")) {
      embedded(image.getDestination()).ifPresentOrElse(image::setDestination, () -> linkTo(image));
    }
  }

  /** A link to another notebook leads to that notebook's page. */
  @Override
  public void visit(Link link) {
    link.setDestination(NOTEBOOK_LINK.matcher(link.getDestination()).replaceFirst("$1.html"));
    visitChildren(link);
  }

  @Override
  public void visit(HtmlBlock html) {
    html.setLiteral(withAttachments(html.getLiteral()));
  }

  @Override
  public void visit(HtmlInline html) {
    html.setLiteral(withAttachments(html.getLiteral()));
  }

  // An img tag is how a notebook gives a picture a size.
  private String withAttachments(String html) {
    return ATTACHED_SOURCE
        .matcher(html)
        .replaceAll(
            source ->
                Matcher.quoteReplacement(
                    attached(source.group(2))
                        .map(url -> "src=\"" + url + "\"")
                        .orElse(source.group())));
  }

  // Jupyter writes the name as part of a URL, and a person writes it as it is.
  private Optional<String> attached(String name) {
    try {
      String decoded = URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
      return Optional.ofNullable(attachments.getOrDefault(name, attachments.get(decoded)));
    } catch (IllegalArgumentException e) {
      return Optional.ofNullable(attachments.get(name));
    }
  }

  private Optional<String> embedded(String address) {
    if (address.startsWith(ATTACHMENT)) {
      return attached(address.substring(ATTACHMENT.length()));
    }
    String type = URLConnection.guessContentTypeFromName(address);
    if (type == null || !type.startsWith("image/") || address.contains("//")) {
      return Optional.empty();
    }
    try {
      byte[] bytes = Files.readAllBytes(notebook.resolveSibling(address.replace("%20", " ")));
      return Optional.of("data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes));
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static void linkTo(Image image) {
    var link = new Link(image.getDestination(), image.getTitle());
    if (image.getFirstChild() == null) {
      link.appendChild(new Text(image.getDestination()));
    }
    for (Node child = image.getFirstChild(); child != null; child = image.getFirstChild()) {
      link.appendChild(child);
    }
    image.insertBefore(link);
    image.unlink();
  }
}
