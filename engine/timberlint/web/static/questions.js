// What the check asks for. A simple answer is given in place, and any other in the form.
import {el, options, singly, suggest} from "./dom.js";
import {changed, get, parsed, set, written} from "./draft.js";
import {slot} from "./fixes.js";
import {choicesOf, fieldOf, listNamed, promptOf} from "./model.js";
import {entryFor, goTo, ownPath} from "./navigation.js";
import {byName, idsOf, located} from "./outline.js";

const SHOWN = 3;

export const link = ({path, file, label}) => el("button", {class: "plain leads", "data-leads-to": path, onclick: () => goTo(path, file)}, label);

export function fieldAsked({path, file}) {
  const named = byName(path, file);
  return fieldOf(named ? [named.kind, ...named.rest] : parsed(path));
}

function answerAt(places, value) {
  // Giving an element an entry may drop one that is still empty, so those that have one are answered first.
  const {own = [], given = []} = Object.groupBy(places, ({path, file}) => (located(path, file) ? "own" : "given"));
  for (const {path, file} of [...own, ...given]) set(ownPath(path, file), value);
  changed(true);
}

function answerBox(places, name) {
  const [place] = places, field = fieldAsked(place), label = `Answer for ${name}`, answer = value => answerAt(places, value);
  const button = (text, value) => el("button", {"aria-label": `${text}: ${name}`, onclick: singly(() => answer(value))}, text);
  // The arrow keys change a closed list at each press, so its answer waits for Enter.
  const choice = pairs => {
    let isBrowsing = false;
    const give = () => select.value && answer(select.value);
    const onkeydown = ({key}) => { if (key === "Enter") give(); else isBrowsing = key !== "Tab"; };
    const select = el("select", {"aria-label": label, onkeydown, onkeyup: () => { isBrowsing = false; }, onchange: () => isBrowsing || give(), onblur: give},
      options([["", "–"], ...pairs]));
    return select;
  };
  if (listNamed(place.path)) return !idsOf(place.path).length && button("There are none", "none");
  if (field?.type === "flag") return [button("Yes", true), button("No", false)];
  if (field?.type === "choice") return choice(choicesOf(field));
  if (field?.fields) return field.none && button("There is none", "none");
  if (field?.type !== "text" || !field.examples && !field.suggestions) return null;
  const input = el("input", {"aria-label": label, placeholder: promptOf(field), onchange: () => input.value.trim() && answer(input.value)});
  return suggest(input, field.suggestions);
}

const asked = place => el("div", {class: "place"}, link(place), el("div", {class: "answer"}, answerBox([place], place.label)));

// The first few places. The rest are made only on request, since there may be hundreds.
function some(places) {
  if (places.length <= SHOWN + 1) return places.map(asked);
  const rest = el("details", {}, el("summary", {}, `${places.length - SHOWN} more`));
  rest.addEventListener("toggle", () => rest.append(...places.slice(SHOWN).map(asked)), {once: true});
  return [...places.slice(0, SHOWN).map(asked), rest];
}

// An answer that holds for every element is given once.
function askedOfAll(places) {
  const [field, ...others] = places.map(fieldAsked), all = places.length === 2 ? "Both" : `All ${places.length}`;
  const box = field && others.length > 0 && others.every(each => each === field) && answerBox(places, `${all}: ${field.label}`);
  return Boolean(box) && el("div", {class: "place all"}, el("b", {class: "leads"}, all), el("div", {class: "answer"}, box));
}

export const question = ({text, about, places}) => el("div", {class: "finding needs_info"},
  el("p", {}, el("b", {}, text), " ", about), some(places), askedOfAll(places), slot("least", places.map(each => each.path)));

// The reason is typed in the form, where it stays in sight once the doubt has gone.
function confirm(element, {list, field}) {
  const reason = [...(list === "building" ? [] : [list, entryFor(list, element)]), "confirmed", field];
  set(reason, get(reason) ?? null);
  goTo(written(reason));
}

export const doubt = it => el("div", {class: "finding needs_info"}, el("p", {}, it.element !== "building" && el("b", {}, `${it.element}: `), it.text),
  el("div", {class: "place"}, it.places.map(link), it.confirm && el("button", {onclick: () => confirm(it.element, it.confirm)}, "It is right: say why")));
