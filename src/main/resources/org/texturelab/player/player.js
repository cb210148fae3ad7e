// Playhead, click to seek, and one sound at a time. The first copy on a page serves every player.
(() => {
  if (window.texturelabPlayers) return;
  window.texturelabPlayers = true;

  const style = document.createElement("style");
  style.textContent = `
    .texturelab-timeline { cursor: pointer; }
    .texturelab-playhead { position: absolute; top: 0; bottom: 0; width: 2px; margin-left: -1px;
      background: #fff; box-shadow: 0 0 0 1px #0008; pointer-events: none; }`;
  document.head.append(style);

  const trackOf = (node) => node.closest?.(".texturelab-track");

  function draw(audio) {
    const timeline = trackOf(audio)?.querySelector(".texturelab-timeline");
    if (!timeline || !audio.duration) return;
    const head = timeline.firstElementChild ?? timeline.appendChild(document.createElement("div"));
    head.className = "texturelab-playhead";
    head.style.left = `${(100 * audio.currentTime) / audio.duration}%`;
  }

  function follow(audio) {
    draw(audio);
    if (!audio.paused && audio.isConnected) requestAnimationFrame(() => follow(audio));
  }

  // Media events do not bubble, so they are caught on their way down.
  document.addEventListener("play", ({ target }) => {
    if (!trackOf(target)) return;
    for (const other of document.querySelectorAll(".texturelab-track audio")) {
      if (other !== target) other.pause();
    }
    follow(target);
  }, true);
  document.addEventListener("timeupdate", ({ target }) => draw(target), true);

  document.addEventListener("click", ({ target, clientX }) => {
    if (!target.matches?.(".texturelab-timeline")) return;
    const audio = trackOf(target).querySelector("audio");
    if (!audio?.duration) return;
    const box = target.getBoundingClientRect();
    audio.currentTime = (audio.duration * (clientX - box.left)) / box.width;
    draw(audio);
  }, true);
})();
