// One trial on screen: its players, and the form for its answer.

const LETTERS = "ABCDEFGHIJKL";

function make(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

// A form fills in the draft, and calls `changed`. It returns its `nodes`, the `size` of a whole
// answer, and what to do on a `digit`, on playing a letter (`select`) and on an arrow (`move`).

function ratingForm(players, draft, changed) {
  let current = 0;
  const rows = players.map(({ button }, i) => {
    const slider = make("input", { type: "range", min: 1, max: 7, step: 0.1, value: draft[i] ?? 4 });
    slider.setAttribute("aria-label", `Realism of ${LETTERS[i]}`);
    const output = make("span", {});
    const draw = () => {
      slider.classList.toggle("unrated", draft[i] == null);
      output.textContent = draft[i]?.toFixed(1) ?? "–";
    };
    const rate = (value) => {
      slider.value = draft[i] = Math.round(10 * value) / 10;
      draw();
      changed();
    };
    slider.oninput = slider.onclick = () => rate(slider.valueAsNumber); // a click at 4 is no input
    slider.onfocus = button.onfocus = () => (current = i);
    draw();
    return { slider, rate, node: make("div", { className: "row" }, button, slider, output) };
  });
  const select = (i) => rows[i]?.slider.focus();
  const ticks = [..."1234567"].map((tick) => make("span", {}, tick));
  const scale = make("div", { className: "row" }, make("div", { className: "scale" }, ...ticks));
  return {
    nodes: [scale, ...rows.map((row) => row.node)],
    size: rows.length,
    select,
    move: (step) => select(current + step),
    digit(value) {
      if (value > ticks.length) return;
      select(current);
      rows[current].rate(value);
    },
  };
}

function optionForm(labels, draft, changed) {
  const radios = labels.map((_, i) =>
    make("input", {
      type: "radio",
      name: "answer",
      checked: draft[0] === i,
      onchange() {
        draft[0] = i;
        changed();
      },
    }),
  );
  return {
    nodes: radios.map((radio, i) =>
      make("label", { className: "option" }, radio, `${i + 1}. ${labels[i]}`),
    ),
    size: 1,
    digit(value) {
      radios[value - 1]?.focus();
      radios[value - 1]?.click();
    },
  };
}

const designs = {
  rating: {
    task: "In each trial you hear a reference and then some other sounds, and rate how realistic each is.",
    question:
      "How realistic is each sound, as another example of the reference? " +
      "1 is highly unrealistic, 4 acceptable and 7 highly realistic.",
    keys: "R the reference · A, B… play one · 1 to 7 rate it · ← → by tenths · ↑ ↓ another row",
    form: (trial, players, draft, changed) => ratingForm(players, draft, changed),
  },
  choice: {
    task: "In each trial you hear a reference and then two other sounds, and pick the more realistic.",
    question: "Which is the more realistic example of the reference? If you cannot tell, guess.",
    keys: "R the reference · A, B play one · 1, 2 choose",
    form: (trial, players, draft, changed) => optionForm(["Sound A", "Sound B"], draft, changed),
  },
  identification: {
    task: "In each trial you hear a sound, and pick its name out of five.",
    question: "What is this the sound of? If you cannot tell, guess.",
    keys: "1 to 5 choose",
    form: (trial, players, draft, changed) => optionForm(trial.names, draft, changed),
  },
  trials: {
    task: "In each trial you listen, and then answer a question. If you cannot tell, guess.",
    keys: "1, 2… choose",
    form: (trial, players, draft, changed) => optionForm(trial.names, draft, changed),
  },
};

/** Draws a trial. It returns how to `playAll`, to take a `key`, and to `finish`. */
function showTrial(trial, progress) {
  const design = designs[trial.question ? "trials" : plan.design];
  const hasReference = trial.reference !== undefined;
  const isSequence = trial.question !== undefined; // which is heard whole, or not at all
  const timing = (progress.timing ??= { replays: 0 });
  onset = null;
  const replay = (items) => {
    if (onset !== null || progress.heard.length > 0) timing.replays++;
    keep(progress);
    play(items);
  };
  const player = (key, label, clip) => {
    const button = isSequence
      ? make("span", { className: "lamp" }, label)
      : make("button", { onclick: () => replay([item]) }, label);
    const heard = () => {
      if (!progress.heard.includes(key)) progress.heard.push(key);
      changed();
    };
    const item = { key, label, clip, button, heard };
    return item;
  };
  const judged = trial.shown.map(({ clip }, i) =>
    isSequence
      ? player(`sound ${i + 1}`, `Sound ${i + 1}`, clip)
      : player(LETTERS[i], hasReference ? `Play ${LETTERS[i]}` : "Play", clip),
  );
  const all = hasReference ? [player("R", "Reference", trial.reference), ...judged] : judged;
  const playAll = () => replay(all);

  function lacks() {
    const unheard = all.map(({ key }) => key).filter((key) => !progress.heard.includes(key));
    if (unheard.length > 0) {
      const names = unheard.map((key) => (key === "R" ? "the reference" : key)).join(", ");
      return `Still to hear to the end: ${all.length > 1 ? names : "the sound"}.`;
    }
    if (progress.draft.filter((value) => value != null).length === form.size) return "";
    return form.size > 1 ? "Rate every sound." : "Choose an answer.";
  }

  function draw() {
    all.forEach(({ key, button }) => button.classList.toggle("heard", progress.heard.includes(key)));
    element("status").textContent = progress.told ? feedback() : lacks();
    if (progress.told) element("answers").querySelectorAll("input").forEach((one) => (one.disabled = true));
    element("next").setAttribute("aria-disabled", lacks() !== "");
  }

  function feedback() {
    const { right } = trial.question;
    return trial.names[progress.draft[0]] === right ? "Right." : `No: the right answer is “${right}”.`;
  }

  /** Returns whether the trial is over. A practice trial first tells the right answer. */
  function finish() {
    if (lacks()) return false;
    if (trial.question?.role !== "PRACTICE" || progress.told) return true;
    progress.told = true;
    changed();
    element("position").focus();
    return false;
  }

  function answered() {
    timing.seconds = onset === null ? undefined : Math.max(0, Math.round(performance.now() - onset)) / 1000;
    changed();
  }

  function changed() {
    keep(progress);
    draw();
  }

  /** Returns whether the key meant something. */
  function key(name) {
    const item = all.find(({ key }) => key === name.toUpperCase());
    if (item) {
      form.select?.(judged.indexOf(item));
      replay([item]);
    } else if (name.toUpperCase() === "P") playAll();
    else if (/^[1-9]$/.test(name)) form.digit(Number(name));
    else if (form.move && /^Arrow(Up|Down)$/.test(name)) form.move(name === "ArrowUp" ? -1 : 1);
    else return false;
    return true;
  }

  element("players").replaceChildren(
    ...(hasReference || isSequence ? [make("button", { onclick: playAll }, "Play all")] : []),
    ...all.map(({ button }) => button),
  );
  element("question").textContent = trial.question?.text ?? design.question;
  element("keys").textContent = `Keys: P play · ${design.keys} · Esc stop · Enter next`;
  const form = design.form(trial, judged, progress.draft, answered); // which may take buttons over
  element("answers").replaceChildren(...form.nodes);
  draw();
  return { playAll, key, finish };
}
