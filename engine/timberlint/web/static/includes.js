// The files that the draft includes, such as a maker's log system. They are kept with it, and sent with it.
import {el, notify, options, saveAs} from "./dom.js";
import {changed, draft, get, isNone, keepFiles, set} from "./draft.js";
import {model} from "./model.js";
import {dropBlankLog} from "./naming.js";
import {show} from "./navigation.js";
import {forgetSought, soughtFiles} from "./outline.js";

const SUFFIXES = [".yaml", ".yml", ".json", ".xlsx"];
const baseName = path => String(path).trim().split(/[\\/]/).at(-1);
// As the server matches them: a browser gives no folder.
const alike = one => other => baseName(one).toLowerCase() === baseName(other).toLowerCase();

const stated = () => (isNone(get(["include"])) ? [] : [get(["include"]) ?? []].flat());
const held = () => Object.keys(draft.includes);
const named = () => [...stated().map(baseName), ...soughtFiles().map(each => each.name)];
export const decoded = (name, content) => new File([Uint8Array.from(atob(content), each => each.charCodeAt(0))], name);
const asFile = name => decoded(name, draft.contents[draft.includes[name]]);

export const includedFiles = () => held().map(asFile);
export const isIncluded = file => named().some(alike(file.name));

const exampleIn = name => model.systems.find(each => each.content === draft.contents[draft.includes[name]]);
const systemIn = name => soughtFiles().find(each => alike(name)(each.name))?.system;

const encoded = file => new Promise((resolve, reject) => {
  const reader = new FileReader();
  reader.onload = () => resolve(file.size ? reader.result.split(",").at(-1) : "");
  reader.onerror = () => reject(new Error(`${file.name} could not be read.`));
  reader.readAsDataURL(file);
});

function forget(name) {
  draft.includes = Object.fromEntries(Object.entries(draft.includes).filter(([each]) => !alike(name)(each)));
}

function drop(name) {
  const others = stated().filter(each => !alike(name)(each));
  if (others.length < stated().length) set(["include"], others.length ? others : undefined);
  forget(name);
  forgetSought();
}

// A file replaces the one of its name.
function keep(name, content) {
  if (!isIncluded({name})) set(["include"], [...stated(), name]);
  forget(name);
  keepFiles({[name]: content});
}

function showKept() {
  dropBlankLog();
  notify("");
  show("house");
}

export async function include(files) {
  const other = files.find(file => !SUFFIXES.some(suffix => file.name.toLowerCase().endsWith(suffix)));
  if (other) return notify(`${other.name} is not a workbook, or a YAML or JSON file.`);
  const contents = await Promise.all(files.map(encoded)).catch(error => notify(error.message));
  if (!contents) return;
  // An example's made-up facts must not stay behind a maker's own, and fill its blanks.
  if (!files.every(isIncluded)) held().filter(exampleIn).forEach(drop);
  files.forEach((file, number) => keep(file.name, contents[number]));
  showKept();
}

function choose(file) {
  const example = model.systems.find(each => each.file === file);
  held().filter(name => exampleIn(name) || systemIn(name)).forEach(drop);
  if (example) keep(example.file, example.content);
  showKept();
}

function line(name) {
  const kept = held().find(alike(name));
  const about = !kept ? "This file is needed. Choose it with “Maker's file”." : !isIncluded({name}) ? "Nothing includes this file."
    : exampleIn(kept) ? "An example, with made-up figures. Use the maker's file for a real house." : systemIn(name);
  const action = (label, onclick) => el("button", {class: "plain", "aria-label": `${label} ${name}`, onclick}, label);
  return el("li", {class: !kept ? "lacking" : Boolean(exampleIn(kept)) && "example"}, el("b", {}, name), " ", about ?? "", " ",
    Boolean(kept) && action("Save", () => saveAs(asFile(kept), kept)),
    Boolean(kept || stated().some(alike(name))) && action("Remove", () => { drop(name); changed(true); }));
}

export function logSystem() {
  const names = [...named(), ...held()].filter((name, number, all) => all.findIndex(alike(name)) === number);
  const own = held().find(name => !exampleIn(name) && systemIn(name));
  const choice = el("select", {"aria-label": "Log system", onchange: () => choose(choice.value)},
    options([["", "–"], ...(own ? [[`own ${own}`, systemIn(own)]] : [])]),
    el("optgroup", {label: "Examples, not real products"}, options(model.systems.map(each => [each.file, each.title]))));
  choice.value = own ? `own ${own}` : held().map(exampleIn).find(Boolean)?.file ?? "";
  const picker = el("input", {type: "file", class: "unseen", multiple: true, accept: SUFFIXES.join(), onchange: () => include([...picker.files])});
  const advice = el("small", {}, "It gives the logs, fasteners and usual details. With none, ",
    el("button", {class: "plain", onclick: () => show("logs")}, "list the log types yourself"));
  return el("div", {id: "system", class: "field", "data-path": "include"},
    el("div", {class: "choices"}, el("label", {}, el("span", {}, "Log system"), choice), el("label", {class: "upload"}, "Maker's file…", picker)),
    el("div", {class: "notes"}, names.length ? el("ul", {}, names.map(line)) : advice));
}
