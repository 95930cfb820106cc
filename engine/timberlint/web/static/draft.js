// The building being edited. It is saved in the browser at every change, whether or not it is valid.
import {notify} from "./dom.js";

const KEY = "timberlint-draft-1";
// Browsers keep about 5 MB for a site, and all of the history is written at each key.
const HISTORY_SIZE = 1e6;
// `includes` has a key of `contents` for each file name, so that the history does not repeat the files.
const house = {building: null, remarks: [], includes: {}, contents: {}, past: [], future: []};
export const draft = {...house, tab: "building", open: null, editing: false, units: "us", department: "", reviewer: ""};
export const changes = new EventTarget();

const snapshot = () => JSON.stringify({building: draft.building, remarks: draft.remarks, includes: draft.includes});
const announce = layout => changes.dispatchEvent(new CustomEvent("change", {detail: layout}));
let recorded, typingIn;

export function load() {
  try {
    Object.assign(draft, JSON.parse(localStorage.getItem(KEY)));
  } catch {
    notify("The saved draft could not be read.");
  }
  recorded = snapshot();
}

// Another tab has saved. Following it keeps this one from writing an older house over its work.
addEventListener("storage", ({key, newValue}) => {
  if (key !== KEY || !newValue) return;
  const saved = JSON.parse(newValue);
  for (const name of Object.keys(house)) draft[name] = saved[name] ?? house[name];
  recorded = snapshot();
  announce(true);
});

export function save() {
  try {
    localStorage.setItem(KEY, JSON.stringify(draft));
  } catch {
    notify("This browser cannot keep the draft. Download the building before you leave the page.");
  }
}

// A run of typing in one box is one step to undo.
function record(layout) {
  const now = snapshot(), box = !layout && document.activeElement.matches("input") ? document.activeElement : null;
  if (now === recorded) return;
  if (JSON.parse(recorded).building && (!box || box !== typingIn)) draft.past.push(recorded);
  while (draft.past.length > 1 && draft.past.reduce((size, each) => size + each.length, 0) > HISTORY_SIZE) draft.past.shift();
  [draft.future, recorded, typingIn] = [[], now, box];
  dropIdleContents();
}

// A file that was removed or replaced is kept for Undo, unless it would crowd the draft out of the browser.
function dropIdleContents() {
  const former = () => Object.keys(draft.contents).filter(key => !Object.values(draft.includes).includes(key));
  const drop = () => former().filter(key => !draft.past.some(each => each.includes(key))).forEach(key => delete draft.contents[key]);
  for (drop(); former().reduce((size, key) => size + draft.contents[key].length, 0) > HISTORY_SIZE; drop()) draft.past.shift();
}

// Each file is given by its name, in base 64.
export function keepFiles(files) {
  for (const [name, content] of Object.entries(files)) {
    const key = Object.keys(draft.contents).find(each => draft.contents[each] === content) ?? `file-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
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
  to.push(recorded);
  recorded = from.pop();
  Object.assign(draft, {includes: {}}, JSON.parse(recorded));
  // An earlier release's steps have no files, and must not seem to be a change.
  recorded = snapshot();
  changed(true);
}

export const undo = () => step(draft.past, draft.future);
export const redo = () => step(draft.future, draft.past);

export function replace(building, remarks = [], files = {}) {
  const tab = building.house || building.include ? "house" : "building";
  Object.assign(draft, {building, remarks, includes: {}, tab, open: null, editing: true});
  keepFiles(files);
  changes.dispatchEvent(new Event("replace"));
  changed(true);
}

export const isObject = value => value?.constructor === Object;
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
