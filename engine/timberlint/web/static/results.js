// The verdict, the findings, the to-do list, the schedules and the drawings.
import {badge, byId, el} from "./dom.js";
import {changed, get, parsed, set, written} from "./draft.js";
import {entryFor, goTo} from "./form.js";
import {placeOfProblem} from "./outline.js";
import {DRAFT} from "./server.js";

const opened = {"To correct": true, Failures: true, "To do": true, "To review": true};

// Its items are made only once it is open, since there may be hundreds.
function part(title, items, make) {
  if (!items.length) return "";
  const box = el("details", {open: Boolean(opened[title])}, el("summary", {}, `${title} (${items.length})`));
  const fill = () => box.open && box.children.length === 1 && box.append(...items.map(make));
  box.addEventListener("toggle", () => { opened[title] = box.open; fill(); });
  fill();
  return box;
}

const entry = ({path, file}, heading, text, ...more) => el("div", {class: "finding", "data-leads-to": path},
  el("button", {onclick: () => goTo(path, file)}, heading, el("br"), text), more);

const formula = runs => runs.map(([text, level]) => (level ? el(level, {}, text) : text));

function finding(it) {
  const lines = [...it.remedies.map(text => el("p", {}, `Or: ${text}`)), ...it.working.map(line => el("p", {}, formula(line.text)))];
  const working = lines.length > 0 && el("details", {}, el("summary", {}, "Working"), lines);
  return entry(it, el("span", {}, badge(it.badge), " ", el("b", {}, `${it.section} ${it.subject}`)), it.message, working);
}

function drawing(it) {
  const picture = new DOMParser().parseFromString(it.svg, "image/svg+xml").documentElement;
  const key = it.key.map(row => el("div", {}, `${row.number} `, badge(row.badge), " ", el("b", {}, row.name), `: ${row.text}`));
  const notes = it.notes.map(([label, text]) => el("small", {}, el("b", {}, label), ` ${text} `));
  return el("figure", {class: it.kind}, el("figcaption", {}, el("b", {}, `${it.label} ${it.elements.join(", ")}`), " ", el("small", {}, it.caption)), picture, notes, key);
}

function announce(kind, heading, text) {
  byId("verdict").className = kind;
  byId("verdict").replaceChildren(el("strong", {}, heading), el("p", {}, text));
}

// The reason is typed in the form, since this list is drawn again at every key.
function confirm({element, doubt: {list, field}}) {
  const reason = [...(list === "building" ? [] : [list, entryFor(list, element)]), "confirmed", field];
  set(reason, get(reason) ?? null);
  goTo(written(reason));
}

function question(it) {
  const answer = Boolean(it.doubt) && el("button", {class: "answer", onclick: () => confirm(it)}, "It is right: say why");
  return entry(it, el("b", {}, it.element !== "building" ? it.element : it.path.startsWith("house") ? "House" : "Project"), it.text, answer);
}

function schedule(it) {
  const style = (cell, number) => ({class: `${it.columns[number].style}${cell.fails ? " over" : ""}`});
  const head = el("tr", {}, el("th", {scope: "col"}, it.heading),
    it.columns.map(each => el("th", {scope: "col", class: each.style}, each.heading)), it.has_status && el("th", {scope: "col"}, "Status"));
  const line = row => el("tr", {}, el("td", {}, row.element),
    row.cells.map((cell, number) => el("td", style(cell, number), cell.text, cell.aside && el("small", {}, ` ${cell.aside}`))),
    it.has_status && el("td", {}, badge(row.badge)));
  const total = each => el("tr", {}, el("th", {scope: "row", colspan: it.columns.length, class: "figure"}, each.heading), el("td", {class: "figure"}, each.text));
  return el("section", {}, el("h3", {}, it.title), it.note && el("p", {class: "faint"}, it.note),
    el("div", {class: "wide"}, el("table", {}, head, it.rows.map(line), it.totals.map(total))));
}

// What goes beneath the form.
export function showBeneath({schedules = [], drawings = []}) {
  byId("schedules").replaceChildren(...schedules.map(schedule));
  byId("drawings").replaceChildren(...drawings.map(drawing));
}

export function showResults(results) {
  const having = (...kinds) => results.findings.filter(each => kinds.includes(each.badge.kind));
  announce(results.verdict, results.verdict.toUpperCase(), results.summary);
  byId("findings").replaceChildren(
    part("Design basis", results.basis, ([title, text]) => el("p", {}, el("b", {}, `${title}: `), text)),
    part("Failures", having("fail"), finding),
    part("To do", results.questions, question),
    part("To review", having("needs_info", "review", "waived"), finding),
    part("Passed or exempt", having("pass", "declared", "exempt"), finding),
    ...results.cautions.map(text => el("p", {}, el("small", {}, text))),
  );
}

// The form has no box for a key that is not a field, so it is removed from here.
function problem(it) {
  const {field, message, element, file, line, cell} = it;
  const elsewhere = file && file !== DRAFT && [file, line && `line ${line}`, cell].filter(Boolean).join(", ");
  // Such a key may itself hold dots and brackets.
  const readings = [...field.matchAll(/^|\./g)].map(({0: dot, index}) => [...parsed(field.slice(0, index)), field.slice(index + dot.length)]);
  const path = readings.find(each => get(each) !== undefined), remove = () => { set(path, undefined); changed(true); };
  const isStray = !elsewhere && message.includes("is not a field") && Boolean(path);
  return entry(placeOfProblem(it), el("b", {}, [elsewhere, element, field].filter(Boolean).join(": ")), message, isStray && el("button", {onclick: remove}, `Remove it, with its value ${JSON.stringify(get(path))}`));
}

// Earlier findings are taken down, so that a stale pass is never on show.
export function showUnchecked(error) {
  announce("", "NOT CHECKED", error.problems ? "Correct what is listed. Nothing that you typed is lost." : error.message);
  byId("findings").replaceChildren(part("To correct", error.problems ?? [], problem));
}

export function showWaiting() {
  announce("", "CHECKING", "Waiting for the server.");
  byId("findings").replaceChildren();
}
