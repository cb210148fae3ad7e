package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texturelab.notebook.Notebook.plot;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.texturelab.examples.Examples;
import org.texturelab.listening.Answers;
import org.texturelab.listening.ListeningTest;
import org.texturelab.notebook.Renderers;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Outside;
import org.texturelab.testing.Signals;
import tech.tablesaw.api.Table;

/**
 * Each design, taken to its end by keyboard. Every stimulus is a tone of its own pitch, and the
 * answers follow the pitches played, so the saved file must match what reached the ears.
 */
@Timeout(300)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ListeningBrowserTest {
  private static final double SECONDS = 0.1;
  private static final String AWKWARD = "=1, \"b\" </script> 風鈴";
  private static final String EARS =
      """
      (window.played = [], (start => AudioBufferSourceNode.prototype.start = function (time) {
        const x = this.buffer.getChannelData(0);
        const middle = x.subarray(x.length / 4, 3 * x.length / 4);
        const cycles = middle.filter((v, i) => v >= 0 && middle[i - 1] < 0).length;
        played.push({time, pitch: Math.round(cycles / (this.buffer.duration / 2) / 200)});
        start.call(this, time);
      })(AudioBufferSourceNode.prototype.start), true)""";

  private Path folder;
  private Browser browser;

  @BeforeAll
  void start(@TempDir Path folder) {
    this.folder = folder;
    browser = new Browser(folder);
  }

  @AfterAll
  void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void ratingsSurviveAReloadAndKeepTheirConditionsHidden() throws IOException {
    var test =
        ListeningTest.ratings()
            .seconds(SECONDS)
            .title("<b>100%s</b>")
            .add(tone(6, "drizzle"), tone(2, "marginals"), tone(4, AWKWARD))
            .add(tone(5, "embers"), tone(1, "marginals"), tone(3, AWKWARD));
    open(test);
    assertThat(browser.all("h1").get(0).getText()).isEqualTo("<b>100%s</b>");
    begin("@s1");

    for (int trial = 1; trial <= 2; trial++) {
      List<Integer> pitches = listen(4);
      press(Keys.ENTER); // too early
      for (int pitch : pitches.subList(1, 4)) {
        press(String.valueOf(pitch), Keys.ARROW_RIGHT, Keys.ARROW_DOWN);
      }
      reload();
      assertThat(browser.all("#position").get(0).getText()).startsWith("Trial " + trial + " of 2");
      assertThat(browser.evaluate("document.body.outerHTML + JSON.stringify(localStorage)"))
          .asString()
          .doesNotContain("drizzle", "marginals", "風鈴", "original");
      press(Keys.ENTER);
    }

    assertThat(rows(saved(test, "s1")))
        .containsExactlyInAnyOrder(
            "drizzle,original,,6.1,",
            "drizzle,marginals,,2.1,",
            "drizzle,\"'=1, \"\"b\"\" </script> 風鈴\",,4.1,",
            "embers,original,,5.1,",
            "embers,marginals,,1.1,",
            "embers,\"'=1, \"\"b\"\" </script> 風鈴\",,3.1,");
  }

  @Test
  void aForcedChoiceRunsInACell() throws IOException {
    var test =
        ListeningTest.forcedChoice()
            .seconds(SECONDS)
            .add(tone(1, "drizzle"), tone(3, "all"), tone(2, "lower"), tone(4, "higher"));
    String cell = "<link rel=icon href=data:,>" + Renderers.render(test).bundle().get("text/html");
    browser.open(Files.writeString(folder.resolve("cell.html"), cell).toUri());
    browser.driver().switchTo().frame(0);
    browser.evaluate(EARS);
    browser.all("#listener").get(0).click();
    begin("s2");

    for (int trial = 1; trial <= 2; trial++) {
      List<Integer> pitches = listen(3);
      assertThat(pitches.get(0)).isEqualTo(1);
      press(pitches.get(1) > pitches.get(2) ? "1" : "2", Keys.ENTER);
    }

    assertThat(rows(saved(test, "s2")))
        .containsExactlyInAnyOrder("drizzle,all,lower,all,", "drizzle,all,higher,higher,");
  }

  @Test
  void identificationHasAnOrderForEachListenerAndCanBeSavedHalfWay() throws IOException {
    var test =
        ListeningTest.identification()
            .seconds(SECONDS)
            .add(tone(1, "tone 1"), tone(3, "misleading"))
            .add(tone(2, "tone 2"))
            .decoys("tone 3", "tone 4", "tone 5");
    open(test);
    begin("s3");
    List<String> first = options();
    reload();
    assertThat(options()).isEqualTo(first);
    browser.all("#trial .leave").get(0).click();
    begin("s4");
    assertThat(options()).hasSize(5).isNotEqualTo(first);

    for (int trial = 1; trial <= 3; trial++) {
      String name = "tone " + listen(1).get(0);
      if (trial == 2) {
        browser.all("#partial").get(0).click();
        assertThat(Answers.load(saved(test, "s4-unfinished")).problems()).hasSize(1);
      }
      String option = options().stream().filter(o -> o.endsWith(name)).findFirst().orElseThrow();
      press(option.substring(0, 1), Keys.ENTER);
    }

    assertThat(rows(saved(test, "s4")))
        .containsExactlyInAnyOrder(
            "tone 1,original,,tone 1,1",
            "tone 1,misleading,,tone 3,0",
            "tone 2,original,,tone 2,1");
  }

  @Test
  void aStaircaseFollowsTheAnswersAfterPracticeAndRecordsHowTheyCame() throws IOException {
    var test =
        ListeningTest.trials("Is it <b>low</b>?", "Yes", "No")
            .practice("Yes", brief(1), brief(2))
            .catchTrial("No", brief(6), brief(6));
    for (int level = 1; level <= 3; level++) {
      test = test.add(level + " steps", "Yes", brief(level), brief(5));
    }
    test = test.staircase(6).completionCode("<i>K7");
    open(test);
    browser.open(URI.create(browser.driver().getCurrentUrl() + "?listener=s5"));
    browser.evaluate(EARS);
    press(Keys.ENTER);
    assertThat(listen(2)).containsExactly(1, 2);
    press("2", Keys.ENTER, "1");
    assertThat(browser.all("#status").get(0).getText()).contains("the right answer is “Yes”");
    look("practice");
    press("p");
    browser.await("played.length == 2");
    browser.evaluate("played.splice(0)");
    press(Keys.ENTER);
    var levels = new ArrayList<Integer>();
    for (int trial = 0; trial < 7; trial++) {
      int pitch = listen(2).get(0);
      press(pitch < 3 ? "1" : "2", Keys.ENTER);
      levels.add(pitch);
    }
    assertThat(levels)
        .containsOnlyOnce(6)
        .filteredOn(pitch -> pitch < 6)
        .containsExactly(1, 1, 2, 2, 3, 2);
    assertThat(browser.all("#code").get(0).getText()).isEqualTo("<i>K7");
    look("end");
    Table table = Answers.load(saved(test, "s5")).screened(1).table();
    assertThat(
            Stream.of("role", "answer", "correct", "order")
                .map(column -> table.getString(0, column)))
        .containsExactly("practice", "No", "0", "tone 1 > tone 2");
    assertThat(table.doubleColumn("replays").asDoubleArray())
        .containsExactly(1, 0, 0, 0, 0, 0, 0, 0);
    assertThat(table.doubleColumn("response_s").min()).isGreaterThan(0.5);
    assertThat(table.stringColumn("role").countOccurrences("staircase")).isEqualTo(6);
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void aNameThatIsTakenIsQuestioned() throws IOException {
    open(
        ListeningTest.trials("Low?", "Yes", "No")
            .add("a", "Yes", brief(1))
            .add("b", "No", brief(6))
            .subset(1));
    begin("s6");
    listen(1);
    press("1", Keys.ENTER);
    browser.all("#end .leave").get(0).click();
    begin("s6");
    assertThat(browser.all("#taken").get(0).isDisplayed()).isTrue();
    assertThat(browser.all("#csv").get(0).isDisplayed()).isFalse();
    look("taken");
    browser.all("#resume").get(0).click();
    assertThat(browser.all("#csv").get(0).getDomProperty("value")).contains(",s6,1,1,");
  }

  @Test
  void slidersAreTallEnoughForAFinger() throws IOException {
    open(ListeningTest.ratings().seconds(SECONDS).add(tone(6, "drizzle"), tone(2, "marginals")));
    begin("s7");
    listen(3);
    look("ratings");
    asPhone(true);
    assertThat(browser.all(".row input"))
        .isNotEmpty()
        .allMatch(slider -> slider.getSize().getHeight() >= 44);
    asPhone(false);
  }

  @Test
  void inJupyterLabsViewerItStartsAndItsAnswersCanBeCopied() throws Exception {
    ListeningTest.trials("Low?", "Yes", "No")
        .add("a", "Yes", brief(1))
        .save(folder.resolve("viewed.html"));
    try (var server = Jupyter.installIn(folder).serve()) {
      view(server, "viewed.html");
      browser.all("#listener").get(0).sendKeys("s8");
      browser.all("#start").get(0).click();
      browser.await("document.querySelector('.heard')");
      browser.all(".option").get(1).click();
      browser.all("#next").get(0).click();
      Path copied =
          Files.writeString(
              folder.resolve("copied.csv"), browser.all("#csv").get(0).getDomProperty("value"));
      assertThat(Answers.load(copied).finished().table().getString(0, "answer")).isEqualTo("No");
    }
    browser.open(URI.create("about:blank"));
    browser.errors(); // those of the blocked download, and of the server's end
  }

  private void view(Jupyter.Server server, String page) {
    browser.open(URI.create(server.page(page) + "&reset"));
    browser.await(
        "window.jupyterapp?.shell.currentWidget?.context?.isReady && !document.getElementById('jupyterlab-splash')");
    browser.evaluate("jupyterapp.commands.execute('htmlviewer:trust-html').then(() => 0)");
    new WebDriverWait(browser.driver(), Duration.ofMinutes(2))
        .ignoring(WebDriverException.class)
        .until(
            driver ->
                driver
                    .switchTo()
                    .defaultContent()
                    .switchTo()
                    .frame(browser.all(".jp-HTMLViewer iframe").get(0))
                    .findElement(By.id("listener"))
                    .isDisplayed());
  }

  @Test
  @Timeout(900)
  void theManualsThreeExperimentsRunToTheirEndsFromAFileAndInTheViewer() throws Exception {
    Outside.onlyBeforeARelease();
    Examples.rain(2, 1).save(folder.resolve("rain.wav"));
    String blocks =
        Pattern.compile("(?s)```java(.*?)```")
            .matcher(Files.readString(Outside.root().resolve("docs/listening.md")))
            .results()
            .map(block -> block.group(1))
            .filter(block -> block.contains("rain.wav"))
            .collect(Collectors.joining());
    Outcome.of(
            "run",
            Files.writeString(
                folder.resolve("three.jsh"), "var fire = Examples.fire(2, 1);" + blocks),
            "-o",
            folder.resolve("out"))
        .succeeded();
    try (var server = Jupyter.installIn(folder).serve()) {
      for (String page : List.of("durations.html", "steps.html", "events.html")) {
        browser.open(folder.resolve(page).toUri());
        look("welcome");
        answerAll();
        view(server, page);
        answerAll();
      }
    }
    browser.open(URI.create("about:blank"));
    browser.errors();
  }

  private void answerAll() throws IOException {
    browser.all("#listener").get(0).sendKeys("s9", Keys.ENTER);
    var entered = new ArrayList<String>();
    while (!browser.all("#end").get(0).isDisplayed()) {
      browser.await("!document.querySelector('.lamp:not(.heard)')");
      var option = browser.all(".option").get(entered.size() % 2);
      entered.add(option.getText().substring(3));
      option.click();
      browser.all("#next").get(0).click();
      if (browser.all("#status").get(0).getText().matches("Right.|No: .*")) {
        browser.all("#next").get(0).click();
      }
    }
    Path copied =
        Files.writeString(
            folder.resolve("copied.csv"), browser.all("#csv").get(0).getDomProperty("value"));
    assertThat(Answers.load(copied).finished().table().stringColumn("answer").asList())
        .isEqualTo(entered);
  }

  /** Leaves screenshots from a laptop and from a phone, on which nothing may lie off the screen. */
  private void look(String name) throws IOException {
    browser.screenshot("listening-" + name);
    asPhone(true);
    assertThat(browser.number("document.documentElement.scrollWidth")).isLessThanOrEqualTo(390);
    browser.screenshot("listening-" + name + "-phone");
    asPhone(false);
  }

  private void asPhone(boolean phone) {
    browser
        .driver()
        .executeCdpCommand(
            "Emulation.setDeviceMetricsOverride",
            Map.of(
                "width",
                phone ? 390 : 1200,
                "height",
                700,
                "deviceScaleFactor",
                1,
                "mobile",
                false));
  }

  private static Sound brief(int pitch) {
    return tone(pitch, "tone " + pitch).excerpt(0, SECONDS);
  }

  private static Sound tone(int pitch, String name) {
    return Signals.sine(200 * pitch, 0.1, 3 * SECONDS, 8_000).named(name);
  }

  private void open(ListeningTest test) {
    Path page = folder.resolve(test.id() + ".html");
    test.save(page);
    browser.open(page.toUri());
    browser.evaluate(EARS);
  }

  private void reload() {
    browser.driver().navigate().refresh();
    browser.evaluate(EARS);
  }

  private void begin(String listener) {
    press(listener, Keys.ENTER);
  }

  private void press(CharSequence... keys) {
    new Actions(browser.driver()).sendKeys(keys).perform();
  }

  private List<String> options() {
    return browser.all(".option").stream().map(option -> option.getText()).toList();
  }

  /** Waits for a trial's sounds to end, checks their gaps, and gives their pitches. */
  private List<Integer> listen(int sounds) {
    browser.await("document.querySelectorAll('.heard').length == " + sounds);
    for (int i = 1; i < sounds; i++) {
      assertThat(browser.number("played[arguments[0]].time - played[0].time", i))
          .isCloseTo(i * (SECONDS + 0.4), within(0.001));
    }
    var pitches = (List<?>) browser.evaluate("played.splice(0).map(sound => sound.pitch)");
    return pitches.stream().map(pitch -> ((Number) pitch).intValue()).toList();
  }

  /** Waits for a download, and moves it into a folder of its own. */
  private Path saved(ListeningTest test, String listener) throws IOException {
    Path file = folder.resolve("answers-" + test.id() + "-" + listener + ".csv");
    new WebDriverWait(browser.driver(), Duration.ofMinutes(1), Duration.ofMillis(50))
        .withMessage(file::toString)
        .until(unused -> file.toFile().length() > 0);
    Path own = Files.createDirectory(folder.resolve(listener));
    Files.move(file, own.resolve("answers.csv"));
    return own;
  }

  /** The columns from {@code sound} on, once the folder has loaded and plotted without trouble. */
  private List<String> rows(Path saved) throws IOException {
    var answers = Answers.load(saved);
    assertThat(answers.problems()).isEmpty();
    assertThat(plot(answers).toPng(96)).hasSizeGreaterThan(2_000);
    assertThat(browser.errors()).isEmpty();
    assertThat(browser.number("performance.getEntriesByType('resource').length")).isZero();
    List<String> lines = Files.readAllLines(saved.resolve("answers.csv"));
    assertThat(answers.table().rowCount()).isEqualTo(lines.size() - 1);
    return lines.stream()
        .skip(1)
        .map(line -> line.split(",", 6)[5].replaceFirst(",[^,]*,test,.*", ""))
        .toList();
  }
}
