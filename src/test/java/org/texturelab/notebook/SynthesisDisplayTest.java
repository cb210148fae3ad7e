package org.texturelab.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.texturelab.runtime.Numbers;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.testing.Signals;
import org.texturelab.texture.Texture;

class SynthesisDisplayTest {
  @Test
  void aSynthesisIsAPlayerThenTheVerdictAndEveryClass() {
    var result =
        Texture.of(Signals.noise(1.5, 20_000, 1))
            .synthesize(SynthesisOptions.seconds(1).maxEvaluations(5));
    String verdict = result.convergence().toString();
    var bundle = Renderers.render(result).bundle();
    // The assertions are very slow on the encoded sound and picture.
    String html = bundle.get("text/html").replaceAll("base64,[^\"]*", "");
    assertThat(html).containsSubsequence("<audio", "<img", verdict);
    result
        .convergence()
        .snrs()
        .forEach(
            (Statistic statistic, Double snr) ->
                assertThat(html)
                    .containsSubsequence(statistic.label(), Numbers.fixed(snr, 1) + " dB"));
    assertThat(bundle.get("text/plain")).endsWith(verdict);
    assertThat(Notebook.plot(result.convergence()).toSvg())
        .contains(">kurtosis<", ">modulation<", ">C1<")
        .doesNotContain("…");
  }
}
