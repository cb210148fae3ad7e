package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Figures and players as a reader meets them: in a report, and in a notebook under JupyterLab. */
@Timeout(300)
class BrowserTest {
  private static final String NAME = "<b>a & b</b> =1+1 風鈴";
  private static final String[] CELLS = {
    "# A lesson\n\nThe level is $\\sigma^2$.\n\n| a | b |\n| - | - |\n| 1 | 2 |",
    "var sound = Examples.rain().excerpt(0, 3).named(\"" + NAME + "\");",
    "compare(sound.excerpt(0, 2).resample(400), sound.excerpt(0, 1.5).resample(192_000))"
  };
  private static final double[] SECONDS = {3, 2, 1.5};

  @TempDir Path folder;
  private Path notebook;
  private Browser browser;

  @BeforeEach
  void start() throws IOException {
    notebook = Notebooks.write(folder.resolve("lesson.ipynb"), CELLS);
    browser = new Browser(folder);
  }

  @AfterEach
  void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void aReportPlaysAndLoadsNothing() {
    browser.open(run().resolve("lesson.html").toUri());

    assertFiguresAndNamesShow();
    assertAudioPlays();
    assertPlayersFollowAndSeek();
    assertThat(browser.all("svg.tex, #cell-1 table")).hasSize(2).allMatch(WebElement::isDisplayed);
    assertThat(browser.number("performance.getEntriesByType('resource').length")).isZero();
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void aReportPlaysWithItsScriptsStripped() throws IOException {
    Path page = run().resolve("lesson.html");
    Files.writeString(page, Files.readString(page).replaceAll("(?s)<script>.*?</script>", ""));
    browser.open(page.toUri());

    assertFiguresAndNamesShow();
    assertAudioPlays();
    assertThat(browser.all(".texturelab-playhead")).isEmpty();
  }

  @Test
  void aLiveNotebookPlays() throws Exception {
    try (var server = Jupyter.installIn(folder).serve()) {
      var page = new LabPage(browser, server, "lesson.ipynb");
      page.command("notebook:run-all-cells");
      browser.await("document.querySelectorAll('audio').length == " + SECONDS.length);

      assertFiguresAndNamesShow();
      assertAudioPlays();
      assertPlayersFollowAndSeek();
      assertThat(page.errors()).isEmpty();
    }
  }

  @Test
  void anUntrustedNotebookStillShowsItsFiguresAndNames() throws Exception {
    run();
    try (var server = Jupyter.installIn(folder).serve()) {
      var page = new LabPage(browser, server, "out/lesson.ipynb");
      browser.await("document.querySelectorAll('.jp-OutputArea img').length >= 2");

      assertThat(page.isTrusted(1)).isFalse();
      assertThat(browser.evaluate("window.texturelabPlayers")).isNull();
      assertFiguresAndNamesShow();
    }
  }

  private Path run() {
    Outcome.of("run", notebook, "-o", folder.resolve("out")).succeeded();
    return folder.resolve("out");
  }

  private void assertFiguresAndNamesShow() {
    List<WebElement> images = browser.all(".output img, .jp-OutputArea img");
    assertThat(images).hasSizeGreaterThanOrEqualTo(2);
    for (WebElement image : images) {
      assertThat(
              browser.number("arguments[0].decode().then(() => arguments[0].naturalWidth)", image))
          .isGreaterThan(300);
      browser.evaluate("arguments[0].scrollIntoView()", image);
      assertThat(image.isDisplayed()).isTrue();
      assertThat(image.getDomAttribute("alt")).isNotBlank();
    }
    assertThat(browser.all(".output, .jp-OutputArea"))
        .anyMatch(output -> output.getText().contains(NAME));
  }

  private void assertAudioPlays() {
    List<WebElement> players = browser.all("audio");
    assertThat(players).hasSameSizeAs(SECONDS);
    for (int i = 0; i < SECONDS.length; i++) {
      WebElement audio = players.get(i);
      browser.evaluate("arguments[0].play()", audio);
      browser.await("arguments[0].currentTime > 0.1", audio);
      browser.evaluate("arguments[0].pause()", audio);
      assertThat(browser.number("arguments[0].duration", audio))
          .isCloseTo(SECONDS[i], within(0.001));
    }
  }

  private void assertPlayersFollowAndSeek() {
    WebElement audio = browser.all("audio").get(0);
    WebElement timeline = browser.all(".texturelab-timeline").get(0);
    String playhead = "arguments[0].firstElementChild.offsetLeft / arguments[0].offsetWidth";

    browser.evaluate("arguments[0].scrollIntoView({block: 'center'})", timeline);
    int quarter = timeline.getRect().getWidth() / 4;
    new Actions(browser.driver()).moveToElement(timeline, -quarter, 0).click().perform();
    assertThat(browser.number("arguments[0].currentTime", audio))
        .isCloseTo(SECONDS[0] / 4, within(0.03));
    assertThat(browser.number(playhead, timeline)).isCloseTo(0.25, within(0.01));

    // Looping, so that only the other player can stop it.
    browser.evaluate("Object.assign(arguments[0], {loop: true}).play()", audio);
    browser.await(playhead + " > 0.35", timeline);
    browser.evaluate("arguments[0].play()", browser.all("audio").get(1));
    browser.await("arguments[0].paused", audio);
  }
}
