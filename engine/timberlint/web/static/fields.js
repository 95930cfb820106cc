// A control for each kind of field. Blank means that the draft does not state the fact.
import {el, options, picture, suggest} from "./dom.js";
import {changed, draft, get, isNone, isObject, listAt, set, written} from "./draft.js";
import {choicesOf, fieldOf, inWords, model, promptOf} from "./model.js";
import {idsOf, inherited} from "./outline.js";

const UNKNOWN = ["", "–"];
const fold = text => String(text).toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
const FLAGS = {true: "true", yes: "true", y: "true", false: "false", no: "false", n: "false", none: "false"};

// A value that is not among the choices is kept and shown, for the server to explain.
function select(pairs, current, onchange, label, alike = fold) {
  const value = current == null ? "" : String(current);
  const match = pairs.find(([each]) => each === value) ?? pairs.find(([each]) => each && alike(each) === alike(value));
  const control = el("select", {"aria-label": label, onchange: () => onchange(control.value)}, options(match ? pairs : [...pairs, [value]]));
  control.value = match ? match[0] : value;
  return control;
}

function references(field, path, store) {
  const ids = field.kinds.flatMap(idsOf).map(id => [id]);
  const pairs = [UNKNOWN, ...(field.none ? [["none"]] : []), ...ids, ...(field.every ? [[field.every]] : [])];
  const chosen = isNone(get(path)) ? ["none"] : [get(path) ?? ""].flat();
  const box = el("div", {class: "references"});
  const choose = () => {
    const values = [...box.querySelectorAll("select")].map(each => each.value).filter(Boolean);
    store(values.length > 1 ? values : values[0]);
  };
  const one = value => select(pairs, value, choose, field.label, String);
  const more = el("button", {class: "plain", title: "Add another", "aria-label": `Add another ${field.label}`, onclick: () => more.before(one(""))}, "+");
  box.append(...chosen.map(one), ...(field.several ? [more] : []));
  return box;
}

// A row for each support: what it is and, on a beam or a wall, where.
function supports(field, path) {
  // They are looked up afresh, since an element can be renamed while this is shown.
  const words = () => new Map(Object.entries(field.words).flatMap(([word, kind]) => idsOf(kind).map(id => [id, word])));
  const wordIn = entry => Object.keys(field.words).find(word => entry[word] != null);
  const box = el("div", {class: "references supports"});
  const readers = [];
  const store = () => {
    const entries = readers.map(read => read());
    while (entries.at(-1) === "") entries.pop();
    set(path, entries.length ? entries : undefined);
    changed();
  };
  const row = (entry, number) => {
    const label = field.several ? `${field.label}, support ${number + 1}` : field.label;
    const name = isObject(entry) ? entry[wordIn(entry)] ?? JSON.stringify(entry) : entry;
    const place = el("input", {"aria-label": `${label}, place`, placeholder: `at, ${promptOf(field)}`, oninput: store});
    place.value = isObject(entry) ? entry.at ?? "" : "";
    const fit = () => { place.hidden = !place.value && !["beam", "wall"].includes(words().get(choice.value)); };
    const others = [...words().keys()].filter(id => id !== String(get([...path.slice(0, -1), "id"])));
    const choice = select([UNKNOWN, ["none"], ...others.map(id => [id])], name, () => { fit(); store(); }, label, String);
    fit();
    readers.push(() => {
      // An id with "at" or "@" in it would be read as a place, unless it is named for what it is.
      const isPlain = !place.value.trim() && !(words().has(choice.value) && /@|\sat\s/i.test(choice.value));
      if (isPlain || !choice.value) return choice.value;
      return {[words().get(choice.value) ?? "beam"]: choice.value, ...(place.value.trim() && {at: place.value})};
    });
    return el("div", {}, choice, place);
  };
  const stated = [get(path) ?? []].flat();
  const blanks = [inherited(path) ?? (field.several ? ["", ""] : "")].flat().map(() => "");
  const entries = stated.length ? stated : isNone(get(path)) ? ["none"] : blanks;
  const more = el("button", {class: "plain", onclick: () => more.before(row("", readers.length))}, "Add a support");
  box.append(...entries.map(row), ...(field.several ? [more] : []));
  return box;
}

// The text of a value. A list of figures is parted by semicolons if any of them has a comma.
function typed(field, value) {
  if (field.several && Array.isArray(value) && !value.some(isObject)) return value.join(value.some(each => String(each).includes(",")) ? "; " : ", ");
  return typeof value === "object" && value !== null ? JSON.stringify(value) : value ?? "";
}

function control(field, path, store = value => { set(path, value); changed(); }) {
  if (field.type === "reference") return references(field, path, store);
  if (field.type === "supports") return supports(field, path);
  if (field.type === "choice") return select([UNKNOWN, ...choicesOf(field)], get(path), store, field.label);
  if (field.type === "flag") {
    const pairs = [UNKNOWN, ["true", "Yes"], ["false", "No"]];
    return select(pairs, FLAGS[fold(get(path))] ?? get(path), value => store(value && value === "true"), field.label);
  }
  const input = el("input", {"aria-label": field.label, autocomplete: "off", placeholder: promptOf(field), oninput: () => store(input.value)});
  input.dataset.example = input.placeholder;
  input.value = typed(field, get(path));
  return suggest(input, field.suggestions);
}

// A blank control shows what the log system, the house or a typical fact gives it.
export function showInherited(box, path) {
  const value = inherited(path);
  if (value == null && !box.matches(".inherited")) return;
  box.classList.toggle("inherited", value != null);
  const controls = box.querySelectorAll(":scope > label > input, :scope > label select, :scope > select");
  const values = controls.length > 1 ? [value].flat() : [value];
  controls.forEach((control, number) => {
    const each = values[number], text = each == null ? "" : `(${isObject(each) && box.matches("fieldset") ? "as follows" : inWords(each, fieldOf(path))})`;
    if (control.matches("select")) control.options[0].textContent = text || UNKNOWN[1];
    else control.placeholder = text || (control.dataset.example ?? "");
    if (text) control.title = text;
    else control.removeAttribute("title");
  });
}

// In a schedule, where the column's heading is its label.
export function cell(field, path) {
  return el("div", {class: "field", "data-path": written(path)}, el("label", {}, control(field, path)), el("div", {class: "notes"}));
}

export const sketchOf = field => Boolean(model.sketches[field.sketch]) && el("div", {class: "sketch"}, picture(model.sketches[field.sketch]));

const marksOf = (path, isOptional = get(path) == null) => ({class: `field${isOptional ? " optional" : ""}`, "data-path": written(path)});

// One fact, with its label. Results are written among its notes.
export function box(field, path, {isOptional, store} = {}) {
  return el("div", marksOf(path, isOptional), el("label", {}, el("span", {}, field.label), control(field, path, store)),
    el("div", {class: "notes"}, el("small", {class: "help"}, field.help), sketchOf(field)));
}

function fields(list, path, sketch) {
  return el("div", {class: "fields"}, list.map(field => {
    const inner = [...path, field.name];
    if (field.type === "reasons") return reasons(field, inner);
    // A group's sketch serves for its fields.
    if (!field.fields) return box(field.sketch === sketch ? {...field, sketch: null} : field, inner);
    return el("fieldset", marksOf(inner), el("legend", {}, field.label), sketchOf(field), el("small", {}, field.help), group(field, inner), el("div", {class: "notes"}));
  }));
}

let showsAllOf;

// The facts of one element, or of the project. Those that are neither stated nor asked for are shown on request.
export function panel(list, path) {
  const key = JSON.stringify([draft.tab, path]), all = el("div", {class: `details${showsAllOf === key ? " everything" : ""}`}, fields(list, path));
  const onchange = () => { showsAllOf = all.classList.toggle("everything") && key; };
  all.append(el("label", {class: "tick toolbar"}, el("input", {type: "checkbox", checked: showsAllOf === key, "data-key": "everything", onchange}), "Also show the facts that no rule has asked for"));
  return all;
}

// A box for each figure that is being confirmed. A doubt among the findings adds it.
function reasons(field, path) {
  const boxes = Object.keys(isObject(get(path)) ? get(path) : {}).map(name => {
    const doubted = fieldOf([...path.slice(0, -1), ...name.split(".")])?.label ?? name.replace(/[._]/g, " ");
    return box({label: `${doubted}: why it is right`}, [...path, name], {isOptional: false});
  });
  return boxes.length > 0 && el("fieldset", marksOf(path), el("legend", {}, field.label), el("small", {}, field.help), el("div", {class: "fields"}, boxes));
}

function group(field, path) {
  if (!field.none) return [fields(field.fields, path, field.sketch)];
  const isList = field.type === "items";
  const present = isList ? listAt(path).length > 0 : isObject(get(path)) || FLAGS[fold(get(path))] === "true";
  const choose = value => {
    set(path, value === "some" ? (isList ? [{}] : {}) : value);
    changed(true);
  };
  const pairs = [UNKNOWN, ["none", "There is none"], ["some", "Yes, as follows"]];
  const state = select(pairs, present ? "some" : isNone(get(path)) || FLAGS[fold(get(path))] === "false" ? "none" : get(path), choose, field.label);
  if (!present) return [state, !isList && isObject(inherited(path)) && fields(field.fields, path, field.sketch)];
  if (!isList) return [state, fields(field.fields, path, field.sketch)];
  const edit = change => () => { change(get(path)); changed(true); };
  const items = get(path).map((_, number) => el("div", {class: "details everything"}, fields(field.fields, [...path, number]),
    el("button", {class: "plain", onclick: edit(list => list.splice(number, 1))}, "Remove")));
  return [state, ...items, el("button", {onclick: edit(list => list.push({}))}, "Add another")];
}
