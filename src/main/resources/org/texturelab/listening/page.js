// The course of a test: the welcome, the trials, and the saved file.

const trialCount = trialsFor({ listener: "", answers: [] }).length;
const address = new URLSearchParams(location.search);
const invited = (address.get("listener") ?? address.get("PROLIFIC_PID"))?.trim().normalize() || null;
let progress = null;
let screen = null;

/** Only after the listener has acted may the page take the focus, play or download. */
function show(acted) {
  stop();
  screen = null;
  const finished = progress?.answers.length === trialCount;
  const section = !progress ? "welcome" : finished ? "end" : "trial";
  for (const id of ["welcome", "trial", "end"]) element(id).hidden = id !== section;
  element("copy").hidden = element("taken").hidden = true;
  if (section === "trial") {
    const index = progress.answers.length;
    const trial = trialsFor(progress)[index];
    const part = { PRACTICE: " (practice)", HEADPHONES: " (headphone check)" }[trial.question?.role];
    element("position").textContent =
      `Trial ${index + 1} of ${trialCount}${part ?? ""}, for ${progress.listener}`;
    element("partial").hidden = index === 0;
    screen = showTrial(trial, progress);
    if (acted) screen.playAll();
  } else if (section === "end") {
    element("file").textContent = fileName();
    showAnswers();
    if (acted) save();
  }
  if (acted || !window.frameElement) {
    element({ welcome: "listener", trial: "position", end: "thanks" }[section]).focus();
  }
}

function fileName() {
  const listener = progress.listener.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
  const part = progress.answers.length < trialCount ? "-unfinished" : "";
  return `answers-${testId}-${listener}${part}.csv`;
}

/** Some viewers block downloads without a word, so the answers can be copied too. */
function showAnswers() {
  element("copy").hidden = false;
  element("csv").value = sheet(testId, plan, trialsFor(progress), progress);
}

function save() {
  showAnswers();
  const file = new Blob([element("csv").value], { type: "text/csv;charset=utf-8" });
  make("a", { href: URL.createObjectURL(file), download: fileName() }).click();
}

function next() {
  if (!screen.finish()) return;
  const { listener, answers, draft, timing } = progress;
  const timings = [...(progress.timings ?? answers.map(() => ({}))), timing];
  progress = { listener, answers: [...answers, draft], timings, draft: [], heard: [] };
  keep(progress);
  show(true);
}

function switchTo(listener, acted) {
  remember("current", listener);
  progress = listener === null ? null : progressOf(listener);
  element("listener").value = invited ?? "";
  show(acted);
}

/** A name that has answers already may be another person's, so the page asks before it goes on. */
function start(isTheirs) {
  const listener = element("listener").value.trim().normalize();
  if (!element("listener").reportValidity()) return;
  if (isTheirs || invited || progressOf(listener).answers.length === 0) switchTo(listener, true);
  else element("taken").hidden = false;
}

element("task").textContent = `${designs[plan.design].task} Trials: ${trialCount}.`;
element("code").textContent = plan.code ?? "";
element("completion").hidden = !plan.code;
element("listener").readOnly = invited !== null;
element("csv").onfocus = () => element("csv").select();
element("next").onclick = next;
element("save").onclick = element("partial").onclick = save;
// No form is used: JupyterLab's viewer blocks them.
element("start").onclick = () => start(false);
element("resume").onclick = () => start(true);
element("listener").oninput = () => (element("taken").hidden = true);
element("listener").onkeydown = (event) => {
  if (event.key !== "Enter" || event.isComposing) return;
  event.stopPropagation();
  start(false);
};
for (const button of document.querySelectorAll(".leave")) {
  button.hidden = invited !== null;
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

switchTo(invited && invited !== recall("current") ? null : recall("current"), false);
