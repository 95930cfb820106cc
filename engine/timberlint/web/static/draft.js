// The building being edited. It is saved in the browser at every change, whether or not it is valid.
import {notify} from "./dom.js";

const KEY = "timberlint-draft-1";
export const draft = {building: null, previous: null, tab: "building", open: null, editing: false, units: "us", department: "", reviewer: ""};
export const changes = new EventTarget();

export function load() {
  try {
    Object.assign(draft, JSON.parse(localStorage.getItem(KEY)));
  } catch {
    notify("The saved draft could not be read.");
  }
}

export function save() {
  try {
    localStorage.setItem(KEY, JSON.stringify(draft));
  } catch {
    notify("This browser cannot keep the draft. Download the building before you leave the page.");
  }
}

// `layout` says that the form itself must be drawn again.
export function changed(layout = false) {
  save();
  changes.dispatchEvent(new CustomEvent("change", {detail: layout}));
}

// Keeps a copy for Undo, before a change that drops facts.
export function checkpoint() {
  draft.previous = structuredClone(draft.building);
}

export function replace(building) {
  checkpoint();
  Object.assign(draft, {building, tab: "building", open: null, editing: true});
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
