// The front page: starting a house, opening one, and the settling calculator.
import {byId, el, notify, options, suggest} from "./dom.js";
import {draft, replace} from "./draft.js";
import {include, isIncluded} from "./includes.js";
import {FIRST_LOG} from "./naming.js";
import {ask, coalesced, withFiles} from "./server.js";

const answers = form => Object.fromEntries([...new FormData(form)].filter(([, value]) => value.trim()));

function take({building, remarks, includes, lacking}) {
  replace(building, remarks, includes);
  notify([...lacking.map(name => `This building includes ${name}. Choose that file under Log system, or drop it here.`), ...remarks].join("\n"));
}

const open = (request, use = take) => ask(...request).then(use).catch(error => notify(error.message));

function openFiles(files) {
  if (!files.length) return;
  if (draft.editing && files.every(isIncluded)) return include(files);
  const isModel = file => /\.(ifc|ifczip|ifcxml|zip)$/i.test(file.name);
  const model = files.find(isModel), other = files.find(file => !isModel(file));
  notify(`Reading ${(model ?? other).name}…`);
  // A log system that is dropped on a house is meant for that house.
  const use = opened => (draft.editing && opened.building.system ? include(files) : take(opened));
  if (files.length === 1 || !model) open(["editor/open", withFiles(files[0], files.slice(1)), {name: files[0].name}], use);
  else if (files.length === 2 && other) open(["editor/import", new Blob([other, model]), {name: model.name, spec_name: other.name, spec_bytes: other.size}]);
  else notify("Choose an IFC model together with its spec, and no other file.");
}

function start(event) {
  event.preventDefault();
  const {name, postal_code, climate_zone, ...log} = answers(event.target);
  replace({project: {name}, site: {postal_code, climate_zone}, logs: [{id: FIRST_LOG, ...log}]});
  document.dispatchEvent(new CustomEvent("started"));
}

let calculator;

export const calculate = coalesced(async () => {
  if (!calculator) return;
  const columns = {method: "Method", section: "Section", ...Object.fromEntries(calculator.columns)};
  const line = row => el("tr", {}, Object.keys(columns).map(name =>
    el("td", {}, row[name] || "–", name === "method" && row.note && el("small", {}, el("br"), row.note))));
  try {
    const rows = await ask("editor/settling", answers(byId("calculator")), {units: draft.units});
    byId("settling").replaceChildren(el("table", {}, el("tr", {}, Object.values(columns).map(text => el("th", {}, text))), rows.map(line)));
  } catch (error) {
    const messages = new Set((error.problems ?? [error]).map(each => each.message));
    byId("settling").replaceChildren(el("p", {class: "field"}, el("small", {class: "error"}, [...messages].join(" "))));
  }
});

export function setUp(model) {
  calculator = model.calculator;
  byId("calculator").hidden = !calculator;
  byId("calculator-note").append(` ${calculator?.note ?? ""}`);
  const field = (list, name) => list.find(each => each.name === name);
  const species = field(field(model.lists, "logs").fields, "species").suggestions;
  const zones = field(field(model.building, "site").fields, "climate_zone").choices.map(each => [each]);
  for (const form of [byId("start"), byId("calculator")]) {
    suggest(form.elements.species, species);
    form.elements.climate_zone.append(...options(form.id === "start" ? [["", "Not known yet"], ...zones] : zones));
  }
  byId("start").addEventListener("submit", start);
  byId("calculator").addEventListener("input", calculate);
  byId("examples").append(...model.examples.map(name => el("button", {onclick: () => open([`editor/examples/${name}`])}, name.replaceAll("-", " "))));
  byId("file").addEventListener("change", ({target}) => { openFiles([...target.files]); target.value = ""; });
  document.addEventListener("dragover", event => event.preventDefault());
  document.addEventListener("drop", event => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    openFiles([...event.dataTransfer.files]);
  });
}
