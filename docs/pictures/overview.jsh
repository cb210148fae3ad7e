// Draws the README's picture. In the project's folder: ./texturelab run docs/pictures/overview.jsh
var examples = new ArrayList<Figure>();
var syntheses = new ArrayList<Figure>();
for (var sound : List.of(Examples.fire(4, 1), Examples.voices(4, 1))) {
  var result = Texture.of(sound).synthesize(4);
  System.out.println(result.convergence());
  examples.add(spectrogram(sound, AxisScale.ERB).title("Example: " + sound.name()));
  syntheses.add(spectrogram(result.sound(), AxisScale.ERB).title("New, from its texture alone"));
}
Figure.column(
        Figure.row(examples.get(0), syntheses.get(0)).sharedScales(),
        Figure.row(examples.get(1), syntheses.get(1)).sharedScales())
    .yRange(100, 10000)
    .size(840, 380)
    .save("overview.png", 96);
