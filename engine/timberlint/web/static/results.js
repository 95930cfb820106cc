// The verdict and the findings, in the order in which to work through them.
import {onDemand} from "./checking.js";
import {badge, byId, el, reconcile} from "./dom.js";
import {changed, get, set} from "./draft.js";
import {slot} from "./fixes.js";
import {inWords} from "./model.js";
import {doubt, link, question} from "./questions.js";

const formula = runs => runs.map(([text, level]) => (level ? el(level, {}, text) : text));

const working = key => onDemand(el("summary", {}, "Working"), {part: "working", key}, ({remedies, working: lines}) =>
  [...remedies.map(text => el("p", {}, `Or: ${text}`)), ...lines.map(line => el("p", {}, formula(line.text)))]);

export function finding(it) {
  const fails = it.badge.kind === "fail";
  return el("div", {class: `finding ${it.badge.kind}`},
    el("p", {class: "title"}, badge(it.badge), " ", el("b", {}, `${it.section} ${it.subject}`), it.percent != null && el("span", {class: "percent"}, ` ${it.percent}%`)),
    el("p", {}, it.text),
    (it.depends ?? []).map(each => el("p", {class: "depends"}, each.text, " ", each.places.slice(0, 1).map(link))),
    fails && slot("fixes", [it.key]),
    el("div", {class: "place"}, it.places.map(link)), fails && working(it.key));
}

// The form has no box for a key that is not a field, so it is removed from here.
function problem(it) {
  const remove = () => { set(it.stray, undefined); changed(true); };
  return el("div", {class: "finding fail"}, el("div", {class: "place"}, it.label && link(it)), el("p", {}, it.text),
    it.stray && el("button", {onclick: remove}, `Remove it, with its value “${inWords(get(it.stray))}”`));
}

// Its items are made only while it is open, since there may be hundreds.
function part(title, pick, make, isOpen = true) {
  const count = el("span", {class: "count"}), list = el("div");
  const box = el("details", {open: isOpen, hidden: true}, el("summary", {}, title, " ", count), list);
  let items = [];
  const fill = () => reconcile(list, box.open ? items : [], make);
  box.addEventListener("toggle", fill);
  return {box, show: results => { items = pick(results) ?? []; fill(); count.textContent = items.length; box.hidden = !items.length; }};
}

function askedPart(title, name, make, countOf = () => "") {
  const count = el("span", {class: "count"}), box = onDemand(el("summary", {}, title, " ", count), {part: name}, make);
  return {box, show: results => { count.textContent = countOf(results); box.hidden = !results.verdict || countOf(results) === 0; }};
}

const cautions = el("div", {class: "cautions"});
const PARTS = [
  part("Entries to correct", results => results.problems, problem),
  part("Failures", results => results.failures?.filter(each => !each.depends.length), finding),
  part("Missing facts", results => results.missing, question),
  part("Failures that rest on a default", results => results.failures?.filter(each => each.depends.length), finding),
  part("Figures to confirm", results => results.doubts, doubt),
  part("Checklist", results => results.checklist, question),
  part("To review", results => results.reviews, finding),
  askedPart("Passed or exempt", "passed", ({findings}) => findings.map(finding), results => results.passed),
  askedPart("Design basis", "basis", ({basis}) => basis.map(([title, text]) => el("p", {}, el("b", {}, `${title}: `), text))),
  {box: cautions, show: results => reconcile(cautions, results.cautions ?? [], text => el("p", {}, text))},
];

// Without a verdict there is a `heading`, and earlier findings are taken down so that a stale pass is never on show.
export function showResults(results) {
  byId("verdict").className = results.verdict ?? "";
  byId("verdict").replaceChildren(el("strong", {}, results.heading ?? results.verdict.toUpperCase()), " ", el("p", {}, results.summary));
  if (!byId("findings").children.length) byId("findings").append(...PARTS.map(each => each.box));
  for (const each of PARTS) each.show(results);
}
