// The projects in the browser's storage. Each part of each has its own key, so a keystroke writes little, and no key
// lists them all, so two tabs never write over each other's.
import {attempt, exchange, flush, read, remove, shrink, storedKeys, write} from "./storage.js";

const RELEASED = "timberlint-draft-1", UNREADABLE = "timberlint-unreadable-";
const KEY = /^timberlint-project-(\w+)-(\w+)$/;
export const SHARED = ["units", "department", "reviewer"];

export const isObject = value => value?.constructor === Object;
export const newId = () => crypto.getRandomValues(new Uint32Array(2)).join("x");
export const keyOf = (id, part) => `timberlint-project-${id}-${part}`;
export const nameOf = building => String(building?.project?.name ?? "").trim();
export const titled = name => name || "Unnamed project";

const isState = state => isObject(state?.building) && Array.isArray(state.remarks ?? []) && isObject(state.includes ?? {});
const areSteps = steps => Array.isArray(steps) && steps.every(step => isState(attempt(() => JSON.parse(step))));
const IS_SOUND = {
  files: files => isObject(files) && Object.values(files).every(each => attempt(() => atob(each)) !== null),
  history: history => areSteps(history?.past) && areSteps(history.future),
  review: () => true,
  building: isState,
  place: isObject,
};

// What cannot be read is put aside, so that no later save writes over it.
function parsedAt(key, isSound) {
  const text = read(key);
  if (text === null) return undefined;
  const [value] = attempt(() => [JSON.parse(text)]) ?? [];
  if (value !== undefined && isSound(value)) return value;
  exchange(key, [[`${UNREADABLE}${newId()}`, `${key}\n${text}`]]);
  return undefined;
}

export const readPart = (id, part) => parsedAt(keyOf(id, part), IS_SOUND[part]);
export const unreadableKeys = () => storedKeys().filter(key => key.startsWith(UNREADABLE));

const idsWith = part => storedKeys().map(key => key.match(KEY)).filter(match => match?.[2] === part).map(match => match[1]);
const aboutOf = id => ({name: "", changed: 0, ...attempt(() => JSON.parse(read(keyOf(id, "about"))))});

// The latest first.
export const projects = () => idsWith("building").map(id => ({...aboutOf(id), id})).sort((one, other) => other.changed - one.changed);

// The older half of the longest undo history goes, but only if all of them together could make the room.
function makeRoom(wanted) {
  const histories = idsWith("history").map(id => [keyOf(id, "history"), read(keyOf(id, "history"))]).sort((one, other) => other[1].length - one[1].length);
  if (histories.reduce((size, [, text]) => size + text.length, 0) < wanted) return false;
  const [key, text] = histories[0] ?? [], {past, future} = attempt(() => JSON.parse(text)) ?? {};
  if (!past?.length && !future?.length) return false;
  const nearer = steps => (Array.isArray(steps) ? steps.slice(Math.ceil(steps.length / 2)) : []);
  shrink(key, JSON.stringify({past: nearer(past), future: nearer(future)}));
  return true;
}

export const keep = () => flush(makeRoom);

const aboutNow = building => JSON.stringify({name: nameOf(building), changed: Date.now()});
export const markChanged = (id, building) => write(keyOf(id, "about"), aboutNow(building));

export function markDeleted(id, deleted) {
  write(keyOf(id, "about"), JSON.stringify({...aboutOf(id), deleted}));
  keep();
}

export function erase(id) {
  storedKeys().filter(key => key.match(KEY)?.[1] === id).forEach(remove);
  keep();
}

export const readShared = name => read(`timberlint-${name}`);
export const writeShared = (name, text) => write(`timberlint-${name}`, text);

// Each browser tab stays on its own project through a reload. A new tab opens the one that was last opened.
export function rememberOpen(id) {
  attempt(() => sessionStorage.setItem("timberlint-open", id));
  attempt(() => localStorage.setItem("timberlint-open", id));
}

export function lastOpen() {
  const kept = projects().filter(each => !each.deleted).map(each => each.id);
  const own = attempt(() => sessionStorage.getItem("timberlint-open")), last = read("timberlint-open");
  // A project that is still blank is not stored, and its tab stays blank.
  if (own && (kept.includes(own) || !idsWith("building").includes(own))) return own;
  return kept.includes(last) ? last : kept[0];
}

// Earlier releases kept one draft under one key. It becomes a project, whose id is returned.
export function adoptReleasedDraft() {
  const old = parsedAt(RELEASED, each => isObject(each) && (each.building === null || isState(each)));
  if (!old) return undefined;
  const {building, remarks = [], includes = {}, contents = {}, previous, future = [], tab, open, displaced} = old;
  const past = old.past ?? (previous ? [JSON.stringify({building: previous, remarks})] : []);
  const id = newId(), parts = {files: contents, history: {past, future}, building: {building, remarks, includes}, place: {tab, open, displaced}};
  const own = [...Object.entries(parts).map(([part, value]) => [keyOf(id, part), JSON.stringify(value)]), [keyOf(id, "about"), aboutNow(building)]];
  const shared = SHARED.filter(name => old[name]).map(name => [`timberlint-${name}`, String(old[name])]);
  exchange(RELEASED, [...(building ? own : []), ...shared]);
  return building ? id : undefined;
}
