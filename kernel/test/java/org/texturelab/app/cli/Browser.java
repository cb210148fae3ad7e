package org.texturelab.app.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.texturelab.testing.Outside;

/** Headless Chromium that can reach files and the loopback address only. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  // It warns of every Chromium newer than its DevTools bindings, which are not used here.
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;

  /** Its profile and its downloads go into the folder. */
  Browser(Path folder) {
    if (System.getenv("TEXTURELAB_LAB") == null) {
      Outside.onlyInAFullBuild(); // a browser is slow
    }
    SELENIUM.setLevel(Level.SEVERE);
    var options =
        new ChromeOptions()
            .setBinary(Outside.program("chromium").toFile())
            .addArguments(
                "--headless=new",
                "--no-sandbox", // which root, as in a container, cannot have
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--autoplay-policy=no-user-gesture-required",
                "--mute-audio",
                "--window-size=1200,1000",
                "--user-data-dir=" + folder.resolve("chromium"));
    options.setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    // Given both programs, Selenium downloads neither.
    var service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(Outside.program("chromedriver").toFile())
            .build();
    driver = new ChromeDriver(service, options);
    // A promise, such as that of running all cells, is waited for as long as anything else.
    driver.manage().timeouts().scriptTimeout(PATIENCE);
  }

  ChromeDriver driver() {
    return driver;
  }

  void open(URI page) {
    driver.get(page.toString());
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** The value of a JavaScript expression, or of its promise. It may use {@code arguments}. */
  Object evaluate(String expression, Object... arguments) {
    return driver.executeScript("return " + expression, arguments);
  }

  double number(String expression, Object... arguments) {
    return ((Number) evaluate(expression, arguments)).doubleValue();
  }

  /** Waits until a JavaScript expression is truthy. */
  void await(String expression, Object... arguments) {
    new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50))
        .withMessage(() -> expression + "; console: " + errors())
        .until(unused -> evaluate("Boolean(" + expression + ")", arguments));
  }

  /** Saves a picture of the window in kernel/target/screenshots, for a person to look at. */
  void screenshot(String name) throws IOException {
    Path folder = Files.createDirectories(Outside.root().resolve("kernel/target/screenshots"));
    Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
  }

  /** The console's errors since the last call. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
