package org.texturelab.app.run.internal.markdown;

import java.io.IOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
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

  private final Equations equations = new Equations();
  private final Path notebook;

  private Markdown(Path notebook) {
    this.notebook = notebook;
  }

  /** Pictures are looked for beside the notebook. One that is not there becomes a link. */
  public static String html(String source, Path notebook) {
    var markdown = new Markdown(notebook);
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

  private Optional<String> embedded(String address) {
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
