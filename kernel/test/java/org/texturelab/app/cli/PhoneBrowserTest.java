package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;

/** A run's page on a phone and on a laptop, light and dark, with no script. */
@Timeout(300)
class PhoneBrowserTest {
  private static final int PHONE = 390;
  private static final String LONG = "aVeryLongName".repeat(8);
  private static final String SUM = "a_1 x^2 + ".repeat(10) + "z";
  private static final String[] CELLS = {
    "# A lesson\n\n`%1$s` and [%1$s](#cell-2), $%2$s$ and $\\bad$.\n\n$$%2$s$$\n\n> Quoted\n\n| a | b |\n| - | - |\n| %1$s | 2 |\n| 3 | 4 |"
        .formatted(LONG, SUM),
    "var sound = Examples.rain().excerpt(0, 1).named(\"" + LONG + "\"); // a comment",
    "plot(Spectrum.welch(sound))",
    "table(Spectrum.welch(sound)).first(3)",
    "org.texturelab.runtime.Host.current().note(sound.name()); System.err.println(sound.name());",
    "Sound.load(\"" + LONG + ".wav\")"
  };

  /** The least contrast, as WCAG 2 defines it, of any text or equation with what is behind it. */
  private static final String LEAST_CONTRAST =
      """
      (() => {
        const channels = (colour) => colour.match(/[\\d.]+/g).map(Number);
        const linear = (c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
        const luminance = (colour) => [0.2126, 0.7152, 0.0722].reduce(
            (sum, weight, i) => sum + weight * linear(channels(colour)[i] / 255), 0.05);
        const ground = (node) => {
          const colour = getComputedStyle(node).backgroundColor;
          return channels(colour).length == 3 ? colour : ground(node.parentElement);
        };
        return Math.min(...[...document.querySelectorAll('main *')].map((node) => {
          const style = getComputedStyle(node);
          if (!node.matches('path') && !node.textContent.trim()) return 21;
          const ratio = luminance(node.matches('path') ? style.fill : style.color) / luminance(ground(node));
          return Math.max(ratio, 1 / ratio);
        }));
      })()""";

  @TempDir Path folder;

  @Test
  void aPageCanBeReadAtAnyWidthInEitherTheme() throws IOException {
    try (var browser = new Browser(folder)) {
      Outcome.of(
          "run",
          Notebooks.write(folder.resolve("lesson.ipynb"), CELLS),
          "-o",
          folder.resolve("out"));
      Path page = folder.resolve("out/lesson.html");
      Files.writeString(page, Files.readString(page).replaceAll("(?s)<script>.*?</script>", ""));
      browser.open(page.toUri());
      assertThat(browser.all("pre.error, pre.stderr, .bad-tex, .equation, audio")).hasSize(5);

      for (String theme : List.of("light", "dark")) {
        emulate(browser, PHONE, theme);
        browser.screenshot("phone-" + theme);
        assertThat(browser.number("document.documentElement.scrollWidth")).isEqualTo(PHONE);
        assertThat(browser.number(LEAST_CONTRAST)).isGreaterThan(4.5); // WCAG's level AA
        assertThat(
                browser.number("parseInt(getComputedStyle(document.body).backgroundColor.slice(4))")
                    < 128)
            .isEqualTo(theme.equals("dark"));
        assertWideThingsScrollAtFullSize(browser);
      }

      emulate(browser, 1200, "light");
      assertThat(browser.all("img")).noneMatch(image -> scrollBarBelow(browser, image) > 0);
    }
  }

  private static void assertWideThingsScrollAtFullSize(Browser browser) {
    assertThat(browser.all("img"))
        .hasSize(2)
        .allSatisfy(
            image ->
                assertThat(image.getRect().getWidth()).hasToString(image.getDomAttribute("width")));
    assertThat(browser.all("img, .equation svg, #cell-1 td, #cell-2 .comment"))
        .allSatisfy(wide -> assertThat(scrollBarBelow(browser, wide)).isPositive());
    // The controls stay in view while the picture under them scrolls.
    assertThat(scrollBarBelow(browser, browser.all("audio").get(0))).isZero();
  }

  /** The height of the scroll bar of the box that scrolls an element sideways, or 0. */
  private static double scrollBarBelow(Browser browser, WebElement element) {
    return browser.number(
        """
        (function bar(box) {
          if (!box) return 0;
          const scrolls = getComputedStyle(box).overflowX == 'auto' && box.scrollWidth > box.clientWidth;
          return scrolls ? box.offsetHeight - box.clientHeight : bar(box.parentElement);
        })(arguments[0])""",
        element);
  }

  private static void emulate(Browser browser, int width, String theme) {
    browser
        .driver()
        .executeCdpCommand(
            "Emulation.setDeviceMetricsOverride",
            Map.of(
                "width", width, "height", 2000, "deviceScaleFactor", 1, "mobile", width == PHONE));
    browser
        .driver()
        .executeCdpCommand(
            "Emulation.setEmulatedMedia",
            Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
  }
}
