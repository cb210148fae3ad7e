package org.texturelab.app.eval;

import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.logging.ConsoleHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Sends standard output, standard error and the console's log to a queue, until closed. */
final class StandardStreams implements AutoCloseable {
  private static final String LOG_FORMAT = "java.util.logging.SimpleFormatter.format";

  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private final Thread evaluating = Thread.currentThread();
  private final Logger root = Logger.getLogger("");
  private final List<Handler> consoles =
      Arrays.stream(root.getHandlers()).filter(ConsoleHandler.class::isInstance).toList();
  private final List<Handler> replacements;
  private final OutputQueue queue;

  StandardStreams(OutputQueue queue) {
    this.queue = queue;
    replacements = consoles.stream().map(this::replacement).toList();
    consoles.forEach(root::removeHandler);
    replacements.forEach(root::addHandler);
  }

  /** Sets new streams, since a cell may have closed or replaced the last ones. */
  void renew() {
    System.setOut(stream(CellOutput.Channel.STDOUT, out));
    System.setErr(stream(CellOutput.Channel.STDERR, err));
  }

  @Override
  public void close() {
    replacements.forEach(root::removeHandler);
    consoles.forEach(root::addHandler);
    System.setOut(out);
    System.setErr(err);
  }

  private PrintStream stream(CellOutput.Channel channel, PrintStream original) {
    var sink =
        new OutputStream() {
          @Override
          public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            if (Origin.current() == null && Thread.currentThread().equals(evaluating)) {
              original.write(bytes, offset, length); // our own, between cells
            } else {
              queue.write(channel, bytes, offset, length);
            }
          }
        };
    return new PrintStream(sink, false, StandardCharsets.UTF_8);
  }

  // A console handler keeps for good the standard error that it found when it was made.
  private Handler replacement(Handler console) {
    PrintStream stream = stream(CellOutput.Channel.STDERR, err);
    var handler =
        new ConsoleHandler() {
          @Override
          public synchronized void publish(LogRecord entry) {
            if (isLoggable(entry)) {
              stream.print(getFormatter().format(entry));
            }
          }
        };
    handler.setLevel(console.getLevel());
    handler.setFilter(console.getFilter());
    boolean standard =
        console.getFormatter() instanceof SimpleFormatter
            && System.getProperty(LOG_FORMAT) == null
            && LogManager.getLogManager().getProperty(LOG_FORMAT) == null;
    handler.setFormatter(standard ? new WithoutTime() : console.getFormatter());
    return handler;
  }

  /** The standard format has the time and follows the locale, so no two runs would be alike. */
  private static final class WithoutTime extends Formatter {
    @Override
    public String format(LogRecord entry) {
      var text = new StringWriter();
      String source = entry.getLevel() + " " + Objects.toString(entry.getLoggerName(), "");
      text.write(source.strip() + ": " + formatMessage(entry) + "\n");
      if (entry.getThrown() != null) {
        entry.getThrown().printStackTrace(new PrintWriter(text));
      }
      return text.toString();
    }
  }
}
