// An element's name. What refers to it follows as it is typed, so two elements may never share one.
import {byId, el, notify} from "./dom.js";
import {changed, get, isObject, listAt, set, written} from "./draft.js";
import {model} from "./model.js";
import {idsOf, sourceOf} from "./outline.js";

const FIRST_LOG = "wall-log";

export const idsByList = () => Object.fromEntries(model.lists.map(list => [list.name, idsOf(list.name)]));
const ids = () => Object.values(idsByList()).flat();
const count = name => ids().filter(id => id === name).length;

function mentions(fields, holder) {
  return fields.flatMap(field => {
    const path = [...holder, field.name], value = get(path);
    if (value == null) return [];
    const entries = Array.isArray(value) ? value.map((_, place) => [...path, place]) : [path];
    if (field.fields) return entries.flatMap(entry => mentions(field.fields, entry));
    if (!["reference", "supports"].includes(field.type)) return [];
    const ids = entries.flatMap(entry => (isObject(get(entry)) ? Object.keys(field.words ?? {}).map(word => [...entry, word]) : [entry]));
    return ids.filter(each => get(each) != null);
  });
}

// The path of every mention of another element.
function references() {
  const holders = list => [["typical", list.name], ...listAt([list.name]).map((_, number) => [list.name, number])];
  return [...mentions([model.house], []), ...model.lists.flatMap(list => holders(list).flatMap(path => mentions(list.fields, path)))];
}

// A name that two elements share has none, since nothing says which of them is meant.
const followersOf = name => (count(name) === 1 ? references().filter(each => String(get(each)) === name) : []);

export function renameAt(path, name) {
  for (const each of [path, ...followersOf(String(get(path) ?? ""))]) set(each, name);
}

// An earlier release gave a new house a log type. If that was never used, a log system takes its place.
export function dropBlankLog() {
  const isBlank = JSON.stringify(get(["logs"])) === JSON.stringify([{id: FIRST_LOG}]);
  if (isBlank && !references().some(path => get(path) === FIRST_LOG)) set(["logs"], undefined);
}

// A name that is still referred to is not free, or the new element would take over those references.
export function freeName(kind) {
  const stem = kind.replace(/s$/, "").replaceAll("_", "-");
  const taken = new Set([...ids(), ...references().map(path => String(get(path)))]);
  let number = 1;
  while (taken.has(`${stem}-${number}`)) number += 1;
  return `${stem}-${number}`;
}

export function nameCell(field, path) {
  const current = () => String(get(path) ?? "");
  let original, stored, followers;
  const rename = name => {
    for (const option of byId("form").querySelectorAll(".references option")) {
      if (count(current()) === 1 && option.value === current()) option.value = option.textContent = name;
    }
    for (const each of [path, ...followers]) set(each, name);
    stored = name;
    changed();
  };
  const onfocus = () => {
    original = stored = current();
    followers = followersOf(original);
  };
  const oninput = () => {
    if (input.value.trim() && !count(input.value.trim())) rename(input.value.trim());
  };
  const onblur = () => {
    if (input.value.trim() === stored.trim()) return;
    notify(input.value.trim() ? `The name ${input.value} is already used.` : "Everything needs a name.");
    rename(input.value = original);
  };
  const input = el("input", {"aria-label": field.label, value: current(), readonly: Boolean(sourceOf(path[0], current())), onfocus, oninput, onblur});
  return el("div", {class: "field", "data-path": written(path), title: field.help}, el("label", {}, input));
}
