package org.texturelab.app.cli;

import java.io.Console;
import java.io.File;
import java.io.PrintWriter;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.internal.remedies.Remedy;

/** Notes go to standard error. So does progress, on one redrawn line, if a person is watching. */
final class TerminalHost implements Remedy.CommandLineHost {
  private static final int WIDTH = 79; // a line that wraps cannot be redrawn
  // The older console of Windows prints escape codes as they are.
  private static final String CLEAR_LINE =
      File.separatorChar == '\\' ? "\r" + " ".repeat(WIDTH) + "\r" : "\r\033[K";

  private final PrintWriter err;
  private final boolean terminal;
  private int threads = Remedy.CommandLineHost.super.threads();

  TerminalHost(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  @SuppressWarnings("SystemConsoleNull") // it is null without a terminal on JDK 17
  static boolean isTerminal() {
    Console console = System.console();
    if (console == null || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      // From JDK 22 there can be a console without a terminal, and a method that tells.
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }

  /** Sets the threads for all the work of this command. */
  void allow(int threads) {
    this.threads = threads;
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public void note(String message) {
    err.println((terminal ? CLEAR_LINE : "") + "Note: " + message);
  }

  @Override
  public void progress(Progress.State state) {
    if (terminal) {
      String line =
          Math.round(100 * state.fraction()) + "% " + state.task() + "  " + state.detail();
      err.print(
          CLEAR_LINE + (state.done() ? "" : line.substring(0, Math.min(WIDTH, line.length()))));
      err.flush();
    }
  }
}
