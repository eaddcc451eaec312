"""The browser's half of `NumberRow`: it builds the fields, and decides when a number is entered.

The server writes two elements for each row: an empty slot, and the row's state as JSON. The fields
belong to the script, because viser replaces an element's content whenever it draws it again.
"""

STYLE = """
.geodf-row { display: flex; align-items: center; padding: 0 var(--mantine-spacing-xs) 0.5em }
.geodf-row > label {
  flex: none; width: 7.56em; font-size: 0.875em; font-weight: 450; letter-spacing: -0.75px;
  color: var(--mantine-color-dimmed);
}
.geodf-row > div { display: flex; flex: 1; gap: 0.5em }
.geodf-field { position: relative; flex: 1 }
.geodf-field input {
  display: block; width: 100%; height: 1.875em; padding: 0 1.4em 0 0.3em; text-align: right;
  font-size: var(--mantine-font-size-xs); color: inherit; background: none; outline: none;
  border: 1px solid var(--mantine-color-default-border); border-radius: 2px;
}
.geodf-field input:focus { border-color: var(--mantine-primary-color-filled) }
.geodf-field input[data-draft] { background: var(--mantine-color-yellow-light) }
.geodf-field span {
  position: absolute; right: 1px; width: 0.85em; height: 50%; cursor: pointer;
  border-left: 1px solid var(--mantine-color-default-border);
}
.geodf-field span::after {
  content: ""; position: absolute; inset: 0; margin: auto; width: 5px; height: 5px;
  border: solid; border-width: 1px 0 0 1px; transform: rotate(45deg) translate(1px, 1px);
}
.geodf-field .geodf-up { top: 0 }
.geodf-field .geodf-down { bottom: 0; transform: scaleY(-1) }
"""

SCRIPT = """
const tab = Math.random().toString(36).slice(2);
const rows = new Map();
let serial = 0;

function write(input, text) {
  if (input.value === text) return;
  const isSelected = input.selectionStart === 0 && input.selectionEnd === input.value.length;
  input.value = text;
  if (isSelected && document.activeElement === input) input.select();
}

// A field shows the server's number, unless it holds a draft or an entry that awaits its answer.
function refresh(row) {
  const answered = row.state.answered[tab] ?? 0;
  row.fields.forEach(({input, sent}, index) => {
    if (!input.hasAttribute("data-draft") && sent <= answered) write(input, row.state.texts[index]);
  });
}

function makeField(row, index, title) {
  const input = Object.assign(document.createElement("input"), {
    type: "text", id: `${row.id}-${index}`, title, autocomplete: "off", spellcheck: false,
  });
  const field = {input, sent: 0, element: document.createElement("div")};
  const isDraft = () => input.hasAttribute("data-draft");
  const discard = () => {
    input.removeAttribute("data-draft");
    refresh(row);
  };
  const enter = () => {
    field.sent = ++serial;
    input.removeAttribute("data-draft");
    sendText(row.id, JSON.stringify({tab, serial, index, text: input.value}));
  };
  const step = (sign) => {
    const stepped = Number(input.value) + sign * row.state.step;
    if (!input.value.trim() || !Number.isFinite(stepped)) return;
    input.value = Number(stepped.toFixed(8));
    if (!isDraft()) enter();
  };
  input.addEventListener("input", () => input.setAttribute("data-draft", ""));
  input.addEventListener("keydown", (event) => {
    event.stopPropagation();
    if (event.isComposing) return;
    if (event.key === "Enter" && isDraft()) enter();
    if (event.key === "Escape") discard();
    if (event.key === "ArrowUp" || event.key === "ArrowDown") {
      event.preventDefault();
      step(event.key === "ArrowUp" ? 1 : -1);
    }
  });
  // The focus also goes when the window loses it or the row is drawn again; neither is leaving.
  input.addEventListener("blur", (event) => queueMicrotask(() => {
    if (!isDraft() || !input.isConnected || document.activeElement === input) return;
    if (event.relatedTarget?.textContent === "Stop") discard();
    else enter();
  }));
  field.element.className = "geodf-field";
  field.element.append(input, makeArrow("geodf-up", () => step(1)));
  field.element.append(makeArrow("geodf-down", () => step(-1)));
  return field;
}

function makeArrow(className, step) {
  const arrow = Object.assign(document.createElement("span"), {className});
  let timer;
  const repeat = (delay) => {
    step();
    timer = setTimeout(() => arrow.isConnected && document.hasFocus() && repeat(100), delay);
  };
  arrow.addEventListener("mousedown", (event) => event.preventDefault());
  arrow.addEventListener("pointerdown", (event) => {
    clearTimeout(timer);
    if (event.button === 0) repeat(500);
  });
  for (const end of ["pointerup", "pointerleave", "pointercancel"]) {
    arrow.addEventListener(end, () => clearTimeout(timer));
  }
  return arrow;
}

function makeRow(id, state) {
  const row = {id, state, element: document.createElement("div")};
  const label = document.createElement("label");
  const fields = document.createElement("div");
  row.fields = state.titles.map((title, index) => makeField(row, index, title));
  label.textContent = state.label;
  label.htmlFor = row.fields[0].input.id;
  fields.append(...row.fields.map((field) => field.element));
  row.element.className = "geodf-row";
  row.element.append(label, fields);
  return row;
}

let focused = null;
document.addEventListener("focusin", (event) => focused = event.target);
document.addEventListener("focusout", (event) => queueMicrotask(() => {
  if (event.target.isConnected && document.activeElement !== focused) focused = null;
}));

function update() {
  const present = new Set();
  for (const {dataset} of document.querySelectorAll("[data-row-state]")) {
    const slot = document.querySelector(`[data-row-slot="${dataset.row}"]`);
    if (!slot) continue;
    const state = JSON.parse(dataset.rowState);
    const row = rows.get(dataset.row) ?? makeRow(dataset.row, state);
    rows.set(row.id, row);
    present.add(row.id);
    row.state = state;
    if (!slot.contains(row.element)) {
      slot.append(row.element);
      if (row.element.contains(focused)) focused.focus();
    }
    refresh(row);
  }
  for (const id of rows.keys()) if (!present.has(id)) rows.delete(id);
}

new MutationObserver(update).observe(document.body, {childList: true, subtree: true});
update();
"""
