package org.texturelab.app.cli;

import java.util.List;
import java.util.regex.Pattern;

/** A notebook that is open in JupyterLab, with its kernel started. */
final class LabPage {
  private static final String PANEL = "window.jupyterapp?.shell.currentWidget";

  /** What JupyterLab's debugger logs when a kernel has none. */
  private static final Pattern OWN_ERRORS = Pattern.compile("No active debugger session");

  private final Browser browser;

  LabPage(Browser browser, Jupyter.Server server, String notebook) {
    this.browser = browser;
    browser.open(server.page(notebook));
    browser.await(PANEL + "?.context?.path == arguments[0]", notebook);
    awaitKernel();
    command("application:toggle-left-area");
  }

  /** Runs a command of the palette to its end. */
  void command(String id) {
    command(id, "{}");
  }

  private void command(String id, String arguments) {
    browser.evaluate(
        "jupyterapp.commands.execute(arguments[0], " + arguments + ").then(() => 0)", id);
  }

  void saveAndReload() {
    command("docmanager:save");
    browser.driver().navigate().refresh();
    awaitKernel();
  }

  /** Runs one cell to its end. */
  void run(int cell) {
    browser.evaluate("jupyterapp.shell.currentWidget.content.activeCellIndex = " + cell);
    command("notebook:run-cell");
  }

  void edit(int cell, String code) {
    browser.evaluate(
        PANEL + ".model.cells.get(" + cell + ").sharedModel.setSource(arguments[0])", code);
  }

  /** The value of an expression in which {@code kernel} is the page's connection to its kernel. */
  Object withKernel(String expression) {
    return browser.evaluate(
        "(kernel => " + expression + ")(" + PANEL + ".sessionContext.session.kernel)");
  }

  void restartKernel() {
    browser.evaluate(PANEL + ".sessionContext.restartKernel().then(() => 0)");
    awaitKernel();
  }

  void useDarkTheme() {
    command("apputils:change-theme", "{theme: 'JupyterLab Dark'}");
    browser.await("document.body.dataset.jpThemeLight == 'false'");
    awaitKernel();
  }

  boolean isTrusted(int cell) {
    return browser.evaluate(PANEL + ".model.cells.get(" + cell + ").trusted").equals(true);
  }

  /** The console's errors since the last call, but for JupyterLab's own. */
  List<String> errors() {
    return browser.errors().stream().filter(OWN_ERRORS.asPredicate().negate()).toList();
  }

  private void awaitKernel() {
    browser.await(
        PANEL
            + "?.sessionContext?.session?.kernel?.status == 'idle'"
            + " && !document.getElementById('jupyterlab-splash')");
  }
}
