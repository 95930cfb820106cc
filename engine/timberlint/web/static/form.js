// The open tab's form. It is drawn when its layout changes, and only marked as results arrive.
import {byId, el} from "./dom.js";
import {changed, draft, parsed, set} from "./draft.js";
import {panel} from "./fields.js";
import {houseForm} from "./house.js";
import {fieldOf, listNamed, model} from "./model.js";
import {boxAt, controlOf, placeOf, reveal} from "./navigation.js";
import {given, soughtFiles} from "./outline.js";
import {schedule} from "./schedule.js";
import {chosenStandards} from "./tabs.js";

const CONTROLS = "input, select, button";
const LENGTHS = {us: `9'-6" or 8 in`, si: "2.7 m or 200 mm"};
const advice = () => `Leave blank what you do not know, and you will be asked for it. Type lengths with their units, as in ${LENGTHS[draft.units]}.`;
let drawnWith, drawnTab;

// What the open tab is built from. Typing in the house changes the made elements, but not that tab.
const outlineInUse = () => JSON.stringify([soughtFiles(), draft.tab === "house" ? given("logs") : model.lists.map(list => given(list.name))]);

function project() {
  const choose = (id, on) => {
    const others = chosenStandards().filter(each => each !== id);
    set(["standards"], on ? [...others, id] : others);
    changed(true);
  };
  const unknown = chosenStandards().filter(id => !model.standards.some(each => each.id === id)).map(id => ({id, title: `${id} (not known)`}));
  const standards = [...model.standards, ...unknown].map(({id, title}) => el("label", {class: "tick"},
    el("input", {type: "checkbox", checked: chosenStandards().includes(id), disabled: Boolean(model.imposed),
      onchange: event => choose(id, event.target.checked)}), ` ${title}`));
  if (model.imposed) standards.push(el("small", {}, "This server's settings choose the standards."));
  const box = panel(model.building.filter(field => placeOf([field.name])[0] === "building"), []);
  box.querySelectorAll("[data-path^=project]").forEach(reveal);
  return [el("h2", {tabindex: -1}, "Project"), box,
    el("fieldset", {class: "field", "data-path": "standards"}, el("legend", {}, "Standards"), standards, el("div", {class: "notes"}))];
}

// Returns a function that puts the focus back where it is now, in a form that has been drawn again.
function heldFocus() {
  const active = document.activeElement, {selectionStart, selectionEnd, dataset: {key}} = active;
  if (!byId("form").contains(active)) return () => {};
  const holder = active.closest("[data-path]"), place = [...holder?.querySelectorAll(CONTROLS) ?? []].indexOf(active);
  return () => {
    const box = holder && boxAt(parsed(holder.dataset.path));
    const keyed = key && byId("form").querySelector(`[data-key="${CSS.escape(key)}"]`);
    const control = keyed || (box?.querySelectorAll(CONTROLS)[place] ?? controlOf(box));
    reveal(control);
    (control ?? byId("form").querySelector("h2")).focus({preventScroll: !control?.closest("td")});
    if (selectionStart != null && control?.selectionStart != null) control.setSelectionRange(selectionStart, selectionEnd);
  };
}

export function draw() {
  const list = listNamed(draft.tab), restoreFocus = heldFocus();
  drawnWith = outlineInUse();
  byId("form").replaceChildren(...(list ? schedule(list) : draft.tab === "house" ? houseForm() : project()));
  if (drawnTab !== draft.tab) byId("form").scrollTop = 0;
  drawnTab = draft.tab;
  restoreFocus();
}

// Takes up what the server has told of the included files and the made elements.
export const followOutline = () => drawnWith === outlineInUse() || draw();

// Says what the box that has the focus is for, and which check its gauge is of.
export function showHint() {
  const box = document.activeElement.closest("#form .field[data-path]"), field = fieldOf(parsed(box?.dataset.path ?? ""));
  const governing = box?.querySelector(":scope > .notes .gauge")?.title;
  byId("hint").replaceChildren(...(field?.help ? [el("b", {}, `${field.label}. `), field.help, governing ? ` Governing check: ${governing}.` : ""] : [advice()]));
}
