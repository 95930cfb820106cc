// The verdict and the findings, in the order in which to work through them.
import {onDemand} from "./checking.js";
import {badge, byId, el, reconcile} from "./dom.js";
import {changed, get, set} from "./draft.js";
import {slot} from "./fixes.js";
import {inWords} from "./model.js";
import {doubt, link, question} from "./questions.js";
import {working} from "./working.js";

const distinct = items => [...new Map(items.map(each => [JSON.stringify(each), each])).values()];
const percent = value => value != null && el("span", {class: "percent"}, ` ${value}%`);
const title = (it, sections, share) => el("p", {class: "title"}, badge(it.badge), " ", el("b", {}, `${sections} ${it.subject}`), percent(share));

const finding = it => el("div", {class: `finding ${it.badge.kind}`}, title(it, it.section, it.percent), el("p", {}, it.text), el("div", {class: "place"}, it.places.map(link)));

// The failures of one element, which one fix often clears together.
function failed(its) {
  const [first] = its, isAlone = its.length === 1;
  const line = it => el("div", {class: "failure"}, el("p", {}, !isAlone && percent(it.percent), it.text), working(it.key));
  return el("div", {class: "finding fail"},
    title(first, distinct(its.map(it => it.section)).join(", "), isAlone ? first.percent : null),
    slot("fixes", its.map(it => it.key)), its.map(line),
    distinct(its.flatMap(it => it.depends)).map(each => el("p", {class: "depends"}, each.text, " ", each.places.slice(0, 1).map(link))),
    el("div", {class: "place"}, distinct(its.flatMap(it => it.places)).map(link)));
}

const byElement = (failures = [], restsOnDefault) => [...Map.groupBy(failures.filter(it => it.depends.length > 0 === restsOnDefault), it => it.subject).values()];

// The same in a few words, to go above the element's own fields.
export const failedInBrief = its => el("div", {class: "finding fail"},
  its.map(it => el("p", {}, percent(it.percent), badge(it.badge), ` ${it.section} ${it.title}`)), slot("fixes", its.map(it => it.key)));

// The form has no box for a key that is not a field, so it is removed from here.
function problem(it) {
  const remove = () => { set(it.stray, undefined); changed(true); };
  return el("div", {class: "finding fail"}, el("div", {class: "place"}, it.label && link(it)), el("p", {}, it.text),
    it.stray && el("button", {onclick: remove}, `Remove it, with its value “${inWords(get(it.stray))}”`));
}

// Its items are made only while it is open, since there may be hundreds.
function part(heading, pick, make) {
  const count = el("span", {class: "count"}), list = el("div");
  const box = el("details", {open: true, hidden: true}, el("summary", {}, heading, " ", count), list);
  let items = [];
  const fill = () => reconcile(list, box.open ? items : [], make);
  box.addEventListener("toggle", fill);
  return {box, show: results => { items = pick(results) ?? []; fill(); count.textContent = items.flat().length; box.hidden = !items.length; }};
}

function askedPart(heading, name, make, countOf = () => "") {
  const count = el("span", {class: "count"}), box = onDemand(el("summary", {}, heading, " ", count), {part: name}, make);
  return {box, show: results => { count.textContent = countOf(results); box.hidden = !results.verdict || countOf(results) === 0; }};
}

const cautions = el("div", {class: "cautions"});
const PARTS = [
  part("Entries to correct", results => results.problems, problem),
  part("Failures", results => byElement(results.failures, false), failed),
  part("Missing facts", results => results.missing, question),
  part("Failures that rest on a default", results => byElement(results.failures, true), failed),
  part("Figures to confirm", results => results.doubts, doubt),
  part("Checklist", results => results.checklist, question),
  part("To review", results => results.reviews, finding),
  askedPart("Passed or exempt", "passed", ({findings}) => findings.map(finding), results => results.passed),
  askedPart("Design basis", "basis", ({basis}) => basis.map(([topic, text]) => el("p", {}, el("b", {}, `${topic}: `), text))),
  {box: cautions, show: results => reconcile(cautions, results.cautions ?? [], text => el("p", {}, text))},
];

// Without a verdict the earlier findings are taken down, so that a stale pass is never on show.
export function showResults(results) {
  byId("verdict").className = results.verdict ?? "";
  byId("verdict").replaceChildren(el("strong", {}, results.verdict?.toUpperCase() ?? results.heading ?? "NOT CHECKED"), " ", el("p", {}, results.summary));
  if (!byId("findings").children.length) byId("findings").append(...PARTS.map(each => each.box));
  for (const each of PARTS) each.show(results);
}
