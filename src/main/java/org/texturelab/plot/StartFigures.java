package org.texturelab.plot;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.texturelab.spectrum.StartModel;
import org.texturelab.spectrum.StartModel.State;

/** The figure of a texture's start model. */
public final class StartFigures {
  private StartFigures() {}

  /** Each state's spectrum, the states that follow it, and its share of the time. */
  public static Figure states(StartModel model) {
    List<State> states = model.states();
    double[] numbers = IntStream.rangeClosed(1, states.size()).asDoubleStream().toArray();
    double[] percent = states.stream().mapToDouble(state -> 100 * state.share()).toArray();
    Axis state = Axis.linear("State, from the faintest").range(0.5, states.size() + 0.5);
    return Figure.column(
            Figure.of(
                    state,
                    Axis.frequency(AxisScale.ERB),
                    HeatMap.diverging(
                        "Over the band's mean (dB)",
                        numbers,
                        array(model.hertz()),
                        rows(states, State::decibels)))
                .size(720, 260),
            Figure.of(
                    state,
                    Axis.linear("Next state"),
                    HeatMap.of("Probability", numbers, numbers, rows(states, State::next)))
                .size(720, 260),
            Figure.of(state, Axis.linear("Time (%)"), Series.bars("", numbers, percent))
                .size(720, 160))
        .title(model.toString());
  }

  private static double[][] rows(List<State> states, Function<State, List<Double>> row) {
    return states.stream().map(row).map(StartFigures::array).toArray(double[][]::new);
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
