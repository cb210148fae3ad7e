double seconds = 1;
var texture = Texture.load("tonal.json");
Sound.of(new double[(int) (seconds * 8000)], 8000).save("silence.wav");
System.out.println(texture.name());
