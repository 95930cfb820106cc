// The tabs, schedules and forms. They are drawn when their layout changes, and only marked as results arrive.
import {badge, byId, el} from "./dom.js";
import {changed, draft, get, isNone, listAt, parsed, set, written} from "./draft.js";
import {cell, fields} from "./fields.js";
import {freeName, nameCell} from "./naming.js";

let model;
export const useModel = loaded => { model = loaded; };

const chosenStandards = () => model.imposed ?? [draft.building.standards ?? model.standards.filter(each => each.default).map(each => each.id)]
  .flat().map(id => String(id).toLowerCase());
const singular = list => list.label.toLowerCase().replace(/s$/, "");

export function draw() {
  const chosen = chosenStandards();
  const applies = list => list.is_declared || list.name === draft.tab || get([list.name]) != null || list.standards.some(id => chosen.includes(id));
  const tabs = [{name: "building", label: "Project"}, ...model.lists.filter(applies)];
  byId("tabs").replaceChildren(...tabs.map(({name, label}) => el("button",
    {"aria-current": name === draft.tab && "page", onclick: () => show(name, null)},
    el("span", {}, label), el("span", {}, listAt([name]).length || (isNone(get([name])) ? "0" : "")))));
  const list = model.lists.find(each => each.name === draft.tab);
  const focused = document.activeElement.closest("[data-path]")?.dataset.path;
  // An open element's drawing stays next to the form, however long the schedules are.
  const beneath = draft.open == null ? ["schedules", "drawings"] : ["drawings", "schedules"];
  byId("form").replaceChildren(...(list ? schedule(list) : project()), el("div", {id: "beneath"}, beneath.map(id => el("div", {id}))));
  const field = focused && fieldAt(focused);
  (field?.matches("tr") ? field.querySelector(".actions button") : controlOf(field))?.focus();
}

function show(tab, open) {
  Object.assign(draft, {tab, open});
  changed(true);
}

function panel(list, path) {
  const box = el("div", {class: "details"}, fields(list, path));
  const toggle = el("input", {type: "checkbox", onchange: () => box.classList.toggle("everything")});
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
  box.querySelectorAll("[data-path^=project]").forEach(each => each.classList.remove("optional"));
  return [el("h2", {}, "Project"), box, el("fieldset", {class: "field", "data-path": "standards"}, el("legend", {}, "Standards"), standards)];
}

function schedule(list) {
  const elements = listAt([list.name]);
  const columns = list.columns.map(name => list.fields.find(field => field.name === name));
  const none = el("input", {type: "checkbox", checked: isNone(get([list.name])),
    onchange: () => { set([list.name], none.checked ? "none" : undefined); changed(true); }});
  const head = el("tr", {}, columns.map(field => el("th", {scope: "col"}, field.label)), el("td", {class: "actions"}));
  const rows = elements.flatMap((_, number) => row(list, columns, number));
  return [
    el("h2", {}, list.label), el("p", {class: "faint"}, list.help),
    el("div", {class: "wide", hidden: !elements.length}, el("table", {}, head, rows)),
    el("div", {class: "toolbar field", "data-path": list.name},
      el("button", {class: "primary", onclick: () => add(list)}, `Add ${singular(list)}`),
      !elements.length && el("label", {}, none, " There are none")),
  ];
}

function row(list, columns, number) {
  const path = [list.name, number], open = draft.open === number;
  const remove = () => {
    get([list.name]).splice(number, 1);
    if (!get([list.name]).length) set([list.name], undefined);
    show(list.name, null);
  };
  const cellOf = field => (field.name === "id" ? nameCell(model.lists, field, [...path, "id"]) : cell(field, [...path, field.name]));
  const line = el("tr", {"data-path": written(path)}, columns.map(field => el("td", {}, cellOf(field))),
    el("td", {class: "actions"},
      el("button", {class: "plain", "aria-expanded": String(open), onclick: () => show(list.name, open ? null : number)}, open ? "Close" : "Details"),
      el("span", {class: "state"})));
  if (!open) return [line];
  const box = panel(list.fields.filter(field => !columns.includes(field)), path);
  box.lastChild.after(el("button", {onclick: () => add(list, get(path))}, "Make a copy"), " ", el("button", {onclick: remove}, `Remove this ${singular(list)}`));
  return [line, el("tr", {}, el("td", {colspan: columns.length + 1}, box))];
}

function add(list, original) {
  const element = {...structuredClone(original), id: freeName(model.lists, singular(list))};
  delete element.ifc_guid;
  for (const field of original ? [] : list.fields.filter(each => each.type === "reference" && !each.none)) {
    const candidates = field.kinds.flatMap(kind => listAt([kind]));
    if (candidates.length === 1) element[field.name] = candidates[0].id;
  }
  set([list.name], [...listAt([list.name]), element]);
  goTo(written([list.name, listAt([list.name]).length - 1, "id"]));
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

export function goTo(text) {
  const [first, number] = parsed(text);
  const isList = model.lists.some(list => list.name === first);
  show(isList ? first : "building", isList ? number ?? null : null);
  const field = fieldAt(text);
  reveal(field);
  field?.scrollIntoView({block: "center"});
  controlOf(field)?.focus({preventScroll: true});
}

export const focusedId = () => String(get([draft.tab, draft.open, "id"]) ?? "");

// Shows the facts that the rules ask for, each element's worst status, and any faulty entry.
export function mark({questions = [], findings = [], problems = [], states = []}) {
  const form = byId("form");
  form.querySelectorAll(".error").forEach(each => each.remove());
  form.querySelectorAll("[aria-invalid]").forEach(each => each.removeAttribute("aria-invalid"));
  form.querySelectorAll(".wanted").forEach(each => each.classList.remove("wanted"));
  const exact = text => [fieldAt(text)].find(field => field?.dataset.path === text);
  for (const field of questions.map(each => exact(each.path)).filter(Boolean)) field.classList.add("wanted");
  const asked = [...questions.map(each => each.path), ...findings.flatMap(each => each.missing)];
  asked.map(exact).forEach(reveal);
  for (const {field: text, message} of problems) {
    const field = exact(text);
    reveal(field);
    controlOf(field)?.setAttribute("aria-invalid", "true");
    field?.append(el("small", {class: "error"}, message));
  }
  const worst = new Map(states);
  for (const line of form.querySelectorAll("tr[data-path]")) {
    const state = worst.get(String(get(parsed(line.dataset.path))?.id));
    line.querySelector(".state").replaceChildren(state ? badge(state) : "");
  }
}
