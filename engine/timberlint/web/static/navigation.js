// Which view, tab and element are open, and how to get to any field.
import {byId} from "./dom.js";
import {changed, draft, get, isObject, listAt, parsed, set, unrecorded, written} from "./draft.js";
import {TYPICAL, listNamed, model} from "./model.js";
import {byName, idsOf, positionOf, sourceOf} from "./outline.js";

const ON_THE_HOUSE_TAB = ["house", "include", "site", "energy"];

// An entry that was made only to look at a made or included element goes when it is left.
function dropIdleEntry() {
  const entries = listAt([draft.tab]), entry = entries.at(-1);
  if (draft.open !== entries.length - 1 || !isObject(entry) || Object.keys(entry).length > 1 || !sourceOf(draft.tab, entry.id)) return;
  unrecorded(() => set([draft.tab], entries.length > 1 ? entries.slice(0, -1) : draft.displaced));
}

export function showView(view) {
  draft.view = view;
  changed(true);
}

export function show(tab, open = null) {
  if (tab !== draft.tab || open !== draft.open) dropIdleEntry();
  Object.assign(draft, {tab, open});
  showView("desk");
}

// Adds an element to a list, and returns its position.
export function append(kind, element) {
  dropIdleEntry();
  // A list that said none or TBD says so again if its only entry is dropped.
  Object.assign(draft, {open: null, displaced: listAt([kind]).length ? undefined : get([kind])});
  set([kind], [...listAt([kind]), element]);
  return listAt([kind]).length - 1;
}

// The position of the entry with an id. A made or included element is given one.
export const entryFor = (kind, id) => (positionOf(kind, id) < 0 ? append(kind, {id}) : positionOf(kind, id));

export const entryToShow = (kind, id) => unrecorded(() => entryFor(kind, id));

// A report's path as a path in the draft. `file` is the included file that it is in, which the draft's own field overrides.
export function ownPath(text, file) {
  const named = byName(text, file);
  return named ? [named.kind, entryFor(named.kind, named.id), ...named.rest] : parsed(text);
}

export const boxAt = path => (path ? byId("form").querySelector(`[data-path="${CSS.escape(written(path))}"]`) : null);

// The box of the field itself or, if the form has none, of the nearest thing that would hold it.
export const nearestBox = path => (path?.length ? boxAt(path) ?? nearestBox(path.slice(0, -1)) : null);

export const controlOf = box => ["input:not([readonly], [type=checkbox]), select", "input, button"].map(kinds => box?.querySelector(kinds)).find(Boolean);

export function reveal(box) {
  for (let each = box; each; each = each.parentElement.closest(".optional")) each.classList.remove("optional");
}

// The tab that holds a path, and what must be open on it.
export function placeOf([first, second]) {
  if (listNamed(first)) return [first, second ?? null];
  if (first === TYPICAL && listNamed(second)) return [second, TYPICAL];
  return [ON_THE_HOUSE_TAB.includes(first) ? "house" : "building", null];
}

export function focusOn(path) {
  const box = nearestBox(path);
  reveal(box);
  box?.scrollIntoView({block: box.matches("tr") ? "start" : "center"});
  controlOf(box)?.focus({preventScroll: !box.closest("td")});
}

export function goTo(text, file) {
  const path = unrecorded(() => ownPath(text, file));
  show(...placeOf(path));
  focusOn(path);
}

export function openElement(id) {
  const list = model.lists.find(each => idsOf(each.name).includes(id));
  if (list) goTo(written([list.name, entryToShow(list.name, id)]));
}

export const openedId = () => String(get([draft.tab, draft.open, "id"]) ?? "");
