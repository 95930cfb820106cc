// What the draft gets from its included files, its house and its typical facts, as the server last told it.
import {get, listAt, parsed, within} from "./draft.js";
import {DRAFT} from "./server.js";

const EMPTY = {files: [], given: {}, facts: {}};
let outline = EMPTY;
export const useOutline = (told = EMPTY) => { outline = told; };

export const soughtFiles = () => outline.files;
export const forgetSought = () => { outline = {...outline, files: []}; };

const idOf = element => String(element?.id).trim();

// The elements of a list that are there without an entry. An entry with such an id adds to that element.
export const given = kind => outline.given[kind] ?? [];
export const sourceOf = (kind, id) => given(kind).find(each => each.id === String(id).trim())?.source;
export const idsOf = kind => [...given(kind).map(each => each.id), ...listAt([kind]).map(each => String(each?.id)).filter(id => !sourceOf(kind, id))];
export const positionOf = (kind, id) => listAt([kind]).findIndex(each => idOf(each) === id);

export function factsOf(kind, id) {
  const elements = outline.facts[kind];
  return Array.isArray(elements) ? elements.find(each => idOf(each) === id) : undefined;
}

export const typicalOf = kind => within(outline.facts, ["typical", kind]);

// What holds in a field that the draft leaves blank.
export function inherited(path) {
  if (get(path) != null) return undefined;
  if (typeof path[1] !== "number") return within(outline.facts, path);
  // The draft's own elements come first and in their order, unless one has been added since.
  const id = idOf(get(path.slice(0, 2))), element = within(outline.facts, path.slice(0, 2));
  return within(idOf(element) === id ? element : factsOf(path[0], id), path.slice(2));
}

// A report names an element that is made, or is in an included file, by its id: beams[ridge].bearing_length.
export function byName(text, file) {
  const [, kind, id, rest] = text.match(/^(\w+)\[(.+?)\]((?:\.\w+|\[\d+\])*)$/s) ?? [];
  return kind && (file || !/^\d+$/.test(id)) ? {kind, id, rest: parsed(rest)} : null;
}

// A report's path as a path in the draft, or null if its element has no entry yet.
export function located(text, file) {
  const named = byName(text, file);
  if (!named) return parsed(text);
  const position = positionOf(named.kind, named.id);
  return position < 0 ? null : [named.kind, position, ...named.rest];
}

// A fault in an included file is numbered as that file lists its elements, which is not as the draft does.
export function placeOfProblem({file, field, element}) {
  if (!file || file === DRAFT) return {path: field};
  const [, kind, rest] = field.match(/^(\w+)\[.+?\](.*)$/s) ?? [];
  if (kind && element && sourceOf(kind, element)) return {path: `${kind}[${element}]${rest}`, file};
  return {path: kind || !field ? "include" : field, file};
}
