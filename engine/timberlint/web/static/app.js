// Joins the draft, the form and the results.
import {byId, el, notify} from "./dom.js";
import {changed, changes, draft, load, save} from "./draft.js";
import {draw, focusedId, goTo, mark, useModel} from "./form.js";
import {setUp} from "./front.js";
import {showDrawings, showResults, showUnchecked} from "./results.js";
import {ask, coalesced, request} from "./server.js";

const RETRY_AFTER = 3000;
let latest = {}, retry;
const houseName = () => String(draft.building?.project?.name ?? "") || "Unnamed house";

const check = coalesced(async overtaken => {
  clearTimeout(retry);
  byId("results").setAttribute("aria-busy", "true");
  const parameters = {units: draft.units, focus: focusedId(), name: "draft.json"};
  const results = await ask("editor/preview", draft.building, parameters).catch(error => error);
  if (overtaken()) return;
  latest = results;
  if (results instanceof Error) showUnchecked(results);
  else showResults(results);
  if (results instanceof Error && !results.problems) retry = setTimeout(check, RETRY_AFTER);
  mark(latest);
  showDrawings(latest);
  byId("results").removeAttribute("aria-busy");
});

function update(layout) {
  byId("front").hidden = draft.editing;
  byId("house").hidden = byId("tools").hidden = !draft.editing;
  byId("resume").hidden = !draft.building;
  byId("resume").firstChild.textContent = `Continue with ${houseName()}`;
  byId("house-name").textContent = draft.editing ? houseName() : "";
  byId("undo").hidden = !draft.previous;
  if (!draft.editing) return;
  if (layout) {
    draw();
    mark(latest);
  }
  check();
}

async function download({get, as}) {
  const stem = houseName().replace(/[^\p{L}\p{N}]+/gu, "-");
  const parameters = {units: draft.units, name: `${stem}.json`, department: draft.department, reviewer: draft.reviewer};
  try {
    const file = get ? await (await request(get, draft.building, parameters)).blob() : new Blob([JSON.stringify(draft.building, null, 1)]);
    el("a", {href: URL.createObjectURL(file), download: stem + as}).click();
    notify("");
  } catch (error) {
    notify(error.message);
  }
  byId("downloads").open = false;
}

function listen() {
  const edit = facts => () => { Object.assign(draft, facts()); changed(true); };
  changes.addEventListener("change", ({detail}) => update(detail));
  document.addEventListener("started", () => goTo("walls"));
  byId("home").addEventListener("click", edit(() => ({editing: false})));
  byId("resume").firstChild.addEventListener("click", edit(() => ({editing: true})));
  byId("undo").addEventListener("click", edit(() => ({building: draft.previous, previous: null, open: null})));
  for (const name of ["units", "department", "reviewer"]) {
    byId(name).value = draft[name];
    byId(name).addEventListener("input", () => { draft[name] = byId(name).value; name === "units" ? changed() : save(); });
  }
  for (const button of document.querySelectorAll("[data-as]")) button.addEventListener("click", () => download(button.dataset));
}

load();
try {
  const model = await ask("editor/form");
  useModel(model);
  setUp(model);
  listen();
  update(true);
} catch (error) {
  notify(error.message);
}
