// The files that the draft includes, such as a maker's log system. They are kept with it, and sent with it.
import {el, notify, saveAs} from "./dom.js";
import {changed, draft, get, isNone, keepFiles, set} from "./draft.js";
import {dropBlankLog} from "./naming.js";
import {forgetSought, soughtFiles} from "./outline.js";

const SUFFIXES = [".yaml", ".yml", ".json", ".xlsx"];
const baseName = path => String(path).trim().split(/[\\/]/).at(-1);
// As the server matches them: a browser gives no folder.
const alike = one => other => baseName(one).toLowerCase() === baseName(other).toLowerCase();

const stated = () => (isNone(get(["include"])) ? [] : [get(["include"]) ?? []].flat());
const held = () => Object.keys(draft.includes);
const named = () => [...stated().map(baseName), ...soughtFiles().map(each => each.name)];
const asFile = name => new File([Uint8Array.from(atob(draft.contents[draft.includes[name]]), each => each.charCodeAt(0))], name);

export const includedFiles = () => held().map(asFile);
export const isIncluded = file => named().some(alike(file.name));

const encoded = file => new Promise((resolve, reject) => {
  const reader = new FileReader();
  reader.onload = () => resolve(file.size ? reader.result.split(",").at(-1) : "");
  reader.onerror = () => reject(new Error(`${file.name} could not be read.`));
  reader.readAsDataURL(file);
});

function forget(name) {
  draft.includes = Object.fromEntries(Object.entries(draft.includes).filter(([each]) => !alike(name)(each)));
}

// A file replaces the one of its name.
export async function include(files) {
  const other = files.find(file => !SUFFIXES.some(suffix => file.name.toLowerCase().endsWith(suffix)));
  if (other) return notify(`${other.name} is not a workbook, or a YAML or JSON file.`);
  const contents = await Promise.all(files.map(encoded)).catch(error => notify(error.message));
  if (!contents) return;
  files.forEach((file, number) => {
    if (!isIncluded(file)) set(["include"], [...stated(), file.name]);
    forget(file.name);
    keepFiles({[file.name]: contents[number]});
  });
  dropBlankLog();
  notify("");
  Object.assign(draft, {tab: "house", open: null});
  changed(true);
}

function remove(name) {
  const others = stated().filter(each => !alike(name)(each));
  if (others.length < stated().length) set(["include"], others.length ? others : undefined);
  forget(name);
  forgetSought();
  changed(true);
}

function line(name) {
  const kept = held().find(alike(name));
  const system = isIncluded({name}) ? soughtFiles().find(each => alike(name)(each.name))?.system : "Nothing includes this file.";
  const about = kept ? system : "This file is needed. Choose it below.";
  const action = (label, onclick) => el("button", {class: "plain", "aria-label": `${label} ${name}`, onclick}, label);
  return el("li", {class: !kept && "lacking"}, el("b", {}, name), " ", about ?? "", " ",
    Boolean(kept) && action("Save", () => saveAs(asFile(kept), kept)),
    Boolean(kept || stated().some(alike(name))) && action("Remove", () => remove(name)));
}

export function logSystem() {
  const names = [...named(), ...held()].filter((name, number, all) => all.findIndex(alike(name)) === number);
  const picker = el("input", {type: "file", multiple: true, accept: SUFFIXES.join(), "aria-label": "Log system", onchange: () => include([...picker.files])});
  return el("fieldset", {id: "system", class: "field", "data-path": "include"}, el("legend", {}, "Log system"),
    el("small", {}, "A maker's file of log types, fasteners and typical details. What you enter on this page overrides it."),
    el("ul", {}, names.map(line)), picker);
}
