name: texturelab
channels:
  - conda-forge
dependencies:
  - jupyterlab=4.3
  - maven
  - openjdk=17
