name: texturelab
channels:
  - conda-forge
dependencies:
  - jupyterlab=4.6
  - jupyterlab_widgets=3.0
  - maven
  - openjdk=17
