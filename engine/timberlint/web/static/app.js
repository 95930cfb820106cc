// Joins the draft, the form and the results.
import {byId, notify, saveAs} from "./dom.js";
import {changed, changes, draft, load, redo, save, undo} from "./draft.js";
import {draw, focusedId, followOutline, goTo, mark, useModel} from "./form.js";
import {calculate, setUp} from "./front.js";
import {includedFiles} from "./includes.js";
import {useFields} from "./naming.js";
import {isComposed, useOutline} from "./outline.js";
import {showBeneath, showResults, showUnchecked, showWaiting} from "./results.js";
import {DRAFT, ask, coalesced, request, withFiles} from "./server.js";

const RETRY_AFTER = 3000, STALE_AFTER = 1500;
let latest = {}, retry, stale;
const houseName = () => String(draft.building?.project?.name ?? "") || "Unnamed house";

function takeDown() {
  showWaiting();
  mark(latest = {});
  if (byId("beneath")) showBeneath(latest);
}

const check = coalesced(async overtaken => {
  clearTimeout(retry);
  byId("results").setAttribute("aria-busy", "true");
  const parameters = {units: draft.units, focus: focusedId(), tab: draft.tab, name: DRAFT};
  const body = withFiles(draft.building, includedFiles());
  // If there is no outline to be had, the preview says why, and the last one stays.
  const [results, outline] = await Promise.all([
    ask("editor/preview", body, parameters).catch(error => error),
    isComposed() ? ask("editor/outline", body, {name: DRAFT}).catch(() => null) : undefined,
  ]);
  if (overtaken()) return;
  if (outline !== null) useOutline(outline);
  followOutline();
  clearTimeout(stale);
  stale = null;
  latest = results;
  if (results instanceof Error) showUnchecked(results);
  else showResults(results);
  if (results instanceof Error && !results.problems) retry = setTimeout(check, RETRY_AFTER);
  mark(latest);
  showBeneath(latest);
  byId("results").removeAttribute("aria-busy");
});

function update(layout) {
  byId("front").hidden = draft.editing;
  byId("house").hidden = byId("tools").hidden = !draft.editing;
  byId("resume").hidden = !draft.building;
  byId("resume").firstChild.textContent = `Continue with ${houseName()}`;
  byId("house-name").textContent = draft.editing ? houseName() : "";
  byId("undo").disabled = !draft.past.length;
  byId("redo").disabled = !draft.future.length;
  if (!draft.editing) return calculate();
  if (layout) {
    draw();
    mark(latest);
  }
  stale ??= setTimeout(takeDown, STALE_AFTER);
  check();
}

async function download({get, as}) {
  const stem = houseName().replace(/[^\p{L}\p{N}]+/gu, "-");
  // A route refuses another's parameters.
  const {units, department, reviewer} = draft;
  const own = {"editor/report": {units}, "api/letter": {units, department, reviewer}}[get?.split("?")[0]];
  const parameters = {name: DRAFT, ...own};
  const body = get?.startsWith("editor/") ? {building: draft.building, remarks: draft.remarks} : draft.building;
  try {
    const file = get ? await (await request(get, withFiles(body, includedFiles()), parameters)).blob() : new Blob([JSON.stringify(draft.building, null, 1)]);
    saveAs(file, stem + as);
    const beside = as.startsWith(".") ? Object.keys(draft.includes) : [];
    notify(beside.length ? `The building includes ${beside.join(" and ")}. Keep them together: Log system, on the House tab, saves a copy.` : "");
  } catch (error) {
    notify(error.message);
  }
  byId("downloads").open = false;
}

function listen() {
  const edit = facts => () => { Object.assign(draft, facts()); changed(true); };
  changes.addEventListener("change", ({detail}) => update(detail));
  document.addEventListener("started", () => goTo("house.length"));
  byId("home").addEventListener("click", edit(() => ({editing: false})));
  byId("resume").firstChild.addEventListener("click", edit(() => ({editing: true})));
  changes.addEventListener("replace", () => { useOutline(); takeDown(); });
  byId("undo").addEventListener("click", undo);
  byId("redo").addEventListener("click", redo);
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
  useFields(model);
  setUp(model);
  listen();
  update(true);
} catch (error) {
  notify(error.message);
}
