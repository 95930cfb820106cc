// The open project. It is saved in the browser at every change, whether or not its building is valid.
import {SHARED, adoptReleasedDraft, isObject, keep, keyOf, lastOpen, markChanged, nameOf, newId, readPart, readShared, rememberOpen, titled, writeShared} from "./shelf.js";
import {read, write} from "./storage.js";

export {isObject};
// Browsers keep about 5 MB for a site.
const HISTORY_SIZE = 1e6;
// `includes` has a key of `contents` for each file name, so that the history does not repeat the files.
// `contents`, `past` and `future` are replaced and never altered, so a save can tell at a glance that they are as they were.
const blank = () => ({building: {}, remarks: [], includes: {}, contents: {}, past: [], future: [], review: null});
const START = {tab: "house", open: null, view: "desk"};
export const draft = {...blank(), ...START, units: "us", department: "", reviewer: ""};
export const changes = new EventTarget();

const snapshot = () => JSON.stringify({building: draft.building, remarks: draft.remarks, includes: draft.includes});
const announce = layout => changes.dispatchEvent(new CustomEvent("change", {detail: layout}));
// Whatever else is in the draft says where the user is in the project.
const placeNames = () => Object.keys(draft).filter(name => !(name in blank()) && !SHARED.includes(name));
const BLANK = snapshot();
let id, recorded, typingIn, shared = {};
// For each part, what it was made from and its text, when it was last read or written.
let known = {};

export const projectId = () => id;
export const projectName = () => titled(nameOf(draft.building));
export const isBlank = () => snapshot() === BLANK && !draft.past.length && !draft.future.length && !draft.review;

// In the order of writing: another tab must have the files before the building that includes them.
const PARTS = {
  files: {sources: () => [draft.contents], text: () => JSON.stringify(draft.contents), facts: contents => ({contents})},
  history: {sources: () => [draft.past, draft.future], text: () => JSON.stringify({past: draft.past, future: draft.future}), facts: ({past, future}) => ({past, future})},
  review: {sources: () => [JSON.stringify(draft.review ?? null)], facts: review => ({review})},
  building: {sources: () => [snapshot()], facts: ({building, remarks = [], includes = {}}) => ({building, remarks, includes})},
  place: {sources: () => [JSON.stringify(Object.fromEntries(placeNames().map(name => [name, draft[name]])))], facts: place => place},
};

function take(part) {
  const value = readPart(id, part);
  if (value === undefined) return delete known[part];
  Object.assign(draft, PARTS[part].facts(value));
  known[part] = {sources: PARTS[part].sources(), text: read(keyOf(id, part))};
}

function saveParts() {
  for (const [part, {sources, text}] of Object.entries(PARTS)) {
    const now = sources();
    if (known[part]?.sources.every((each, number) => each === now[number])) continue;
    known[part] = {sources: now, text: text?.() ?? now[0]};
    write(keyOf(id, part), known[part].text);
    if (part === "building" || part === "review") markChanged(id, draft.building);
  }
}

export function save() {
  if (known.building || !isBlank()) saveParts();
  for (const name of SHARED.filter(each => draft[each] !== shared[each])) writeShared(name, shared[name] = draft[name]);
  keep();
}

function enter(next) {
  for (const name of placeNames()) delete draft[name];
  Object.assign(draft, blank(), START);
  [id, known, typingIn] = [next, {}, null];
  Object.keys(PARTS).forEach(take);
  // The page then asks for a file that the browser had no room for.
  draft.includes = Object.fromEntries(Object.entries(draft.includes).filter(([, key]) => key in draft.contents));
  recorded = snapshot();
  rememberOpen(id);
}

export function load() {
  const adopted = adoptReleasedDraft();
  for (const name of SHARED) shared[name] = draft[name] = readShared(name) ?? draft[name];
  enter(adopted ?? lastOpen() ?? newId());
  keep();
}

function showAnother() {
  changes.dispatchEvent(new Event("replace"));
  changed(true);
}

export function openProject(next) {
  const view = draft.view === "review" ? draft.view : START.view;
  enter(next);
  draft.view = view;
  showAnother();
}

function fill(building, remarks, files) {
  const isListed = Object.keys(building).length > 0 && !building.house && !building.include;
  Object.assign(draft, {building, remarks, includes: {}, tab: isListed ? "building" : START.tab, open: null});
  keepFiles(files);
}

// Opens a building as a new project. The project that was open stays on the shelf.
export function replace(building, remarks = [], files = {}) {
  enter(newId());
  fill(building, remarks, files);
  recorded = snapshot();
  showAnother();
}

// Puts another building into the open project, which keeps its review. It is one step to undo.
export function resubmit(building, remarks = [], files = {}) {
  fill(building, remarks, files);
  showAnother();
}

// Another tab may have saved this project. Following it keeps this one from writing an older house over its work.
function follow() {
  if (!id) return;
  // If it has been erased there, the next change here saves the whole of it again.
  if (read(keyOf(id, "building")) === null) known = {};
  const parts = Object.keys(PARTS).filter(part => part !== "place" && ![null, known[part]?.text].includes(read(keyOf(id, part))));
  if (!parts.length) return;
  parts.forEach(take);
  [recorded, typingIn] = [snapshot(), null];
  announce(parts.includes("building"));
}

addEventListener("storage", ({key}) => (key === null || key.startsWith(keyOf(id, ""))) && follow());
// A tab that the browser has put to sleep hears of no saves.
document.addEventListener("visibilitychange", follow);

const sizeOf = texts => texts.reduce((size, each) => size + each.length, 0);

// A run of typing in one box is one step to undo.
function record(layout) {
  const now = snapshot(), box = !layout && document.activeElement.matches("input") ? document.activeElement : null;
  if (now === recorded) return;
  if (!box || box !== typingIn) {
    draft.past = [...draft.past, recorded];
    while (draft.past.length > 1 && sizeOf(draft.past) > HISTORY_SIZE) draft.past.shift();
    if (draft.future.length) draft.future = [];
    dropIdleContents();
  }
  [recorded, typingIn] = [now, box];
}

// For a change that says nothing about the building. It is no step to undo, and leaves what there is to redo.
export function unrecorded(change) {
  const isRecorded = snapshot() === recorded, result = change();
  if (isRecorded) recorded = snapshot();
  return result;
}

// A file that was removed or replaced is kept for Undo, unless it would crowd the draft out of the browser.
function dropIdleContents() {
  const former = () => Object.keys(draft.contents).filter(key => !Object.values(draft.includes).includes(key));
  const drop = () => {
    const idle = former().filter(key => !draft.past.some(each => each.includes(key)));
    if (idle.length) draft.contents = Object.fromEntries(Object.entries(draft.contents).filter(([key]) => !idle.includes(key)));
  };
  for (drop(); sizeOf(former().map(key => draft.contents[key])) > HISTORY_SIZE; drop()) draft.past = draft.past.slice(1);
}

// Each file is given by its name, in base 64.
export function keepFiles(files) {
  for (const [name, content] of Object.entries(files)) {
    const key = Object.keys(draft.contents).find(each => draft.contents[each] === content) ?? `file-${newId()}`;
    draft.contents = {...draft.contents, [key]: content};
    draft.includes = {...draft.includes, [name]: key};
  }
}

// `layout` says that the form itself must be drawn again.
export function changed(layout = false) {
  record(layout);
  save();
  announce(layout);
}

function step(from, to) {
  if (!draft[from].length) return;
  const state = PARTS.building.facts(JSON.parse(draft[from].at(-1)));
  Object.assign(draft, state, {[to]: [...draft[to], recorded], [from]: draft[from].slice(0, -1)});
  [recorded, typingIn] = [snapshot(), null];
  changed(true);
}

export const undo = () => step("past", "future");
export const redo = () => step("future", "past");

export const isNone = value => String(value).toLowerCase() === "none" || value?.length === 0;
export const within = (root, path) => path.reduce((node, key) => (typeof node === "object" ? node?.[key] : undefined), root);
export const get = path => within(draft.building, path);
export const listAt = path => (Array.isArray(get(path)) ? get(path) : []);
export const written = path => path.map(key => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("").slice(1);
export const parsed = text => [...text.matchAll(/\[(\d+)\]|[^.[]+/g)].map(match => (match[1] ? Number(match[1]) : match[0]));

export function set(path, value) {
  const holder = path.slice(0, -1).reduce((node, key) => {
    if (typeof node[key] !== "object" || node[key] === null) node[key] = {};
    return node[key];
  }, draft.building);
  if (value === undefined || value === "") delete holder[path.at(-1)];
  else holder[path.at(-1)] = value;
  // An empty house would still make four walls. An empty ridge or loft stays, since it says that there is one.
  for (let size = ["house", "typical"].includes(path[0]) ? path.length - 1 : 0; size; size -= 1) {
    const [outer, name] = [get(path.slice(0, size - 1)), path[size - 1]];
    const saysNothing = size === 1 || (path[0] === "typical" ? size === 2 : name === "roof");
    if (saysNothing && !Object.keys(outer[name]).length) delete outer[name];
  }
}
