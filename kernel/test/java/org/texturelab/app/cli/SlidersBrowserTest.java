package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.texturelab.testing.Outside;

/** Sliders under a mouse, in JupyterLab. */
@Timeout(400)
class SlidersBrowserTest {
  private static final String LABEL = "<b>a & b</b> $x$ 風鈴";
  private static final String SETUP =
      """
      var rain = Examples.rain(2, 1);
      var residual = Decomposition.of(rain).residual();
      var psd = Spectrum.welch(residual);
      var texture = Texture.of(rain);
      var other = Texture.of(Examples.stream(2, 1));
      var label = "%s";
      """
          .formatted(LABEL);
  private static final String ORDER =
      "interact(slider(\"order\", 2, 400, 50), order -> plot(ArModel.fit(residual, order), psd));";
  private static final String SECONDS =
      "interact(slider(\"seconds\", 1, 4, 2), seconds -> Examples.fire(seconds, 1));";
  private static final String AMOUNT =
      "interact(slider(\"amount\", 0.0, 1.0, 0.5), x -> texture.interpolate(other, x).synthesize(SynthesisOptions.seconds(2).draft()));";
  private static final String THREE =
      """
      interact(choice(label, "plain", label), slider("n", 0, 4, 2), slider("x", -1.0, 1.0, 0.25),
          (word, n, x) -> word + " " + 8 / n + " " + x);
      """;

  // Cells of tutorial 2.
  private static final int SOUND = 1;
  private static final int PARTS = 5;
  private static final int BAND = 11;

  @TempDir Path folder;
  private Browser browser;

  @BeforeEach
  void start() {
    browser = new Browser(folder);
  }

  @AfterEach
  void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void eachSliderAnswersADragBeforeAndAfterAReload() throws Exception {
    Notebooks.write(folder.resolve("lesson.ipynb"), SETUP, ORDER, SECONDS, AMOUNT, THREE);
    try (var server = Jupyter.installIn(folder).serve()) {
      var page = new LabPage(browser, server, "lesson.ipynb");
      page.command("notebook:run-all-cells");
      awaitText(4, "plain 4 0.25");
      dragEach(1, 400, 4, "light");

      assertThat(cell(4).findElement(By.tagName("label")).getText()).isEqualTo(LABEL);
      cell(4).findElements(By.tagName("option")).get(1).click();
      awaitText(4, LABEL + " 4 0.25");
      drag(4, -1);
      awaitText(4, "ArithmeticException");
      browser.screenshot("sliders-error-light");
      assertThat(page.errors()).isEmpty();

      page.saveAndReload();
      page.useDarkTheme();
      dragEach(-1, 2, 1, "dark");
      awaitText(4, "ArithmeticException");
      browser.screenshot("sliders-error-dark");
      drag(4, 1);
      awaitText(4, LABEL + " 2 0.25");
      assertThat(page.errors()).isEmpty();
    }
  }

  @Test
  void aTutorialsSliderDrawsANewSoundAndItsLastFigureIsThereTheNextDay() throws Exception {
    Path notebook = folder.resolve("lesson.ipynb");
    Files.copy(Outside.root().resolve("notebooks/02-decomposition.ipynb"), notebook);
    var jupyter = Jupyter.installIn(folder);
    String last;
    try (var server = jupyter.serve()) {
      var page = new LabPage(browser, server, "lesson.ipynb");
      page.command("notebook:run-all-cells");
      awaitFigure(BAND, "fire");
      page.edit(SOUND, "var sound = Examples.rain();");
      page.run(SOUND);
      page.run(PARTS);
      drag(BAND, 1);
      awaitFigure(BAND, "rain");
      String band = cell(BAND).findElement(By.className("widget-readout")).getText();
      browser.await(
          "arguments[0].textContent.includes(arguments[1])", cell(BAND), "at band = " + band + ".");
      last = visibleFigure(BAND);
      assertThat(cell(BAND).getText()).doesNotContain("Still version");
      browser.screenshot("tutorial-new-sound");
      page.command("docmanager:save");
    }

    Path nbconvert = Jupyter.program("jupyter-nbconvert");
    Outcome.ofProgram(folder, jupyter.variables(), nbconvert, "--to=html", notebook).succeeded();
    assertThat(Files.readString(folder.resolve("lesson.html")).contains(last)).isTrue();
    // A notebook that was changed outside JupyterLab is untrusted, as is one from somebody else.
    Files.writeString(
        folder.resolve("sent.ipynb"),
        Files.readString(notebook).replace("What is left", "What remains"));

    try (var server = jupyter.serve()) {
      var page = new LabPage(browser, server, "lesson.ipynb");
      assertThat(page.isTrusted(BAND)).isTrue();
      browser.await("arguments[0].textContent.includes('model not found')", cell(BAND));
      assertStill(BAND, last);
      browser.screenshot("tutorial-next-day");

      assertThat(new LabPage(browser, server, "sent.ipynb").isTrusted(BAND)).isFalse();
      assertStill(BAND, last);
      browser.screenshot("tutorial-untrusted");
    }
  }

  @Test
  void controlsGoWithTheirOutputOrTheirKernelAndTheLastPlayerStays() throws Exception {
    Notebooks.write(folder.resolve("lesson.ipynb"), SECONDS, "1");
    try (var server = Jupyter.installIn(folder).serve()) {
      var page = new LabPage(browser, server, "lesson.ipynb");
      // As a client that sends neither the cell's id nor deletedCells.
      page.withKernel(
          "{ const send = kernel.requestExecute.bind(kernel);"
              + " kernel.requestExecute = (content, dispose) => send(content, dispose, {}); }");
      String comms = "kernel.requestCommInfo({}).then(r => Object.keys(r.content.comms).length)";
      page.run(0);
      browser.await("arguments[0].querySelector('.noUi-handle')", cell(0));
      Object ofOnePanel = page.withKernel(comms);
      page.edit(0, SECONDS.replace("fire", "rain"));
      page.run(0);
      page.run(1);
      assertThat(page.withKernel(comms)).isEqualTo(ofOnePanel);

      drag(0, 1);
      browser.await("arguments[0].textContent.includes('at seconds = 4.')", cell(0));
      String last = visibleFigure(0);
      page.restartKernel();
      assertStill(0, last);
      browser.await("arguments[0].querySelector('[class$=-still] audio').duration == 4", cell(0));
      browser.screenshot("sliders-restarted");

      page.run(0);
      drag(0, -1);
      browser.await("arguments[0].textContent.includes('at seconds = 1.')", cell(0));
      last = visibleFigure(0);
      page.command("kernelmenu:shutdown");
      assertStill(0, last);
    }
  }

  @Test
  void withoutTheWidgetsExtensionTheStillVersionShows() throws Exception {
    Notebooks.write(folder.resolve("lesson.ipynb"), SECONDS);
    var jupyter = Jupyter.installIn(folder);
    jupyter.configure(
        "labconfig/page_config.json",
        "{\"disabledExtensions\": {\"@jupyter-widgets/jupyterlab-manager\": true}}");
    try (var server = jupyter.serve()) {
      new LabPage(browser, server, "lesson.ipynb").command("notebook:run-all-cells");

      awaitText(0, "Still version, at seconds = 2.");
      browser.await("arguments[0].querySelector('audio').duration == 2", cell(0));
      assertThat(cell(0).findElement(By.tagName("img")).isDisplayed()).isTrue();
      assertThat(browser.all(".noUi-handle")).isEmpty();
      browser.screenshot("sliders-still");
    }
  }

  /** Drags the three sliders to one end, at which they have this order and these seconds. */
  private void dragEach(int direction, int order, int seconds, String theme) throws IOException {
    drag(1, direction);
    browser.await(
        "arguments[0].querySelector('img')?.alt.includes(arguments[1])",
        cell(1),
        "AR(" + order + ")");
    assertThat(visibleFigure(1)).startsWith("data:image/png");
    browser.screenshot("sliders-order-" + theme);

    drag(2, direction);
    browser.await("arguments[0].querySelector('audio')?.duration == " + seconds, cell(2));
    WebElement audio = cell(2).findElement(By.tagName("audio"));
    browser.evaluate("arguments[0].play()", audio);
    browser.await("arguments[0].querySelector('.texturelab-playhead')?.offsetLeft > 9", cell(2));

    String source = "arguments[0].querySelector('audio')?.src";
    browser.evaluate("void (window.old = " + source + ")", cell(3));
    drag(3, direction);
    browser.await("arguments[0].querySelector('progress')", cell(3));
    assertThat(browser.evaluate(source + " == old", cell(3))).isEqualTo(true);
    browser.screenshot("sliders-working-" + theme);
    browser.await("(" + source + " ?? old) != old", cell(3));
    browser.await("arguments[0].querySelector('audio').duration == 2", cell(3));
    browser.await("!arguments[0].querySelector('progress')", cell(3));
    browser.screenshot("sliders-blend-" + theme);
  }

  /** Drags a cell's first slider, in steps, past its left end for -1 or its right end for 1. */
  private void drag(int index, int direction) {
    WebElement cell = cell(index);
    browser.await("arguments[0].querySelector('.noUi-handle')", cell);
    WebElement handle = cell.findElement(By.className("noUi-handle"));
    WebElement track = cell.findElement(By.className("noUi-base"));
    int end = direction * (track.getRect().getWidth() / 2 + 10);
    new Actions(browser.driver())
        .clickAndHold(handle)
        .moveToElement(track, end / 2, 0)
        .moveToElement(track, end, 0)
        .release()
        .perform();
  }

  /** The cell shows this figure and what to do, with no controls and no error. */
  private void assertStill(int index, String figure) {
    awaitText(index, "run this cell and those above it again");
    assertThat(visibleFigure(index).equals(figure)).as("the last figure shows").isTrue();
    assertThat(cell(index).getText()).startsWith("Still version").doesNotContain("Error");
    assertThat(browser.all(".noUi-handle")).noneMatch(WebElement::isDisplayed);
  }

  /**
   * The source of the one image that a cell shows. It is read in one step, as a redraw may come.
   */
  private String visibleFigure(int index) {
    var sources =
        (List<?>)
            browser.evaluate(
                "[...arguments[0].querySelectorAll('img')]"
                    + ".filter(image => image.checkVisibility()).map(image => image.src)",
                cell(index));
    assertThat(sources).hasSize(1);
    return (String) sources.get(0);
  }

  private void awaitFigure(int index, String words) {
    browser.await(
        "arguments[0].querySelector('.widget-output img')?.alt.includes(arguments[1])",
        cell(index),
        words);
  }

  private void awaitText(int index, String text) {
    browser.await(
        "arguments[0].innerText.replaceAll('\\xa0', ' ').includes(arguments[1])",
        cell(index),
        text);
  }

  /** The output area of a cell, scrolled into view. */
  private WebElement cell(int index) {
    String notebook = "jupyterapp.shell.currentWidget.content";
    browser.evaluate(notebook + ".scrollToItem(" + index + ", 'start').then(() => 0)");
    return (WebElement) browser.evaluate(notebook + ".widgets[" + index + "].outputArea.node");
  }
}
