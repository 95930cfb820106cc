// The settling calculator.
import {byId, el, options, scrolling, suggest} from "./dom.js";
import {draft} from "./draft.js";
import {choicesOf, fieldOf, model} from "./model.js";
import {ask, coalesced} from "./server.js";

export const calculate = coalesced(async () => {
  if (!model.calculator) return;
  const answers = Object.fromEntries([...new FormData(byId("calculator-form"))].filter(([, value]) => value.trim()));
  const columns = {method: "Method", section: "Section", ...Object.fromEntries(model.calculator.columns)};
  const head = el("tr", {}, Object.values(columns).map(text => el("th", {scope: "col"}, text)));
  const line = row => el("tr", {}, Object.keys(columns).map(name =>
    el("td", {}, row[name] || "–", name === "method" && row.note && el("small", {}, el("br"), row.note))));
  try {
    const rows = await ask("editor/settling", answers, {units: draft.units});
    byId("settling").replaceChildren(scrolling("Settling by each method", el("table", {}, el("thead", {}, head), el("tbody", {}, rows.map(line)))));
  } catch (error) {
    const messages = new Set((error.problems ?? [error]).map(each => each.message));
    byId("settling").replaceChildren(el("p", {class: "error"}, [...messages].join(" ")));
  }
});

export function setUpCalculator() {
  const form = byId("calculator-form");
  byId("views").querySelector("[data-view=calculator]").hidden = !model.calculator;
  byId("calculator-note").append(` ${model.calculator?.note ?? ""}`);
  suggest(form.elements.species, fieldOf(["logs", "species"]).suggestions);
  form.elements.climate_zone.append(...options(choicesOf(fieldOf(["site", "climate_zone"]))));
  form.addEventListener("input", calculate);
}
