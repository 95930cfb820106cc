// Writes the results into the form: what is asked for, what is wrong, and how much of each limit is used.
import {badge, byId, el, reconcile} from "./dom.js";
import {draft, get, parsed} from "./draft.js";
import {showInherited} from "./fields.js";
import {slot} from "./fixes.js";
import {TYPICAL, fieldOf, inWords, listNamed} from "./model.js";
import {boxAt, controlOf, nearestBox, openedId, reveal} from "./navigation.js";
import {byName, factsOf, idsOf, inherited, located, typicalOf} from "./outline.js";
import {finding} from "./results.js";
import {total} from "./tabs.js";
import {showDrawings} from "./worked.js";

const all = selector => [...byId("form").querySelectorAll(selector)];

function markInherited() {
  for (const box of all(".field[data-path]:not(.part)")) {
    const path = parsed(box.dataset.path);
    showInherited(box, path);
    if (inherited(path) != null) reveal(box);
  }
  for (const line of all("tr.given")) {
    const facts = factsOf(draft.tab, line.dataset.id);
    for (const each of line.querySelectorAll("[data-fact]")) each.textContent = inWords(facts?.[each.dataset.fact], fieldOf([draft.tab, each.dataset.fact]));
  }
  byId("form").querySelector("#typical > .summary")?.replaceChildren(inWords(typicalOf(draft.tab), listNamed(draft.tab)));
}

function markAsked(places) {
  for (const {path, file} of places) {
    const box = boxAt(located(path, file));
    box?.classList.add("wanted");
    reveal(box);
    // What is asked of one element may be answered for them all.
    if (draft.open === TYPICAL && path.startsWith(`${draft.tab}[`)) reveal(boxAt([TYPICAL, draft.tab, ...(byName(path, file)?.rest ?? parsed(path).slice(2))]));
  }
}

// A made or included element that has no entry has a row, but no boxes.
function givenRow({path, file}) {
  const named = byName(path, file);
  return named?.kind === draft.tab ? byId("form").querySelector(`tr.given[data-id="${CSS.escape(named.id)}"]`) : null;
}

function gauge({percent, needs, over, title}) {
  const meter = percent != null && el("span", {class: "meter"}, el("span", {style: `width: ${Math.min(percent, 100)}%`}));
  return el("span", {class: `gauge${over ? " over" : ""}`, title}, !needs && meter, needs ? `needs ${needs}` : `${percent}% used`);
}

function note(it) {
  if (it.gauge) return gauge(it.gauge);
  return it.error ? el("small", {class: "error", id: it.id}, it.error) : slot("fixes", it.keys);
}

// The notes for each box. One about a box that is not on show goes to its row.
function notesByBox({gauges = [], problems = [], failures = []}) {
  const notes = new Map(), add = (box, it) => box && notes.set(box, [...notes.get(box) ?? [], it]);
  for (const it of gauges) {
    const path = located(it.path, it.file), box = boxAt(path);
    const row = givenRow(it) ?? (typeof path?.[1] === "number" ? boxAt(path.slice(0, 2)) : null);
    const target = box ?? row, earlier = notes.get(target)?.[0].gauge;
    if (earlier && !it.over && (earlier.over || earlier.needs || !it.needs)) continue;
    notes.delete(target);
    add(target, {gauge: it});
  }
  problems.forEach(({path, file, text, stray}, number) => {
    const own = located(path.replace(/^include\[\d+\]$/, "include"), file), box = stray ? null : nearestBox(own) ?? givenRow({path, file});
    // The list of included files says for itself which are lacking.
    if (!box || box.querySelector(".lacking")) return;
    reveal(box);
    add(box, box.matches("tr") ? {error: "Has an entry to correct"} : {error: text, id: `error-${number}`});
    if (!box.matches("tr")) Object.entries({"aria-invalid": true, "aria-describedby": `error-${number}`}).forEach(pair => controlOf(box)?.setAttribute(...pair));
  });
  const boxOf = ({places: [first]}) => first && boxAt(located(first.path, first.file));
  for (const [box, its] of Map.groupBy(failures, boxOf)) {
    if (box?.closest(".brief")) add(box.closest(".part"), {keys: its.map(each => each.key)});
  }
  return notes;
}

function markNotes(results) {
  const notes = notesByBox(results);
  for (const box of new Set([...all(".noted"), ...notes.keys()])) {
    const holder = box.querySelector(":scope > .notes, :scope > .actions > .notes") ?? box;
    const said = holder.querySelector(":scope > .said") ?? holder.insertBefore(el("div", {class: "said"}), holder === box ? null : holder.firstChild);
    box.classList.toggle("noted", notes.has(box));
    reconcile(said, notes.get(box) ?? [], note);
  }
}

function markRows({states = [], failures = [], drawings}) {
  const worst = new Map(states), rows = idsOf(draft.tab).length, things = total(draft.tab);
  for (const line of all("tr[data-path], tr.given")) {
    const state = worst.get(line.dataset.id ?? String(get(parsed(line.dataset.path))?.id));
    reconcile(line.querySelector(".state"), state ? [state] : [], badge);
  }
  byId("form").querySelector("h2 .count").textContent = things > rows ? `${things}, in ${rows} ${rows > 1 ? "rows" : "row"}` : things;
  if (byId("own-failures")) reconcile(byId("own-failures"), failures.filter(each => each.element === openedId()), finding);
  showDrawings(drawings);
}

export function mark(results) {
  for (const each of all("[aria-invalid]")) ["aria-invalid", "aria-describedby"].forEach(name => each.removeAttribute(name));
  for (const each of all(".wanted")) each.classList.remove("wanted");
  markInherited();
  markAsked([results.missing, results.checklist, results.doubts].flatMap(list => list ?? []).flatMap(each => each.places));
  markNotes(results);
  if (listNamed(draft.tab)) markRows(results);
}
