package org.texturelab.app.ijava;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.texturelab.notebook.Display;
import org.texturelab.runtime.Markup;

/** What {@code help()} shows. The examples run in order, as cells. */
final class Help {
  record Entry(String example, String purpose) {}

  static final List<Entry> ENTRIES =
      List.of(
          new Entry(
              "var rain = Examples.rain();", "A built-in sound. Sound.load(file) reads yours"),
          new Entry("show(rain.seconds());", "Shows a value from anywhere in a cell"),
          new Entry("play(rain)", "A player"),
          new Entry("compare(rain, Examples.fire())", "Sounds or textures on the same scales"),
          new Entry("spectrogram(rain)", "Level by time and frequency"),
          new Entry("cochleagram(rain)", "The envelope of each cochlear band"),
          new Entry("plot(Spectrum.welch(rain))", "The usual figure of a value, or of two arrays"),
          new Entry("table(Spectrum.welch(rain))", "A value as a tablesaw table"),
          new Entry(
              "var skews = table(Texture.of(rain), Statistic.SKEW)"
                  + ".append(table(Texture.of(Examples.fire()), Statistic.SKEW));",
              "One statistic of several sounds: append a table for each"),
          new Entry(
              "plot(skews, \"band_hz\", \"value\", \"sound\").yLabel(\"Skew\")",
              "A table's columns as x, y and, if given, groups"),
          new Entry(
              "plotMeans(skews, \"sound\", \"value\")",
              "Means with 95% intervals. scatter(…) draws every row"),
          new Entry(
              "plot(rain).with(Series.span(\"gap\", 2, 3), Series.text(\"here\", 3, 0.2))",
              "Annotations. Also Series.arrow and errorBars"),
          new Entry(
              "zplane(new double[] {1}, new double[] {1, -0.9})",
              "Poles and zeros of b and a. rain.filter(b, a) applies them"),
          new Entry(
              "check(fft(Sound.tone(100, 1, 800).samples())[100].abs(), 400);",
              "Says whether numbers or arrays agree"),
          new Entry(
              "Figure.row(plot(rain), spectrogram(rain)).lettered().widthCm(17).fontSize(8)",
              "For a journal. Add .heightCm(6), and .save(\"fig1.pdf\") or .svg or .png"),
          new Entry(
              "Figure.row(spectrogram(rain), spectrogram(Examples.fire())).sharedScales()",
              "Panels with the same ranges and colour bars"),
          new Entry("histogram(1000, Texture.of(rain))", "The envelope's values near a frequency"),
          new Entry(
              "OrderSweep.of(rain)", "The AR order to use, and whether the error levelled off"),
          new Entry(
              "interact(slider(\"order\", 2, 400, 50), order -> ArModel.fit(rain, order));",
              "A slider: lowest, highest, start. With 0.0 and 1.0 it gives decimals"),
          new Entry(
              "interact(choice(\"scale\", AxisScale.values()), slider(\"Hz\", 50, 5000, 300),"
                  + " (scale, hz) -> spectrogram(rain.highPass(hz), scale));",
              "A list to choose from. There may be up to three controls"),
          new Entry("Examples.rain(1, 7)", "Another exemplar: seconds, then a seed"),
          new Entry(
              "var part = rain.excerpt(0, 1).highPass(300);",
              "Start and duration in seconds; a cutoff in Hz. Also lowPass"),
          new Entry(
              "part.faded(0.02).atLevel(-30)",
              "Ramps in seconds; RMS in dB re full scale. Also atLevelOf(other)"),
          new Entry(
              "Sound.join(part, Sound.silence(0.25, part.sampleRate()), part)",
              "Sounds end to end. save(\"pairs/1.wav\") makes the folder too"),
          new Entry(
              "StringColumn.create(\"file\").append(\"1.wav\")",
              "A column, which append makes longer. DoubleColumn holds numbers"),
          new Entry(
              "Table.create(IntColumn.create(\"pair\", 1, 2))",
              "A table of columns. Csv.save(table, \"pairs/list.csv\") writes it"),
          new Entry(
              "var rise = CustomStatistic.average(\"rise\", 0.02, (before, now) -> Math.max(now - before, 0));",
              "Your own statistic, of envelope values 0.02 s apart. rise.of(sound) gives it by band"),
          new Entry(
              "var control = Texture.of(rain, rise).synthesize(SynthesisOptions.seconds(1).seed(2).without(rise)).sound();",
              "New sound. It imposes your statistic, unless that is left out as here"),
          new Entry(
              "var rises = table(Texture.of(rain, rise), rise)"
                  + ".append(table(Texture.of(control.named(\"without\"), rise), rise));",
              "Your statistic in both sounds, each under its name"),
          new Entry(
              "plot(rises, \"band_hz\", \"value\", \"sound\")",
              "Where the lines part, the synthesis misses your statistic"),
          new Entry(
              "ModelSettings.standard().withStereo(true).withSampleRate(44100)",
              "Texture.of(sound, settings) then keeps both channels and the treble"),
          new Entry(
              "Texture.fill(rain, new Gap(2, 0.1))",
              "Replaces a dropout: its start and length in seconds"),
          new Entry(
              "Timeline.of(Sound.join(rain, Examples.fire()), 1, 0.25)",
              "Statistics through time: a window and a hop. changes() gives times"),
          new Entry(
              "Corpus.of(List.of(rain, Examples.fire(), Examples.wind()))",
              "A map of many sounds. Corpus.of(folder) takes labels from subfolders"),
          new Entry(
              "var id = display(\"<b>wet</b>\", \"text/html\");", "Shows a value as a MIME type"),
          new Entry("updateDisplay(id, \"dry\");", "Replaces what display showed"),
          new Entry("render(\"**wet**\", \"text/markdown\")", "A cell's result as a MIME type"),
          new Entry("printf(\"%.1f s%n\", rain.seconds());", "Prints formatted text"),
          new Entry("eval(\"6 * 7\")", "Runs text as code"),
          new Entry("%time Spectrum.welch(rain)", "Times a line. %%time times a cell"));

  private static final String MAGICS =
      "To add code: %maven group:artifact:version, %mavenRepo name address, %%loadFromPOM,"
          + " %jars lib/*.jar, %classpath classes, %load helpers.jsh";

  private Help() {}

  static Display display() {
    var text = new StringBuilder();
    var html = new StringBuilder("<table>");
    for (Entry entry : ENTRIES) {
      text.append(String.format(Locale.ROOT, "%-50s %s\n", entry.example(), entry.purpose()));
      html.append("<tr><td style=\"text-align:left\"><code>")
          .append(Markup.escape(entry.example()))
          .append("</code></td><td style=\"text-align:left\">")
          .append(Markup.escape(entry.purpose()))
          .append("</td></tr>");
    }
    return new Display(
        Map.of(
            "text/plain",
            text + MAGICS,
            "text/html",
            html + "</table><p>" + Markup.escape(MAGICS) + "</p>"),
        List.of());
  }
}
