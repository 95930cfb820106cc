// Starts the page, and shows the view that is chosen.
import {calculate, setUpCalculator} from "./calculator.js";
import {setUpDesk, updateDesk} from "./desk.js";
import {byId, notify} from "./dom.js";
import {setUpDownloads} from "./downloads.js";
import {changed, changes, draft, load, projectName, redo, undo} from "./draft.js";
import {model} from "./model.js";
import {showView} from "./navigation.js";
import {setUpOpening} from "./opening.js";
import {mountProjects} from "./projects.js";
import {mountReview} from "./review.js";
import {ask} from "./server.js";

let isReviewMounted = false;

function update(layout) {
  const focused = document.activeElement;
  for (const button of byId("views").children) {
    const isShown = button.dataset.view === draft.view;
    byId(button.dataset.view).hidden = !isShown;
    button.ariaCurrent = isShown ? "page" : null;
  }
  // The focus would be lost with the view that held it.
  if (focused.closest("main > [hidden]")) byId("views").querySelector("[aria-current]").focus();
  document.title = `${projectName()} - timberlint`;
  byId("undo").disabled = !draft.past.length;
  byId("redo").disabled = !draft.future.length;
  byId("units").value = draft.units;
  if (draft.view === "desk") updateDesk(layout);
  else byId("toast").replaceChildren();
  if (draft.view === "calculator") calculate();
  if (draft.view === "review" && !isReviewMounted) {
    isReviewMounted = true;
    mountReview(byId("review-body"));
  }
}

function listen() {
  changes.addEventListener("change", ({detail}) => update(detail));
  for (const button of document.querySelectorAll("[data-view]")) button.addEventListener("click", () => showView(button.dataset.view));
  byId("undo").addEventListener("click", undo);
  byId("redo").addEventListener("click", redo);
  byId("units").addEventListener("input", () => { draft.units = byId("units").value; changed(true); });
}

load();
try {
  Object.assign(model, await ask("editor/form"));
  mountProjects(byId("projects"));
  for (const setUp of [setUpDesk, setUpOpening, setUpCalculator, setUpDownloads, listen]) setUp();
  update(true);
} catch (error) {
  notify(error.message);
}
