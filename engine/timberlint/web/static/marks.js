// Writes the results into the form: what is asked for, what is wrong, and how much of each limit is used.
import {badge, byId, el, reconcile} from "./dom.js";
import {changed, draft, get, parsed, set, written} from "./draft.js";
import {showInherited} from "./fields.js";
import {slot} from "./fixes.js";
import {TYPICAL, exampleOf, fieldOf, inWords, listNamed} from "./model.js";
import {boxAt, controlOf, goTo, nearestBox, openedId, reveal} from "./navigation.js";
import {byName, factsOf, idsOf, inherited, located, typicalOf} from "./outline.js";
import {failedInBrief} from "./results.js";
import {total} from "./tabs.js";
import {showDrawings} from "./worked.js";

const LENGTHS = {us: ["ft", "in"], si: ["m", "mm"]};
const all = selector => [...byId("form").querySelectorAll(selector)];

function markInherited() {
  for (const box of all(".field[data-path]:not(.part)")) {
    const path = parsed(box.dataset.path);
    showInherited(box, path);
    if (inherited(path) != null) reveal(box);
  }
  for (const line of all("tr.given")) {
    const facts = factsOf(draft.tab, line.dataset.id);
    for (const each of line.querySelectorAll("[data-fact]")) each.firstChild.textContent = inWords(facts?.[each.dataset.fact], fieldOf([draft.tab, each.dataset.fact]));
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
  // A check can fail against a limit that is known only as a bound, and so has no share.
  const words = needs ? `needs ${needs}` : percent == null ? "not met" : `${percent}% used`;
  return el("span", {class: `gauge${needs ? " needs" : ""}${over ? " over" : ""}`, title}, !needs && meter, words);
}

// A bare number is the commonest slip. It is offered each unit that it may be in, and never given one unasked.
function unitsFor(path) {
  const unit = exampleOf(fieldOf(path))?.match(/^[\d\s./]+ ([a-z][^\s,]*)/i)?.[1];
  if (!unit || !/^\d[\d\s./]*$/.test(get(path))) return [];
  return LENGTHS[draft.units].includes(unit) ? LENGTHS[draft.units] : [unit];
}

function completions({path, figures}) {
  const use = figure => { set(path, figure); changed(true); };
  return el("div", {class: "completions"}, figures.map(figure => el("button", {onclick: () => use(figure)}, figure)));
}

// Without it, the house's form would show a log or a load that the verdict is not about.
const override = ({element, by, value}) => el("small", {class: "override"},
  el("button", {class: "plain", onclick: () => goTo(written(by))}, element), ` has its own ${fieldOf(by)?.label.toLowerCase() ?? "entry"}: ${value}`);

function note(it) {
  if (it.by) return override(it);
  if (it.gauge) return gauge(it.gauge);
  if (it.figures) return completions(it);
  return it.error ? el("small", {class: "error", id: it.id}, it.error) : slot("fixes", it.keys);
}

// A gauge goes under its box or, in such a row, under its figure. The gauge of a whole element goes under its status.
function placeOfGauge(it) {
  const row = givenRow(it), [field, ...deeper] = byName(it.path, it.file)?.rest ?? [];
  if (!row) return boxAt(located(it.path, it.file));
  return field ? !deeper.length && row.querySelector(`[data-fact="${field}"]`) : row;
}

function notesByBox({gauges = [], problems = [], failures = [], outline}) {
  const notes = new Map(), add = (box, it) => box && notes.set(box, [...notes.get(box) ?? [], it]);
  const placed = gauges.map(it => [placeOfGauge(it), it]).filter(([box]) => box);
  const isRepeated = (row, {percent}) => placed.some(([box, it]) => box !== row && row.contains(box) && !it.needs && it.percent === percent);
  for (const [box, it] of placed) if (!isRepeated(box, it)) add(box, {gauge: it});
  for (const it of outline?.overrides ?? []) {
    const box = nearestBox(parsed(it.path));
    reveal(box);
    add(box, {...it, value: inWords(get(it.by), fieldOf(it.by))});
  }
  problems.forEach(({path, file, text, stray}, number) => {
    const own = located(path.replace(/^include\[\d+\]$/, "include"), file), box = stray ? null : nearestBox(own) ?? givenRow({path, file});
    // The list of included files says for itself which are lacking.
    if (!box || box.querySelector(".lacking")) return;
    reveal(box);
    if (box.matches("tr")) return add(box, {error: "An entry under Details needs correcting."});
    add(box, {error: text, id: `error-${number}`});
    controlOf(box)?.setAttribute("aria-invalid", "true");
    controlOf(box)?.setAttribute("aria-describedby", `error-${number}`);
    const figures = text.includes("needs a unit") ? unitsFor(own).map(unit => `${String(get(own)).trim()} ${unit}`) : [];
    if (figures.length) add(box, {path: own, figures});
  });
  // A part of the house offers the fixes for its own failures.
  const partOf = ({places: [first]}) => first && boxAt(located(first.path, first.file))?.closest(".part");
  for (const [part, its] of Map.groupBy(failures, partOf)) add(part, {keys: its.map(each => each.key)});
  return notes;
}

function markNotes(results) {
  const notes = notesByBox(results);
  for (const box of new Set([...all(".noted"), ...notes.keys()])) {
    const holder = box.querySelector(":scope > .notes, :scope > .actions > .notes") ?? box.appendChild(el("div", {class: "notes"}));
    const said = holder.querySelector(":scope > .said") ?? holder.insertBefore(el("div", {class: "said"}), holder.firstChild);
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
  const own = failures.filter(each => each.element === openedId());
  if (byId("own-failures")) reconcile(byId("own-failures"), own.length ? [own] : [], failedInBrief);
  showDrawings(drawings);
}

export function mark(results) {
  for (const each of all("[aria-invalid]")) ["aria-invalid", "aria-describedby"].forEach(name => each.removeAttribute(name));
  for (const each of all(".wanted")) each.classList.remove("wanted");
  markInherited();
  markAsked([results.missing, results.checklist, results.doubts].flatMap(list => list ?? []).flatMap(each => each.places));
  markNotes(results);
  for (const each of all("[data-adds]")) each.hidden = !boxAt(parsed(each.dataset.adds)).matches(".optional");
  if (listNamed(draft.tab)) markRows(results);
}
