// An element's name. What refers to it follows as it is typed, so two elements may never share one.
import {byId, el, notify} from "./dom.js";
import {changed, get, isObject, listAt, set, written} from "./draft.js";

const ids = lists => lists.flatMap(list => listAt([list.name]).map(element => String(element?.id)));

// The path of every mention of another element.
function references(lists) {
  return lists.flatMap(list => list.fields.filter(field => ["reference", "supports"].includes(field.type)).flatMap(field =>
    listAt([list.name]).flatMap((_, number) => {
      const path = [list.name, number, field.name], value = get(path);
      const entries = Array.isArray(value) ? value.map((_, place) => [...path, place]) : [path];
      const ids = entries.flatMap(entry => (isObject(get(entry)) ? Object.keys(field.words ?? {}).map(word => [...entry, word]) : [entry]));
      return ids.filter(each => get(each) != null);
    })));
}

// A name that is still referred to is not free, or the new element would take over those references.
export function freeName(lists, stem) {
  const taken = new Set([...ids(lists), ...references(lists).map(path => String(get(path)))]);
  let number = 1;
  while (taken.has(`${stem}-${number}`)) number += 1;
  return `${stem}-${number}`;
}

export function nameCell(lists, field, path) {
  const current = () => String(get(path) ?? "");
  const count = name => ids(lists).filter(id => id === name).length;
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
    followers = count(original) === 1 ? references(lists).filter(each => String(get(each)) === original) : [];
  };
  const oninput = () => {
    if (input.value.trim() && !count(input.value.trim())) rename(input.value.trim());
  };
  const onblur = () => {
    if (input.value.trim() === stored.trim()) return;
    notify(input.value.trim() ? `The name ${input.value} is already used.` : "Everything needs a name.");
    rename(input.value = original);
  };
  const input = el("input", {"aria-label": field.label, value: current(), onfocus, oninput, onblur});
  return el("div", {class: "field", "data-path": written(path), title: field.help}, el("label", {}, input));
}
