// One list as a schedule: a row for each element, its other facts beneath it, and the typical facts.
import {el} from "./dom.js";
import {changed, draft, get, isNone, listAt, set, written} from "./draft.js";
import {cell, panel, sketchOf} from "./fields.js";
import {mountGrid, pasteButton} from "./grid.js";
import {TYPICAL} from "./model.js";
import {freeName, nameCell} from "./naming.js";
import {append, entryToShow, focusOn, show} from "./navigation.js";
import {given, idsOf, positionOf, sourceOf} from "./outline.js";
import {workedSchedules} from "./worked.js";

const FEW_WORDS = 20;

// A column of words needs more room than one of figures, and one of names, such as species, needs most.
const widthOf = ({suggestions, examples}) => Boolean(suggestions?.length && !examples) && (suggestions.length > FEW_WORDS ? "long" : "words");

export function schedule(list) {
  const columns = list.columns.map(name => list.fields.find(field => field.name === name));
  const none = el("input", {type: "checkbox", checked: isNone(get([list.name])), "data-key": "none",
    onchange: () => { set([list.name], none.checked ? "none" : undefined); changed(true); }});
  const head = el("tr", {}, columns.map(field => el("th", {scope: "col", class: widthOf(field), title: field.help}, field.label)),
    el("th", {scope: "col", class: "actions"}, "Status"));
  // A made or included element keeps its place when it is given an entry.
  const positions = given(list.name).map(each => positionOf(list.name, each.id));
  const rows = [
    ...given(list.name).flatMap((each, at) => (positions[at] < 0 ? givenRow(list, columns, each) : row(list, columns, positions[at]))),
    ...listAt([list.name]).flatMap((_, number) => (positions.includes(number) ? [] : row(list, columns, number))),
  ];
  const table = el("table", {class: "schedule", "data-list": list.name, "aria-label": list.label}, el("thead", {}, head), el("tbody", {}, rows));
  mountGrid(table, {list, columns, addRow: () => add(list)});
  return [
    el("h2", {tabindex: -1}, list.label, " ", el("span", {class: "count"})), el("p", {class: "faint"}, list.help === `${list.label}.` ? "" : list.help),
    el("div", {class: "wide rows", tabindex: !rows.length && 0}, table),
    el("div", {class: "toolbar field", "data-path": list.name},
      el("button", {class: "primary", onclick: () => add(list)}, `Add ${list.singular}`), pasteButton({list, columns}),
      !rows.length && el("label", {class: "tick"}, none, " There are none"), el("div", {class: "notes"})),
    typical(list), draft.open == null ? terms(list) : "", workedSchedules(list),
  ];
}

// The sketches of the list's terms. An open element shows each beside its box instead.
function terms(list) {
  const sketched = list.fields.filter((field, place) => field.sketch && list.fields.findIndex(each => each.sketch === field.sketch) === place);
  return el("div", {class: "terms"}, sketched.map(field => el("figure", {}, sketchOf(field), el("figcaption", {}, el("b", {}, `${field.label}. `), field.help))));
}

function typical(list) {
  const open = draft.open === TYPICAL, path = [TYPICAL, list.name];
  return el("div", {id: TYPICAL, class: "field", "data-path": written(path)},
    el("p", {}, el("button", {"aria-expanded": String(open), onclick: () => show(list.name, open ? null : TYPICAL)}, "Typical facts"),
      el("span", {class: "faint"}, ` for every ${list.singular} that does not state its own`)),
    open ? panel(list.fields.filter(field => field.name !== "id"), path) : el("p", {class: "summary faint"}), el("div", {class: "notes"}));
}

const actions = (id, open, onclick) => el("td", {class: "actions"}, el("div", {}, el("span", {class: "state"}),
  el("button", {class: "plain", "aria-expanded": String(open), "data-key": `details ${id}`, onclick}, open ? "Close" : "Details")), el("div", {class: "notes"}));

const givenRow = (list, columns, {id, source}) => el("tr", {class: "given", "data-id": id},
  el("td", {}, el("b", {}, id), el("small", {}, `from ${source}`)), columns.slice(1).map(field => el("td", {"data-fact": field.name, "data-label": field.label}, el("span"))),
  actions(id, false, () => show(list.name, entryToShow(list.name, id))));

function row(list, columns, number) {
  const path = [list.name, number], open = draft.open === number, id = get([...path, "id"]), source = sourceOf(list.name, id);
  const remove = () => {
    get([list.name]).splice(number, 1);
    if (!get([list.name]).length) set([list.name], undefined);
    draft.open = null;
    changed(true);
  };
  const cellOf = field => (field.name === "id" ? nameCell(field, [...path, "id"]) : cell(field, [...path, field.name]));
  const details = actions(source ? id : number, open, () => show(list.name, open ? null : number));
  const line = el("tr", {class: open && "chosen", "data-path": written(path)}, columns.map(field => el("td", {"data-label": field.label}, cellOf(field))), details);
  if (!open) return [line];
  const box = panel(list.fields.filter(field => !columns.includes(field)), path);
  if (source) box.prepend(el("p", {class: "faint"}, `This comes from ${source}. What you enter here overrides the facts in brackets.`));
  box.prepend(el("div", {id: "own-failures"}));
  if (source) box.append(el("button", {onclick: remove}, "Clear what is entered here"));
  else box.append(el("button", {onclick: () => add(list, get(path))}, "Make a copy"), " ", el("button", {onclick: remove}, `Remove this ${list.singular}`));
  box.append(el("div", {id: "drawings"}));
  return [line, el("tr", {class: "opened"}, el("td", {colspan: columns.length + 1}, box))];
}

function add(list, original) {
  const element = {...structuredClone(original), id: freeName(list.name)};
  delete element.ifc_guid;
  for (const field of original ? [] : list.fields.filter(each => each.type === "reference" && !each.none)) {
    const candidates = field.kinds.flatMap(idsOf);
    if (candidates.length === 1) element[field.name] = candidates[0];
  }
  const position = append(list.name, element);
  show(list.name);
  focusOn([list.name, position, "id"]);
  document.activeElement.select();
}
