// Asks the server about the draft. An edit takes one request; what is slower or seldom read is asked for afterwards.
import {el} from "./dom.js";
import {draft} from "./draft.js";
import {includedFiles} from "./includes.js";
import {DRAFT, ask, withFiles} from "./server.js";

let extras = new AbortController();

// It differs whenever the results could.
export const version = () => JSON.stringify([draft.building, draft.includes, draft.units]);

export const askAbout = (route, parameters, signal) =>
  ask(`editor/${route}`, withFiles(draft.building, includedFiles()), {name: DRAFT, units: draft.units, ...parameters}, signal);

// An answer that an edit has overtaken never comes, and the server stops work on it.
export function askExtra(route, parameters) {
  const {signal} = extras;
  return new Promise((resolve, reject) => {
    askAbout(route, parameters, signal).then(answer => signal.aborted || resolve(answer), error => signal.aborted || reject(error));
  });
}

export function dropExtras() {
  extras.abort();
  extras = new AbortController();
}

const opened = new Map();

// A part that is asked for only while it is open. `make` turns the answer into its content.
export function onDemand(summary, parameters, make, isOpen = false) {
  const key = JSON.stringify(parameters), body = el("div", {class: "asked"});
  const part = el("details", {open: opened.get(key) ?? isOpen}, summary, body);
  const fill = () => askExtra("details", parameters).then(make, error => [el("p", {class: "faint"}, error.message)])
    .then(content => { body.replaceChildren(...content); part.ariaBusy = null; });
  part.addEventListener("refresh", () => { part.ariaBusy = "true"; fill(); });
  summary.addEventListener("click", () => {
    opened.set(key, !part.open);
    body.replaceChildren();
    if (!part.open) fill();
  });
  return part;
}

const parts = () => [...document.querySelectorAll("#desk details[open] > .asked")];
export const refreshOpenParts = () => parts().forEach(body => body.parentElement.dispatchEvent(new Event("refresh")));
export const emptyOpenParts = () => parts().forEach(body => body.replaceChildren());
