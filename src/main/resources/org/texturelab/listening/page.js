// The course of a test: the welcome, the trials, and the saved file.

let progress = null;
let screen = null;

/** Only after the listener has acted may the page take the focus, play or download. */
function show(acted) {
  stop();
  screen = null;
  const finished = progress?.answers.length === plan.trials.length;
  const section = !progress ? "welcome" : finished ? "end" : "trial";
  for (const id of ["welcome", "trial", "end"]) element(id).hidden = id !== section;
  if (section === "trial") {
    const index = progress.answers.length;
    element("position").textContent =
      `Trial ${index + 1} of ${plan.trials.length}, for ${progress.listener}`;
    element("partial").hidden = index === 0;
    screen = showTrial(trialsFor(progress.listener)[index], progress);
    if (acted) screen.playAll();
  } else if (section === "end") {
    element("file").textContent = fileName();
    if (acted) save();
  }
  if (acted || !window.frameElement) {
    element({ welcome: "listener", trial: "position", end: "thanks" }[section]).focus();
  }
}

function fileName() {
  const listener = progress.listener.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
  const part = progress.answers.length < plan.trials.length ? "-unfinished" : "";
  return `answers-${testId}-${listener}${part}.csv`;
}

function save() {
  const file = new Blob([csv(progress)], { type: "text/csv;charset=utf-8" });
  make("a", { href: URL.createObjectURL(file), download: fileName() }).click();
}

function next() {
  if (screen.lacks()) return;
  progress = { ...progress, answers: [...progress.answers, progress.draft], draft: [], heard: [] };
  keep(progress);
  show(true);
}

function switchTo(listener, acted) {
  remember("current", listener);
  progress = listener === null ? null : progressOf(listener);
  element("listener").value = "";
  show(acted);
}

element("task").textContent = `${design.task} Trials: ${plan.trials.length}.`;
element("question").textContent = design.question;
element("keys").textContent = `Keys: P play · ${design.keys} · Esc stop · Enter next`;
element("next").onclick = next;
element("save").onclick = element("partial").onclick = save;
element("welcome").onsubmit = (event) => {
  event.preventDefault();
  switchTo(element("listener").value.trim().normalize(), true);
};
for (const button of document.querySelectorAll(".leave")) {
  button.onclick = () => switchTo(null, true);
}

document.addEventListener("keydown", (event) => {
  if (!screen || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "Escape") stop();
  else if (event.key === "Enter" && event.target.tagName !== "BUTTON") next();
  else if (!screen.key(event.key)) return;
  event.preventDefault();
});

if (window.frameElement) {
  const main = document.querySelector("main");
  new ResizeObserver(() => (frameElement.style.height = `${main.offsetHeight + 4}px`)).observe(main);
}

switchTo(recall("current"), false);
