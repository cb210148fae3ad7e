package org.texturelab.notebook;

/** Pieces of HTML in which users' text stays text. */
final class Html {
  private Html() {}

  /** Safe between tags and inside a quoted attribute. */
  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
