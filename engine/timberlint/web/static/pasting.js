// Puts rows from a spreadsheet into a schedule. The server reads the cells, as it would a workbook's.
import {byId, notify} from "./dom.js";
import {changed, changes, get, isObject, listAt, projectId, set} from "./draft.js";
import {freeName, idsByList, renameAt} from "./naming.js";
import {given, positionOf, sourceOf} from "./outline.js";
import {ask} from "./server.js";

const MOST_NAMED = 8;
const nameAt = path => String(get([...path, "id"]) ?? "").trim();
const counted = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;
const listed = items => new Intl.ListFormat("en-GB").format(items);
const some = items => listed(items.length > MOST_NAMED ? [...items.slice(0, MOST_NAMED - 1), `${items.length - MOST_NAMED + 1} more`] : items);

// A place is a row of the schedule: an entry's position or, for a made or included element that has none, its name.
const nameOf = (kind, place) => (typeof place === "number" ? nameAt([kind, place]) : place);

// A row goes to the element of its name. Any other takes the next of `places`, or else is added.
function placed(kind, rows, places) {
  const names = new Set(rows.map(row => row.name)), free = places.filter(place => !nameOf(kind, place) || !names.has(nameOf(kind, place)));
  return rows.map(row => {
    if (row.name && positionOf(kind, row.name) >= 0) return positionOf(kind, row.name);
    if (given(kind).some(each => each.id === row.name)) return row.name;
    // A made or included element cannot take another name.
    while (row.name && free.length && sourceOf(kind, nameOf(kind, free[0]))) free.shift();
    return free.shift();
  });
}

// A new row has only a name, and perhaps the one thing that it could refer to.
function isUnused(list, place) {
  const isGiven = key => key === "id" || list.fields.some(field => field.name === key && field.type === "reference");
  return typeof place === "number" && Object.keys(get([list.name, place]) ?? {}).every(isGiven);
}

// Returns whether it changed a value that was there.
function fill(path, cells) {
  let overwrote = false;
  for (const {keys, value} of cells) {
    const field = [...path, ...keys], before = get(field);
    // A group's own cell says only whether there is one.
    if ((value === null && before == null) || (isObject(before) && (value === null || isObject(value)))) continue;
    overwrote ||= before != null && String(before) !== String(value);
    set(field, value ?? undefined);
  }
  return overwrote;
}

function append(kind, id) {
  set([kind], [...listAt([kind]), {id}]);
  return listAt([kind]).length - 1;
}

// Returns a sentence for each kind of thing that it did.
function put(list, rows, places) {
  const kind = list.name, elements = rows.filter(row => !row.is_typical), targets = placed(kind, elements, places);
  const added = [], filled = [], overwritten = [], renamed = [], fresh = new Set();
  // Names are given first, so that a name that is made up cannot be one that a later row brings.
  const positions = elements.map(({name, cells}, number) => {
    const target = targets[number];
    if (typeof target !== "number") return name || cells.some(cell => cell.value !== null) ? append(kind, target ?? name) : null;
    if (name && name !== nameAt([kind, target])) {
      if (isUnused(list, target)) fresh.add(target);
      else renamed.push(`${nameAt([kind, target])} to ${name}`);
      renameAt([kind, target, "id"], name);
    }
    return target;
  });
  positions.forEach((position, number) => {
    if (position === null) return;
    const path = [kind, position];
    if (!nameAt(path)) set([...path, "id"], freeName(kind));
    const overwrote = fill(path, elements[number].cells);
    (targets[number] === undefined || fresh.has(position) ? added : overwrote ? overwritten : filled).push(nameAt(path));
  });
  const typical = rows.filter(row => row.is_typical && row.cells.some(cell => cell.value !== null));
  for (const row of typical) fill(["typical", kind], row.cells);
  const done = {Added: added, "Filled in": filled, "Wrote over": overwritten, "Renamed, with their other facts kept:": renamed, Set: typical.length ? ["the typical facts"] : []};
  return Object.entries(done).filter(([, names]) => names.length).map(([verb, names]) => `${verb} ${some(names)}.`);
}

function takenElsewhere(kind, rows) {
  const {[kind]: own, ...others} = idsByList(), taken = new Set(Object.values(others).flat());
  return rows.map(row => row.name).filter(name => taken.has(name) && !own.includes(name));
}

// What it says no longer holds after an undo, or on another tab.
function tell(text) {
  const over = new AbortController();
  notify(text);
  changes.addEventListener("change", ({detail: isLayout}) => {
    if (!isLayout) return;
    over.abort();
    if (byId("notice").lastChild.textContent === text) notify("");
  }, {signal: over.signal});
}

// `columns` and `places` run from the cell that has the focus. With no places, the rows go at the end.
export async function pasteRows(text, {list, columns, places = []}) {
  const state = () => JSON.stringify([projectId(), get([list.name])]), before = state();
  try {
    const read = await ask("editor/paste", {text, kind: list.name, columns: columns.map(field => field.name), ids: idsByList()});
    if (state() !== before) throw new Error("The schedule changed while the rows were being read. Paste them again.");
    const taken = takenElsewhere(list.name, read.rows);
    if (taken.length) throw new Error(`Another schedule already uses the name${taken.length > 1 ? "s" : ""} ${some(taken)}.`);
    // Rows with headings and names are a schedule of their own. They must not take over other elements' facts.
    const open = read.has_headings && read.rows.some(row => row.name) ? places.filter(place => isUnused(list, place)) : places;
    const leftOut = read.left_out.map(sentence => `Left out: ${sentence}`), done = put(list, read.rows, open);
    if (!done.length) throw new Error(["There were no rows to paste. Copy them in the spreadsheet first.", ...leftOut].join("\n"));
    changed(true);
    const how = `Pasted ${counted(read.rows.length, "row")} into ${listed(read.columns)}${read.has_headings ? ", by their headings" : ""}.`;
    tell([[how, ...done, "It is one step to undo."].join(" "), ...leftOut].join("\n"));
  } catch (error) {
    tell(`Nothing was pasted. ${error.message}`);
  }
}
