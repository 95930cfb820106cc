// The tabs, schedules and forms. They are drawn when their layout changes, and only marked as results arrive.
import {badge, byId, el} from "./dom.js";
import {changed, draft, get, isNone, isObject, listAt, parsed, set, written} from "./draft.js";
import {cell, fields, inWords, showInherited} from "./fields.js";
import {logSystem} from "./includes.js";
import {freeName, nameCell} from "./naming.js";
import {byName, factsOf, given, idsOf, inherited, located, placeOfProblem, positionOf, soughtFiles, sourceOf, typicalOf} from "./outline.js";

const TYPICAL = "typical";
let model, drawnWith, showsEverything = false;
export const useModel = loaded => { model = loaded; };

const chosenStandards = () => model.imposed ?? [draft.building.standards ?? model.standards.filter(each => each.default).map(each => each.id)]
  .flat().map(id => String(id).toLowerCase());
const singular = list => list.label.toLowerCase().replace(/s$/, "");

// What the open tab is built from. Typing in the house changes the made elements, but not that tab.
const outlineInUse = () => JSON.stringify([soughtFiles(), draft.tab === "house" ? given("logs") : model.lists.map(list => given(list.name))]);

function drawTabs() {
  const chosen = chosenStandards();
  const applies = list => list.is_declared || list.name === draft.tab || get([list.name]) != null || given(list.name).length > 0 || list.standards.some(id => chosen.includes(id));
  const tabs = [{name: "building", label: "Project"}, model.house, ...model.lists.filter(applies)];
  const count = name => idsOf(name).length || (isNone(get([name]) ?? inherited([name])) ? "0" : "");
  const buttons = tabs.map(({name, label}) => el("button",
    {"aria-current": name === draft.tab && "page", onclick: () => show(name, null)}, el("span", {}, label), el("span", {}, count(name))));
  const markup = each => [...each].map(button => button.outerHTML).join();
  // Replacing a button that is being pressed would lose the click.
  if (markup(buttons) !== markup(byId("tabs").children)) byId("tabs").replaceChildren(...buttons);
}

export function draw() {
  drawTabs();
  drawnWith = outlineInUse();
  const list = model.lists.find(each => each.name === draft.tab);
  const {selectionStart, selectionEnd} = document.activeElement;
  const focused = document.activeElement.closest("[data-path]")?.dataset.path;
  // An open element's drawing stays next to the form, however long the schedules are.
  const beneath = draft.open == null ? ["schedules", "drawings"] : ["drawings", "schedules"];
  const content = list ? schedule(list) : draft.tab === "house" ? house() : project();
  byId("form").replaceChildren(...content, el("div", {id: "beneath"}, beneath.map(id => el("div", {id}))));
  const field = focused && fieldAt(focused);
  const control = field?.matches("tr") ? field.querySelector(".actions button") : controlOf(field);
  if (control) reveal(field);
  control?.focus();
  if (selectionStart != null && control?.selectionStart != null) control.setSelectionRange(selectionStart, selectionEnd);
}

// Takes up what the server has told of the included files and the made elements.
export const followOutline = () => (drawnWith === outlineInUse() ? drawTabs() : draw());

// An entry that was made only to look at a made or included element goes when it is left.
function dropIdleEntry() {
  const entries = listAt([draft.tab]), entry = entries.at(-1);
  if (draft.open !== entries.length - 1 || !isObject(entry) || Object.keys(entry).length > 1 || !sourceOf(draft.tab, entry.id)) return;
  set([draft.tab], entries.length > 1 ? entries.slice(0, -1) : draft.displaced);
}

function show(tab, open) {
  if (tab !== draft.tab || open !== draft.open) {
    dropIdleEntry();
    showsEverything = false;
  }
  Object.assign(draft, {tab, open});
  changed(true);
}

function panel(list, path) {
  const box = el("div", {class: `details${showsEverything ? " everything" : ""}`}, fields(list, path));
  const toggle = el("input", {type: "checkbox", checked: showsEverything, onchange: () => { showsEverything = box.classList.toggle("everything"); }});
  box.append(el("label", {class: "toolbar"}, el("span", {}, toggle, " Also show the facts that no rule has asked for")));
  return box;
}

function project() {
  const choose = (id, on) => {
    const others = chosenStandards().filter(each => each !== id);
    set(["standards"], on ? [...others, id] : others);
    changed(true);
  };
  const unknown = chosenStandards().filter(id => !model.standards.some(each => each.id === id)).map(id => ({id, title: `${id} (not known)`}));
  const standards = [...model.standards, ...unknown].map(({id, title}) => el("label", {},
    el("input", {type: "checkbox", checked: chosenStandards().includes(id), disabled: Boolean(model.imposed),
      onchange: event => choose(id, event.target.checked)}), ` ${title}`));
  if (model.imposed) standards.push(el("small", {}, "This server's settings choose the standards."));
  const box = panel(model.building, []);
  box.querySelectorAll("[data-path^=project], [data-path='site.postal_code']").forEach(reveal);
  return [el("h2", {}, "Project"), box, el("fieldset", {class: "field", "data-path": "standards"}, el("legend", {}, "Standards"), standards)];
}

function house() {
  const remove = () => { set(["house"], undefined); changed(true); };
  return [
    el("h2", {}, model.house.label),
    el("p", {class: "faint"}, "Walls, beams and posts are made from this, with their loads. Leave it blank to list them one by one."),
    logSystem(),
    el("div", {class: "details everything field", "data-path": "house"}, fields(model.house.fields, ["house"])),
    el("button", {onclick: remove}, "Clear these facts"),
  ];
}

function schedule(list) {
  const elements = listAt([list.name]);
  const columns = list.columns.map(name => list.fields.find(field => field.name === name));
  const none = el("input", {type: "checkbox", checked: isNone(get([list.name])),
    onchange: () => { set([list.name], none.checked ? "none" : undefined); changed(true); }});
  const head = el("tr", {}, columns.map(field => el("th", {scope: "col"}, field.label)), el("td", {class: "actions"}));
  // A made or included element keeps its place when it is given an entry.
  const positions = given(list.name).map(each => positionOf(list.name, each.id));
  const rows = [
    ...given(list.name).flatMap((each, at) => (positions[at] < 0 ? givenRow(list, columns, each) : row(list, columns, positions[at]))),
    ...elements.flatMap((_, number) => (positions.includes(number) ? [] : row(list, columns, number))),
  ];
  return [
    el("h2", {}, list.label), el("p", {class: "faint"}, list.help),
    el("div", {class: "wide", hidden: !rows.length}, el("table", {}, head, rows)),
    el("div", {class: "toolbar field", "data-path": list.name},
      el("button", {class: "primary", onclick: () => add(list)}, `Add ${singular(list)}`),
      !rows.length && el("label", {}, none, " There are none")),
    typical(list),
  ];
}

function typical(list) {
  const open = draft.open === TYPICAL, path = [TYPICAL, list.name];
  const box = open && panel(list.fields.filter(field => field.name !== "id"), path);
  return el("section", {id: TYPICAL, class: "field", "data-path": written(path)},
    el("p", {}, el("button", {"aria-expanded": String(open), onclick: () => show(list.name, open ? null : TYPICAL)}, "Typical facts"),
      el("span", {class: "faint"}, ` for every ${singular(list)} that does not state its own`)),
    box || el("p", {class: "summary faint"}));
}

const actions = (open, onclick) => el("td", {class: "actions"},
  el("button", {class: "plain", "aria-expanded": String(open), onclick}, open ? "Close" : "Details"), el("span", {class: "state"}));

const givenRow = (list, columns, {id, source}) => el("tr", {class: "given", "data-id": id},
  el("td", {}, id, el("small", {}, `from ${source}`)), columns.slice(1).map(field => el("td", {"data-fact": field.name})),
  actions(false, () => show(list.name, entryFor(list.name, id))));

function row(list, columns, number) {
  const path = [list.name, number], open = draft.open === number, source = sourceOf(list.name, get([...path, "id"]));
  const remove = () => {
    get([list.name]).splice(number, 1);
    if (!get([list.name]).length) set([list.name], undefined);
    show(list.name, null);
  };
  const cellOf = field => (field.name === "id" ? nameCell(field, [...path, "id"]) : cell(field, [...path, field.name]));
  const line = el("tr", {"data-path": written(path)}, columns.map(field => el("td", {}, cellOf(field))),
    actions(open, () => show(list.name, open ? null : number)));
  if (!open) return [line];
  const box = panel(list.fields.filter(field => !columns.includes(field)), path);
  if (source) box.prepend(el("p", {class: "faint"}, `This comes from ${source}. What you enter here overrides the facts in brackets.`));
  if (source) box.append(el("button", {onclick: remove}, "Clear what is entered here"));
  else box.append(el("button", {onclick: () => add(list, get(path))}, "Make a copy"), " ", el("button", {onclick: remove}, `Remove this ${singular(list)}`));
  return [line, el("tr", {}, el("td", {colspan: columns.length + 1}, box))];
}

function append(kind, element) {
  dropIdleEntry();
  // A list that said none or TBD says so again if its only entry is dropped.
  Object.assign(draft, {open: null, displaced: listAt([kind]).length ? undefined : get([kind])});
  set([kind], [...listAt([kind]), element]);
  return listAt([kind]).length - 1;
}

// The position of the entry with an id. A made or included element is given one.
export const entryFor = (kind, id) => (positionOf(kind, id) < 0 ? append(kind, {id}) : positionOf(kind, id));

function add(list, original) {
  const element = {...structuredClone(original), id: freeName(singular(list))};
  delete element.ifc_guid;
  for (const field of original ? [] : list.fields.filter(each => each.type === "reference" && !each.none)) {
    const candidates = field.kinds.flatMap(idsOf);
    if (candidates.length === 1) element[field.name] = candidates[0];
  }
  goTo(written([list.name, append(list.name, element), "id"]));
}

// The field itself or, if the form has none, the nearest thing that would hold it.
function fieldAt(text) {
  for (let path = parsed(text); path.length; path = path.slice(0, -1)) {
    const found = byId("form").querySelector(`[data-path="${CSS.escape(written(path))}"]`);
    if (found) return found;
  }
  return null;
}

const controlOf = field => field?.querySelector("input, select, button");

function reveal(field) {
  for (let each = field; each; each = each.parentElement.closest(".optional")) each.classList.remove("optional");
}

// The tab that holds a path, and what must be open on it.
function placeOf([first, second]) {
  const isList = name => model.lists.some(list => list.name === name);
  if (isList(first)) return [first, second ?? null];
  if (first === TYPICAL && isList(second)) return [second, TYPICAL];
  return [["house", "include"].includes(first) ? "house" : "building", null];
}

// `file` is the included file that the path is in. The draft's own field overrides that one.
export function goTo(text, file) {
  const named = byName(text, file);
  const path = named ? [named.kind, entryFor(named.kind, named.id), ...named.rest] : parsed(text);
  show(...placeOf(path));
  const field = fieldAt(written(path));
  reveal(field);
  field?.scrollIntoView({block: "center"});
  (field?.id === "system" ? field.querySelector("input") : controlOf(field))?.focus({preventScroll: true});
}

export const focusedId = () => String(get([draft.tab, draft.open, "id"]) ?? "");

function markInherited(form) {
  for (const box of form.querySelectorAll(".field[data-path]")) {
    const path = parsed(box.dataset.path);
    showInherited(box, path);
    if (inherited(path) != null) reveal(box);
  }
  for (const line of form.querySelectorAll("tr.given")) {
    const facts = factsOf(draft.tab, line.dataset.id);
    for (const each of line.querySelectorAll("[data-fact]")) each.textContent = inWords(facts?.[each.dataset.fact]);
  }
  form.querySelector("#typical > .summary")?.replaceChildren(inWords(typicalOf(draft.tab)));
}

// Shows the facts that the rules ask for, each element's worst status, and any faulty entry.
export function mark({questions = [], findings = [], problems = [], states = []}) {
  const form = byId("form");
  form.querySelectorAll(".error").forEach(each => each.remove());
  form.querySelectorAll("[aria-invalid]").forEach(each => each.removeAttribute("aria-invalid"));
  form.querySelectorAll(".wanted").forEach(each => each.classList.remove("wanted"));
  markInherited(form);
  const at = path => path && form.querySelector(`[data-path="${CSS.escape(written(path))}"]`);
  for (const field of questions.map(each => at(located(each.path, each.file))).filter(Boolean)) field.classList.add("wanted");
  for (const {path, file} of [...questions, ...findings.flatMap(each => each.missing.map(path => ({path})))]) {
    reveal(at(located(path, file)));
    // What is asked of one element may be answered for them all.
    if (draft.open !== TYPICAL || !path.startsWith(`${draft.tab}[`)) continue;
    reveal(at([TYPICAL, draft.tab, ...(byName(path, file)?.rest ?? parsed(path).slice(2))]));
  }
  for (const each of problems) {
    const {path, file} = placeOfProblem(each), field = at(located(path.replace(/^include\[\d+\]$/, "include"), file));
    // The panel of included files says for itself which are lacking.
    if (field?.querySelector(".lacking")) continue;
    reveal(field);
    controlOf(field)?.setAttribute("aria-invalid", "true");
    field?.append(el("small", {class: "error"}, each.message));
  }
  const worst = new Map(states);
  for (const line of form.querySelectorAll("tr[data-path], tr.given")) {
    const state = worst.get(line.dataset.id ?? String(get(parsed(line.dataset.path))?.id));
    line.querySelector(".state").replaceChildren(state ? badge(state) : "");
  }
}
