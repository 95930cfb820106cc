// The live drawing of the house. Each element opens its fields.
import {byId, el, picture, reconcile} from "./dom.js";
import {draft, save} from "./draft.js";
import {model} from "./model.js";
import {openElement, openedId} from "./navigation.js";

let views = [];

const figure = view => el("figure", {}, picture(view.svg), el("figcaption", {}, el("b", {}, view.title), view.caption && `. ${view.caption}`));

const viewButton = ({name, fails}) => el("button", {onclick: () => choose(name)}, name[0].toUpperCase() + name.slice(1).replace("-", " "),
  fails && el("span", {class: "flag fail", role: "img", "aria-label": "shows a failure"}, "!"));

function choose(name) {
  draft.drawing = name;
  save();
  markPicture();
}

export function markPicture() {
  const chosen = Math.max(views.findIndex(view => view.name === draft.drawing), 0), opened = openedId();
  [...byId("picture-names").children].forEach((button, place) => { button.ariaPressed = place === chosen; });
  [...byId("picture-views").children].forEach((each, place) => each.classList.toggle("chosen", place === chosen));
  for (const each of byId("picture-views").querySelectorAll("[data-element]")) each.classList.toggle("opened", each.dataset.element === opened);
}

const hasPlan = some => some.some(view => view.name === "plan");

// With no new views, or a plan lost to a half-typed figure, the last ones stay. They are greyed, since their statuses no longer hold.
export function showPicture(results) {
  const isStale = !results.views || Boolean(results.problems?.length && hasPlan(views) && !hasPlan(results.views));
  views = isStale ? views : results.views;
  byId("picture").classList.toggle("stale", isStale);
  byId("picture-blank").hidden = views.length > 0;
  byId("picture-names").hidden = byId("legend").hidden = !views.length;
  reconcile(byId("picture-views"), views, figure);
  const fails = place => Boolean(!isStale && byId("picture-views").children[place].querySelector(".status-fail"));
  reconcile(byId("picture-names"), views.map(({name}, place) => ({name, fails: fails(place)})), viewButton);
  markPicture();
}

export function setUpPicture() {
  byId("legend").append(...model.legend.map(({svg, label}) => el("li", {}, el("span", {"aria-hidden": "true"}, picture(svg)), label)));
  const open = event => {
    const element = event.target.closest("[data-element]");
    if (!element || event.type === "keydown" && !["Enter", " "].includes(event.key)) return;
    event.preventDefault();
    openElement(element.dataset.element);
  };
  for (const name of ["click", "keydown"]) byId("picture-views").addEventListener(name, open);
}
