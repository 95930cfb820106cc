// The list of schedules, each with its count and a flag for what needs attention.
import {byId, el, reconcile} from "./dom.js";
import {draft, get, isNone, parsed} from "./draft.js";
import {listNamed, model} from "./model.js";
import {placeOf, show} from "./navigation.js";
import {factsOf, given, idsOf, inherited, positionOf} from "./outline.js";

const FLAGS = {fail: ["!", "something to correct"], needs_info: ["?", "facts are missing"]};

export const chosenStandards = () => model.imposed ?? [draft.building.standards ?? model.standards.filter(each => each.default).map(each => each.id)]
  .flat().map(id => String(id).toLowerCase());

// How many things a schedule has. One row may stand for several.
export function total(kind) {
  const countOf = id => Number(get([kind, positionOf(kind, id), "count"]) ?? factsOf(kind, id)?.count);
  return idsOf(kind).map(countOf).reduce((sum, count) => sum + (Number.isInteger(count) && count > 0 ? count : 1), 0);
}

function flagged({states = [], problems = [], failures = [], missing = [], checklist = [], doubts = []}) {
  const tabsOf = places => places.map(({path}) => placeOf(parsed(path))[0]);
  const failing = new Set(states.filter(([, state]) => state.kind === "fail").map(([id]) => id));
  const asked = tabsOf([...missing, ...checklist, ...doubts].flatMap(each => each.places));
  const faulty = [...tabsOf([...problems, ...failures.flatMap(each => each.places)]),
    ...model.lists.map(list => list.name).filter(name => failing.size && idsOf(name).some(id => failing.has(id)))];
  return new Map([...asked.map(tab => [tab, "needs_info"]), ...faulty.map(tab => [tab, "fail"])]);
}

const tab = ({name, label}) => el("button", {onclick: () => show(name)}, el("span", {class: "name"}, label), " ", el("span", {role: "img"}), " ", el("span", {class: "count"}));

// The buttons are changed in place, so that one keeps the focus and a click that is under way.
export function drawTabs(results) {
  const chosen = chosenStandards(), flags = flagged(results);
  const applies = list => list.is_declared || list.name === draft.tab || get([list.name]) != null || given(list.name).length > 0 || list.standards.some(id => chosen.includes(id));
  const tabs = [{name: "house", label: "House"}, {name: "building", label: "Project"}, ...model.lists.filter(applies)];
  reconcile(byId("tabs"), tabs, tab, each => each.name);
  tabs.forEach(({name}, place) => {
    const button = byId("tabs").children[place], [, flag, count] = button.children, [sign, meaning] = FLAGS[flags.get(name)] ?? ["", ""];
    // On a phone the tabs are one strip, which may have this one out of sight.
    if (name === draft.tab && !button.ariaCurrent) byId("tabs").scrollLeft = button.offsetLeft - button.offsetWidth;
    button.ariaCurrent = name === draft.tab ? "page" : null;
    button.dataset.tab = name;
    Object.assign(flag, {className: `flag ${flags.get(name) ?? ""}`, textContent: sign, title: meaning, ariaLabel: meaning});
    count.textContent = listNamed(name) ? total(name) || (isNone(get([name]) ?? inherited([name])) ? "0" : "") : "";
  });
}
