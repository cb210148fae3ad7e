package org.texturelab.app.ijava;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.texturelab.runtime.TextureLabException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Makes a whole POM of the pieces that people paste from a library's README. */
final class PomFragments {
  private PomFragments() {}

  static String complete(String xml) throws IOException {
    try {
      DocumentBuilder parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      // Inside an element there can be no DOCTYPE, and so no entity that reads a file.
      String pieces = "<project>" + xml.replaceFirst("^\\s*<\\?xml.*?\\?>", "") + "</project>";
      Element project =
          parser.parse(new InputSource(new StringReader(pieces))).getDocumentElement();
      if (!children(project, "project").isEmpty()) {
        return xml.strip();
      }
      gather(project, "dependency", "dependencies");
      gather(project, "repository", "repositories");
      supply(project, "modelVersion", "4.0.0");
      supply(project, "groupId", "notebook");
      supply(project, "artifactId", "cell");
      supply(project, "version", "1");
      var text = new StringWriter();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(project), new StreamResult(text));
      return text.toString();
    } catch (SAXException | ParserConfigurationException | TransformerException e) {
      throw new TextureLabException("The cell is not well-formed XML: " + e.getMessage(), e);
    }
  }

  private static void gather(Element project, String item, String list) {
    Element all = project.getOwnerDocument().createElement(list);
    for (Node group : children(project, list)) {
      children(project.removeChild(group), item).forEach(all::appendChild);
    }
    children(project, item).forEach(all::appendChild);
    project.appendChild(all);
  }

  private static void supply(Element project, String name, String value) {
    if (children(project, name).isEmpty()) {
      project.appendChild(project.getOwnerDocument().createElement(name)).setTextContent(value);
    }
  }

  private static List<Node> children(Node parent, String name) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling)
        .filter(node -> node.getNodeName().equals(name))
        .toList();
  }
}
