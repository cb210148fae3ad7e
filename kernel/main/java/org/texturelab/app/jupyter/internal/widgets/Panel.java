package org.texturelab.app.jupyter.internal.widgets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.eval.CellOutput;
import org.texturelab.app.jupyter.internal.widgets.Widget.Kind;
import org.texturelab.notebook.internal.sliders.Input;
import org.texturelab.notebook.internal.sliders.Interaction;
import org.texturelab.runtime.Markup;

/** The widgets of one call of {@code interact}: its controls, a status line, and its output. */
final class Panel {
  private static final int REFRESH_MILLIS = 250;

  private final WidgetComms comms;
  private final List<Widget> widgets = new ArrayList<>();
  private final List<Double> positions = new ArrayList<>();
  private final Widget status;
  private final Widget output;
  private final Widget box;
  private final CellOutput cell;
  private final StillCopy still;
  private int views;
  private volatile boolean leftPage;
  private @Nullable SliderOutput shown;
  private volatile Consumer<List<Double>> onMove = unused -> {};

  Panel(WidgetComms comms, Interaction interaction, CellOutput cell, boolean countViews) {
    this.comms = comms;
    this.cell = cell;
    still = new StillCopy(interaction);
    List<Input> inputs = interaction.inputs();
    int labelWidth = inputs.stream().mapToInt(input -> width(input.label())).max().orElse(0);
    var children = new ArrayList<Widget>();
    for (Input input : inputs) {
      children.add(control(input, labelWidth));
    }
    // Its height is fixed, so that the output stays in place as progress comes and goes.
    status =
        view(
            Kind.control("HTML"),
            Map.of("value", "", "style", style("HTMLStyle", Map.of())),
            Map.of("height", "28px", "margin", "0 2px", "overflow", "hidden"));
    output = view(Kind.OUTPUT, Map.of("outputs", List.of()), Map.of());
    children.addAll(List.of(status, output));
    var traits = new HashMap<String, Object>();
    traits.put("children", children.stream().map(Widget::reference).toList());
    traits.put("_dom_classes", List.of(still.id()));
    if (countViews) {
      traits.put("_view_count", 0);
    }
    box = view(Kind.control("VBox"), traits, Map.of());
    box.watch(
        "_view_count",
        count -> {
          leftPage = views == 1 && count == 0;
          views = count.intValue();
        });
  }

  /** Whether the front end has removed its last view, as on running or deleting the cell. */
  boolean hasLeftPage() {
    return leftPage;
  }

  /** Tells the listener every control's position whenever one moves. */
  void onMove(Consumer<List<Double>> listener) {
    onMove = listener;
  }

  void status(String html) {
    status.set("value", html);
  }

  /** Adds the widgets to the cell's output, and the still copy after them. */
  synchronized void showFirst(SliderOutput first, List<Double> start) {
    follow(first, start);
    cell.show(box.view());
    cell.show(still.id(), still.of(first, start));
  }

  /** Replaces the output. The still copy follows once it has stood a moment, not during a drag. */
  synchronized void show(SliderOutput next, List<Double> at) {
    follow(next, at).run();
  }

  /** Shows an output and its later changes. Returns the action that each change sets off. */
  private Runnable follow(SliderOutput next, List<Double> at) {
    var stale = new AtomicBoolean();
    Runnable refreshSoon =
        () -> {
          if (!stale.getAndSet(true)) {
            CompletableFuture.delayedExecutor(REFRESH_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> refresh(next, at, stale));
          }
        };
    shown = next;
    next.onChange(refreshSoon);
    output.set("outputs", next.toJson());
    return refreshSoon;
  }

  private synchronized void refresh(SliderOutput changed, List<Double> at, AtomicBoolean stale) {
    stale.set(false);
    if (changed.equals(shown)) {
      output.set("outputs", changed.toJson());
      cell.update(still.id(), still.of(changed, at));
    }
  }

  /** Closes each widget before those that it is made of. */
  void close() {
    for (int i = widgets.size() - 1; i >= 0; i--) {
      widgets.get(i).close();
    }
  }

  private Widget control(Input input, int labelWidth) {
    var traits = new HashMap<String, Object>(label(input.label()));
    String trait = input instanceof Input.Choice ? "index" : "value";
    traits.put(trait, number(input, input.start()));
    String name = "Dropdown";
    String style = "DescriptionStyle";
    if (input instanceof Input.Choice choice) {
      traits.put("_options_labels", choice.options());
    } else if (input instanceof Input.Slider slider) {
      name = slider.whole() ? "IntSlider" : "FloatSlider";
      style = "SliderStyle";
      traits.put("min", number(input, slider.min()));
      traits.put("max", number(input, slider.max()));
      traits.put("step", number(input, slider.step().doubleValue()));
      traits.put("readout_format", slider.whole() ? "d" : "." + decimals(slider) + "f");
      traits.put("continuous_update", true);
      traits.put("behavior", "drag-tap");
    }
    traits.put("style", style(style, Map.of("description_width", labelWidth + "ch")));
    Widget control =
        view(
            Kind.control(name),
            traits,
            Map.of("width", "calc(420px + " + labelWidth + "ch)", "max_width", "98%"));
    int index = positions.size();
    positions.add(input.start());
    control.watch(
        trait,
        asked -> {
          double position = input.nearest(withoutNoise(input, asked));
          control.echo(trait, number(input, position));
          if (positions.set(index, position) != position) {
            onMove.accept(List.copyOf(positions));
          }
        });
    return control;
  }

  // The front end typesets $x$ and \(x\) in a label, unless an element tells it not to.
  private static Map<String, ?> label(String text) {
    return text.contains("$") || text.contains("\\")
        ? Map.of(
            "description",
            "<span class=\"tex2jax_ignore mathjax_ignore\">" + Markup.escape(text) + "</span>",
            "description_allow_html",
            true)
        : Map.of("description", text);
  }

  /** Room for a label, in widths of a digit. Capitals and East Asian scripts are wider. */
  private static int width(String label) {
    return 1
        + label
            .codePoints()
            .map(c -> Character.isUpperCase(c) || Character.isIdeographic(c) ? 2 : 1)
            .sum();
  }

  private static Number number(Input input, double position) {
    if (input instanceof Input.Slider slider && !slider.whole()) {
      return position;
    }
    return (int) position;
  }

  /** As many decimals as the slider's step, ends and start have, up to two beyond the step's. */
  private static int decimals(Input.Slider slider) {
    int step = slider.step().scale();
    int given =
        DoubleStream.of(slider.min(), slider.max(), slider.start())
            .mapToInt(value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
            .reduce(step, Math::max);
    return Math.max(0, Math.min(given, step + 2));
  }

  // The front end adds up steps, and so sends such values as 0.30000000000000004.
  private static double withoutNoise(Input input, double position) {
    return input instanceof Input.Slider slider
        ? BigDecimal.valueOf(position)
            .setScale(slider.step().scale() + 8, RoundingMode.HALF_EVEN)
            .doubleValue()
        : position;
  }

  private String style(String name, Map<String, ?> traits) {
    return add(Kind.control(name), traits, Kind.STYLE).reference();
  }

  private Widget view(Kind kind, Map<String, ?> traits, Map<String, String> layout) {
    var all = new HashMap<String, Object>(traits);
    all.put("layout", add(Kind.LAYOUT, layout, Kind.LAYOUT).reference());
    return add(kind, all, kind);
  }

  private Widget add(Kind model, Map<String, ?> traits, Kind view) {
    var widget = new Widget(comms, model, view, traits);
    widgets.add(widget);
    return widget;
  }
}
