package org.texturelab.app.run.internal.markdown;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.texturelab.plot.Axis;
import org.texturelab.plot.Figure;
import org.texturelab.runtime.Markup;

/** TeX as inline SVG that takes the size, colour and baseline of the text around it. */
final class Equation {
  private static final int UNITS_PER_EM = 1000;
  // Computer Modern has a small x-height beside a screen face.
  private static final double ENLARGEMENT = 1.13;
  // JLaTeXMath knows \vert and \Vert, but not their left and right forms.
  private static final Pattern SIDED_BAR = Pattern.compile("\\\\[lr]([vV]ert)");
  private static final Pattern READS_OUTSIDE = Pattern.compile("\\\\(includegraphics|jlm)");

  private static boolean fontsStarted;

  private Equation() {}

  /** What cannot be typeset is shown as it was written, with the reason as its tooltip. */
  static String html(String tex, boolean display) {
    String drawn;
    try {
      drawn =
          READS_OUTSIDE.matcher(tex).find()
              ? unset(tex, "An equation cannot load a file.")
              : svg(tex, display);
    } catch (RuntimeException e) { // bad TeX raises many kinds besides ParseException
      drawn = unset(tex, Objects.requireNonNullElse(e.getMessage(), "This is not valid TeX."));
    }
    return display ? "<span class=\"equation\">" + drawn + "</span>" : drawn;
  }

  private static String unset(String tex, String reason) {
    return "<code class=\"bad-tex\" title=\""
        + Markup.escape(reason)
        + "\">"
        + Markup.escape(tex)
        + "</code>";
  }

  // JLaTeXMath keeps its state in static fields.
  private static synchronized String svg(String tex, boolean display) {
    if (!fontsStarted) {
      // Java loads no font on a system that has none, until a first figure has arranged it.
      Figure.of(Axis.time(), Axis.time()).toSvg();
      fontsStarted = true;
    }
    int style = display ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT;
    Box box =
        new TeXFormula(SIDED_BAR.matcher(tex).replaceAll("\\\\$1"))
            .createTeXIcon(style, UNITS_PER_EM)
            .getBox();
    var outlines = new Outlines();
    outlines.scale(UNITS_PER_EM, UNITS_PER_EM);
    box.draw(outlines, 0, box.getHeight());
    double height = box.getHeight() + box.getDepth();
    return String.format(
        Locale.ROOT,
        "<svg class=\"tex\" role=\"img\" aria-label=\"%s\" viewBox=\"0 0 %d %d\""
            + " style=\"width:%.3fem;height:%.3fem;vertical-align:%.3fem\">%s</svg>",
        Markup.escape(tex.strip()),
        Math.max(1, Math.round(UNITS_PER_EM * box.getWidth())),
        Math.max(1, Math.round(UNITS_PER_EM * height)),
        ENLARGEMENT * box.getWidth(),
        ENLARGEMENT * height,
        -ENLARGEMENT * box.getDepth(),
        outlines.svg());
  }
}
