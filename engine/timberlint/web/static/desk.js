// The desk: it keeps the form, the drawing and the findings in step with the draft.
import {askAbout, dropExtras, emptyOpenParts, refreshOpenParts, version} from "./checking.js";
import {byId} from "./dom.js";
import {changes, draft} from "./draft.js";
import {findFixes, showFixes} from "./fixes.js";
import {draw, followOutline, showHint} from "./form.js";
import {mark} from "./marks.js";
import {openedId} from "./navigation.js";
import {placeOfProblem, useOutline} from "./outline.js";
import {markPicture, setUpPicture, showPicture} from "./picture.js";
import {fieldAsked} from "./questions.js";
import {showResults} from "./results.js";
import {coalesced, inFile} from "./server.js";
import {drawTabs} from "./tabs.js";

const RETRY_AFTER = 3000, STALE_AFTER = 1500;
const BLANK = {heading: "Check a log house", summary: "It is held to ICC 400 as you type.", views: []};
const WAITING = {heading: "CHECKING", summary: "Waiting for the server."};
let latest = WAITING, latestFor, retry, stale;

const isBlank = () => !Object.keys(draft.building).length;
const wanted = () => JSON.stringify([version(), openedId()]);

function markForm() {
  drawTabs(latest);
  mark(latest);
  showHint();
}

function showLatest(results, about = null) {
  [latest, latestFor] = [results, about];
  showResults(results);
  showPicture(results);
  markForm();
  showFixes();
  if (!results.verdict) emptyOpenParts();
}

function unchecked({problems, message}) {
  const described = problem => {
    const place = placeOfProblem(problem);
    return {...place, label: [inFile(problem), problem.element, fieldAsked(place)?.label].filter(Boolean).join(": "), text: problem.message};
  };
  return {heading: "NOT CHECKED", summary: problems ? "Correct what is listed. Nothing that you typed is lost." : message, problems: problems?.map(described)};
}

async function preview() {
  if (isBlank()) return BLANK;
  try {
    return await askAbout("preview", {focus: openedId()});
  } catch (error) {
    if (!error.problems) retry = setTimeout(check, RETRY_AFTER);
    return unchecked(error);
  }
}

const check = coalesced(async overtaken => {
  clearTimeout(retry);
  const about = wanted();
  if (about !== latestFor) {
    const results = await preview();
    if (overtaken()) return;
    // Without an answer the last outline stays, so that the form still offers the made and included elements.
    if (results.outline || results === BLANK) useOutline(results.outline);
    followOutline();
    showLatest(results, results.verdict ? about : null);
  }
  clearTimeout(stale);
  stale = null;
  byId("results").ariaBusy = null;
  if (!latest.verdict) return;
  findFixes(latest);
  refreshOpenParts();
});

export function updateDesk(layout) {
  dropExtras();
  byId("results").ariaBusy = "true";
  byId("first-steps").hidden = !isBlank();
  if (layout) {
    draw();
    // The last drawings are of the element that was open then.
    if (latestFor !== wanted()) [latest, latestFor] = [{...latest, drawings: []}, null];
    markForm();
    markPicture();
  }
  showFixes();
  stale ??= setTimeout(() => showLatest(WAITING), STALE_AFTER);
  check();
}

export function setUpDesk() {
  setUpPicture();
  byId("form").addEventListener("focusin", showHint);
  changes.addEventListener("replace", () => {
    useOutline();
    [latest, latestFor] = [WAITING, null];
    showResults(WAITING);
    showPicture({views: []});
  });
}
