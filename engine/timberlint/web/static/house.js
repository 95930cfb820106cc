// The short form that the page opens on: the log system, the house and its site.
import {el} from "./dom.js";
import {changed, get, isNone, isObject, parsed, set, written} from "./draft.js";
import {box} from "./fields.js";
import {logSystem} from "./includes.js";
import {fieldOf} from "./model.js";
import {focusOn} from "./navigation.js";

// Each part's `usual` fields are always shown. Its others are shown once they are stated or asked for, or by its More button.
const PARTS = [
  {title: "Walls", at: "house", usual: ["length", "width", "stories", "log"]},
  {title: "Roof", at: "house.roof", usual: ["shape", "pitch", "gables", "eave_overhang", "gable_overhang", "dead_load", "snow_load"]},
  {title: "Ridge", at: "house.roof.ridge", usual: ["log", "posts.at"]},
  {title: "Purlins", at: "house.roof.purlins", usual: ["log", "each_side", "posts.at"]},
  {title: "Rafters", at: "house.roof.rafters", usual: ["log", "spacing"], isRare: true},
  {title: "Trusses", at: "house.roof.trusses", usual: ["spacing", "by", "document"], isRare: true},
  {title: "Upper floors", at: "house.floors", usual: ["joists.log", "joists.spacing", "dead_load", "live_load"], isRare: true},
  {title: "Loft", at: "house.loft", usual: ["joists.log", "joists.count", "joists.spacing", "dead_load", "live_load"]},
  {title: "Site", at: "site", usual: ["postal_code", "wind_exposure", "wind_speed_up", "termite_hazard"]},
  {title: "Energy", at: "energy", usual: ["method", "overall_u", "min_r_value"]},
];
const expanded = new Set(), added = new Set();

// The dotted names of a group's fields, however deep, but for those of another part.
function namesIn(path) {
  return fieldOf(path).fields.flatMap(({name, fields}) => {
    if (PARTS.some(part => part.at === written([...path, name]))) return [];
    return fields ? namesIn([...path, name]).map(inner => `${name}.${inner}`) : [name];
  });
}

// Typing in a part says that the house has one. So clearing its last box takes that back.
function store(path, value) {
  set(path, value);
  for (let holder = path.slice(0, -1); holder.length; holder = holder.slice(0, -1)) {
    if (isObject(get(holder)) && !Object.keys(get(holder)).length) set(holder, undefined);
  }
  changed();
}

function part({title, at, usual, isRare}) {
  const path = parsed(at), others = namesIn(path).filter(name => !usual.includes(name)), isAbsent = isNone(get(path));
  const boxes = [...usual, ...others].map(name => {
    const inner = [...path, ...parsed(name)];
    return box(fieldOf(inner), inner, {isOptional: others.includes(name) && get(inner) == null, store: value => store(inner, value)});
  });
  const toggle = ({target}) => {
    if (!expanded.delete(at)) expanded.add(at);
    target.ariaExpanded = section.classList.toggle("everything");
  };
  const setNone = ({target}) => { added.add(at); set(path, target.checked ? "none" : undefined); changed(true); };
  const classes = ["part field", expanded.has(at) && "everything", isRare && !added.has(at) && !isObject(get(path)) && "optional"];
  const section = el("div", {class: classes.filter(Boolean).join(" "), role: "group", "aria-label": title, "data-path": at},
    el("div", {class: "heading"}, el("h3", {}, title),
      fieldOf(path).none && el("label", {class: "tick"}, el("input", {type: "checkbox", checked: isAbsent, "data-key": `none ${at}`, onchange: setNone}), " None"),
      others.length > 0 && !isAbsent && el("button", {class: "plain", "aria-label": `More on ${title}`, "aria-expanded": String(expanded.has(at)), onclick: toggle}, "More")),
    el("div", {class: "fields"}, !isAbsent && boxes), el("div", {class: "notes"}));
  return section;
}

function rareParts() {
  const add = at => { added.add(at); changed(true); focusOn(parsed(at)); };
  const hidden = PARTS.filter(({at, isRare}) => isRare && !added.has(at) && !isObject(get(parsed(at))));
  return hidden.length > 0 && el("p", {class: "others faint"}, "The house also has: ", hidden.map(({title, at}) => el("button", {"data-adds": at, onclick: () => add(at)}, title)));
}

export function houseForm() {
  const clear = () => { set(["house"], undefined); changed(true); };
  const name = ["project", "name"], parts = PARTS.map(part), site = PARTS.findIndex(each => each.at === "site");
  const isListed = get(["house"]) == null && Array.isArray(get(["walls"]));
  return [
    el("h2", {tabindex: -1}, "The house"),
    el("p", {class: "faint"}, isListed ? "This building lists its walls and beams one by one in the schedules, so it needs only the site from this form."
      : "This makes the walls, beams and posts. Doors, windows and the rest go in the schedules."),
    el("div", {class: "brief"},
      el("div", {class: "first"}, box({...fieldOf(name), label: "Project name"}, name, {isOptional: false, store: value => store(name, value)}), logSystem()),
      parts.slice(0, site), rareParts(), parts.slice(site)),
    el("button", {class: "plain", onclick: clear}, "Clear the walls, roof and floors"),
  ];
}
