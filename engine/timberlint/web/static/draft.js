// The building being edited. It is saved in the browser at every change, whether or not it is valid.
import {notify} from "./dom.js";

const KEY = "timberlint-draft-1";
// Browsers keep about 5 MB for a site, and all of the history is written at each key.
const HISTORY_SIZE = 1e6;
const house = {building: null, remarks: [], past: [], future: []};
export const draft = {...house, tab: "building", open: null, editing: false, units: "us", department: "", reviewer: ""};
export const changes = new EventTarget();

const snapshot = () => JSON.stringify({building: draft.building, remarks: draft.remarks});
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
  for (const name of Object.keys(house)) draft[name] = saved[name];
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
  Object.assign(draft, JSON.parse(recorded));
  changed(true);
}

export const undo = () => step(draft.past, draft.future);
export const redo = () => step(draft.future, draft.past);

export function replace(building, remarks = []) {
  Object.assign(draft, {building, remarks, tab: "building", open: null, editing: true});
  changes.dispatchEvent(new Event("replace"));
  changed(true);
}

export const isObject = value => value?.constructor === Object;
export const isNone = value => String(value).toLowerCase() === "none" || value?.length === 0;
export const get = path => path.reduce((node, key) => (typeof node === "object" ? node?.[key] : undefined), draft.building);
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
}
