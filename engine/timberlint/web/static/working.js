// A failure's working: the report's calculation sheets, opened at the sheet that has it.
import {askExtra} from "./checking.js";
import {el, notify} from "./dom.js";

function follow(event) {
  const link = event.target.closest("a[href^='#']");
  if (!link) return;
  event.preventDefault();
  event.currentTarget.querySelector(`[id="${link.hash.slice(1)}"]`)?.scrollIntoView();
}

function show({remedies, sheets, number}) {
  if (!sheets || document.querySelector("dialog.working")) return;
  // The server wrote this, and escaped every name in it.
  const body = el("div", {class: "sheets", tabindex: 0, role: "group", "aria-label": "Sheets", onclick: follow});
  body.innerHTML = sheets;
  const dialog = el("dialog", {class: "working", "aria-label": "Calculation sheets", onclose: () => dialog.remove()},
    el("div", {class: "top"}, el("h2", {}, "Calculation sheets"), el("button", {onclick: () => dialog.close()}, "Close")), body);
  const sheet = body.querySelector(`#sheet-${number}`);
  sheet?.firstElementChild.after(...remedies.map(text => el("p", {class: "remedy"}, el("b", {}, "Another way to pass: "), text)));
  document.body.append(dialog);
  dialog.showModal();
  sheet?.scrollIntoView();
}

export const working = key => el("button", {class: "plain", onclick: () =>
  askExtra("details", {part: "working", key}).then(show, error => notify(error.message))}, "Show the working");
