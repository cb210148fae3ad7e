package org.texturelab.app.eval;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import org.texturelab.notebook.Display;
import org.texturelab.notebook.internal.sliders.Interaction;
import org.texturelab.plot.Figure;

/** The function of an {@code interact}, run beside the cells with its own output and interrupt. */
public final class SideWork {
  private final Interaction interaction;
  private final OutputQueue queue;
  private final Function<Throwable, CellFailure> explainer;
  private final ClassLoader loader = Thread.currentThread().getContextClassLoader();

  SideWork(Interaction interaction, OutputQueue queue, Function<Throwable, CellFailure> explainer) {
    this.interaction = interaction;
    this.queue = queue;
    this.explainer = explainer;
  }

  /** A run at these positions of the controls, not yet begun. */
  public Run at(List<Double> positions, CellOutput output) {
    return new Run(positions, Origin.aside(queue, output));
  }

  // A page never shows the PNG beside a figure's HTML, which takes a third of the time to draw. So
  // it is left as an asset, to be drawn if the result is kept.
  private Display renderForPage(Object value) {
    return value instanceof Figure figure
        ? new Display(
            Map.of("text/plain", figure.toString(), "text/html", figure.toHtml()),
            List.of(new Display.Asset("", "png", () -> figure.toPreview(1))))
        : queue.render(value);
  }

  /** One call of the function. */
  public final class Run {
    private final List<Double> positions;
    private final Origin origin;
    private final CellThread thread = new CellThread(() -> {}, this::unwind);
    private volatile boolean stopped;
    private boolean working;

    private Run(List<Double> positions, Origin origin) {
      this.positions = positions;
      this.origin = origin;
    }

    /**
     * Waits for the function's value, ready to be shown. By then the output has all that it printed
     * and showed. Interrupting the caller stops the run too.
     */
    public Optional<Display> result() throws CellFailure {
      try {
        return thread.call(this::compute);
      } catch (ExecutionException e) {
        throw explainer.apply(Objects.requireNonNullElse(e.getCause(), e));
      } finally {
        queue.flush(origin);
      }
    }

    /** Ends the run as an interrupt ends a cell. Any thread may call this. */
    public void stop() {
      stopped = true;
      thread.interrupt();
    }

    /** Where the controls are for this run. */
    public List<Double> positions() {
      return positions;
    }

    /** Whether {@link #stop} was called. */
    public boolean isStopped() {
      return stopped;
    }

    private Optional<Display> compute() {
      Origin.swap(origin);
      Thread.currentThread().setContextClassLoader(loader);
      working(true);
      try {
        Object value = interaction.function().apply(positions);
        Checkpoints.poll(); // what a function returns on catching its interrupt is no result
        return Optional.ofNullable(value).map(SideWork.this::renderForPage);
      } finally {
        working(false);
      }
    }

    // Work that was left behind stays marked, and so ends as soon as it is back in a cell's code.
    private synchronized void unwind(boolean begin) {
      origin.stopped |= begin;
      working(working);
    }

    private synchronized void working(boolean value) {
      working = value;
      Checkpoints.working(origin, value);
    }
  }
}
