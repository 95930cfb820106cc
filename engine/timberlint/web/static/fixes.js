// One-click fixes for failures, and least figures for what is missing.
import {askExtra, version} from "./checking.js";
import {byId, el, reconcile, singly} from "./dom.js";
import {changed, set, undo} from "./draft.js";

const NONE = {fixes: [], least: [], version: null};
let offered = NONE, appliedTo;

// A place for the fixes of the failures with these keys, or for the least figures at these paths.
export const slot = (kind, keys) => el("div", {class: "fixes", "data-kind": kind, "data-keys": JSON.stringify(keys)});

function apply({label, edits}) {
  for (const {path, value} of edits) set(path, value);
  appliedTo = version();
  changed(true);
  const leave = () => { byId("toast").replaceChildren(); byId("findings").focus({preventScroll: true}); };
  const back = el("button", {onclick: () => { leave(); undo(); }}, "Undo the fix");
  byId("toast").replaceChildren(el("span", {}, `Done: ${label}`), back, el("button", {onclick: leave}, "Close"));
  back.focus();
}

const offer = fix => el("div", {}, el("button", {class: "fix", onclick: singly(() => apply(fix))}, fix.label), fix.warning && el("small", {}, fix.warning));

// A fix holds only for the draft that it was worked out for. After an edit its button waits for the next.
export function showFixes() {
  const now = version();
  if (appliedTo !== now) byId("toast").replaceChildren();
  for (const each of byId("desk").querySelectorAll(".fixes")) {
    const keys = JSON.parse(each.dataset.keys), isFor = fix => (fix.clears ?? fix.places.map(place => place.path)).some(key => keys.includes(key));
    reconcile(each, offered[each.dataset.kind].filter(isFor), offer);
    for (const button of each.querySelectorAll("button")) button.disabled = offered.version !== now;
  }
}

export async function findFixes({failures = [], missing = []}) {
  const now = version();
  if (offered.version === now) return;
  offered = failures.length || missing.length ? await askExtra("fixes").then(found => ({...found, version: now}), () => NONE) : NONE;
  showFixes();
}
