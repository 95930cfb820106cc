// The review view. The server groups the findings and applies each decision, and the project keeps the review.
import {badge, byId, el, notify, reconcile} from "./dom.js";
import {changes, draft, save} from "./draft.js";
import {commentCard, ownCard} from "./review-cards.js";
import {hasWork, letterPanel} from "./review-letter.js";
import {inTurn, withReview} from "./review-server.js";

const cards = new Map();
// `project` counts the switches of project, so that a late answer is not given to another.
let container, parts, project = 0, waiting = 0, isDue = false;

const started = () => ({review_of: {}, letterhead: {department: draft.department, reviewer: draft.reviewer}});

// Sends the review with `extra`, and keeps what comes back. `adopt` first makes the project what was sent.
async function sync(extra = {}, files = undefined, adopt = undefined) {
  const asked = project;
  const view = await (await withReview("editor/review", {review: draft.review ?? started(), ...extra}, files)).json();
  if (asked !== project) throw new Error("Another project was opened before this was done.");
  if (view.mismatch) throw Object.assign(new Error(view.mismatch), {isMismatch: true});
  draft.review = view.review;
  adopt?.();
  save();
  qualifyVerdict();
  if (extra.review) cards.clear();
  // Own comments go by their position, which a deletion changes.
  if (extra.change?.is_deleted) for (const key of cards.keys()) if (key.startsWith("own/")) cards.delete(key);
  show(view);
  // After a step that changes the whole list, the keyboard goes on from its top.
  if (extra.review || (extra.step && extra.step !== "send")) parts.summary.focus();
  return view;
}

// `done` hears of the outcome before the next job starts, and is given the refusal if there is one.
function decide(change, done) {
  const asked = project;
  waiting += 1;
  return inTurn(async () => {
    const refusal = asked === project ? await sync({change}).then(() => null, error => error) : null;
    waiting -= 1;
    done(refusal);
  });
}

const thenFocus = focus => refusal => (refusal ? notify(refusal.message) : focus());

function refresh() {
  if (draft.view !== "review" || isDue) return;
  isDue = true;
  container.setAttribute("aria-busy", "true");
  inTurn(() => {
    isDue = false;
    const asked = project;
    return sync().catch(error => asked === project && showObstacle(error));
  }).finally(() => isDue || container.removeAttribute("aria-busy"));
}

const proceed = extra => inTurn(() => sync(extra)).catch(error => notify(error.message));
const step = name => () => proceed({step: name});

function restart() {
  if (hasWork(draft.review) && !confirm("Discard this review, with its decisions and your own comments?")) return;
  proceed({review: started()});
}

function showObstacle(error) {
  const same = el("button", {onclick: step("same-project")}, "It is the same project");
  const fresh = el("button", {onclick: restart}, "Start a new review");
  const isDamaged = error.problems?.some(each => each.file === "The review");
  const advice = Object.keys(draft.building).length
    ? "Correct the marked entries on the desk, and the comments appear here. Your decisions are kept."
    : "Enter a house on the desk, or open a building, and its comments appear here.";
  parts.obstacle.replaceChildren(
    el("h2", {}, error.isMismatch ? "Is this the same project?" : "The building cannot be reviewed yet"),
    el("p", {}, error.problems && !isDamaged ? advice : error.message),
    el("div", {class: "actions"}, error.isMismatch && same, (error.isMismatch || isDamaged) && fresh));
  [parts.obstacle.hidden, parts.body.hidden] = [false, true];
}

function showCards({comments, submittal}) {
  for (const key of cards.keys()) if (!comments.some(each => each.key === key)) cards.delete(key);
  for (const comment of comments) {
    if (!cards.has(comment.key)) cards.set(comment.key, (comment.kind === "own" ? ownCard : commentCard)(decide, remove));
    cards.get(comment.key).update(comment, submittal, waiting > 1);
  }
  reconcile(parts.comments, comments.map(each => cards.get(each.key).node), node => node, node => node);
}

const remove = key => decide({key, is_deleted: true}, thenFocus(() => parts.add.focus()));
const addOwn = () => decide({key: "own/new"}, thenFocus(() => parts.comments.lastChild.querySelector("textarea").focus()));

function closedRow({number, says, outcome, label, pointer}) {
  const mark = {kind: outcome === "resolved" ? "pass" : "needs_info", label};
  return el("li", {}, el("span", {class: "number"}, number), el("div", {}, badge(mark), ` ${pointer}`, el("p", {}, says)));
}

function declaredRow({key, title, subject}) {
  const raise = () => decide({key, decision: "not-on-plans"}, thenFocus(() => cards.get(key).focus()));
  return el("li", {}, el("div", {}, el("b", {}, title), el("br"), el("span", {class: "faint"}, subject)),
    el("button", {"aria-label": `Not on the plans: ${title}`, onclick: raise}, "Not on the plans"));
}

function show(view) {
  [parts.obstacle.hidden, parts.body.hidden] = [true, false];
  parts.summary.dataset.verdict = view.verdict.kind;
  if (parts.summary.textContent !== `${view.verdict.label} ${view.tally}`) parts.summary.replaceChildren(el("b", {}, view.verdict.label), " ", el("span", {}, view.tally));
  parts.presumed.hidden = !view.is_presumed;
  parts.none.hidden = view.comments.length > 0;
  showCards(view);
  reconcile(parts.closed, view.closed, closedRow);
  reconcile(parts.declared, view.declared, declaredRow);
  parts.closed.parentNode.hidden = !view.closed.length;
  parts.declared.parentNode.hidden = !view.declared.length;
  parts.declaredTitle.textContent = `Passed on the applicant's word (${view.declared.length})`;
  parts.letter.update(view);
}

// Leads to the first card whose decision has not been taken in, since the letter would not have it.
function unfinished() {
  const card = [...cards.values()].find(each => each.unfinished());
  notify(card ? `${card.node.ariaLabel} is not finished. Finish it, or choose Keep.` : "");
  card?.unfinished().focus();
  return Boolean(card);
}

export function mountReview(node) {
  container = node;
  parts = {
    obstacle: el("div", {class: "card obstacle", hidden: true}),
    summary: el("p", {class: "summary", role: "status", tabindex: -1}),
    presumed: el("p", {class: "caution"}, "The building has changed since the review was saved or its letter was written, so this is taken as a resubmittal. ",
      el("button", {onclick: step("correction")}, "I only corrected my entries")),
    none: el("p", {class: "card"}, "The check has no comments on this building."),
    comments: el("div"), closed: el("ul"), declared: el("ul"), declaredTitle: el("summary"),
    add: el("button", {onclick: addOwn}, "Add a comment"),
    letter: letterPanel({sync, restart, unfinished}),
  };
  parts.body = el("div", {class: "reviewing", hidden: true}, el("div", {}, parts.summary, parts.presumed,
    el("section", {class: "card rows closed", "aria-labelledby": "closed-title"}, el("h2", {id: "closed-title"}, "Since the last submittal"), parts.closed),
    el("h2", {}, "Comments"), parts.none, parts.comments, el("p", {}, parts.add),
    el("details", {class: "card rows declarations"}, parts.declaredTitle,
      el("p", {class: "faint"}, "These pass because they are declared. Mark one that you cannot find on the plans, and the letter asks for it."), parts.declared)),
  parts.letter.node);
  container.append(parts.obstacle, parts.body);
  changes.addEventListener("replace", () => { project += 1; cards.clear(); parts.body.hidden = true; });
  changes.addEventListener("change", refresh);
  refresh();
}

// The desk checks the building as it is, so its verdict says when the review's may differ.
function qualifyVerdict() {
  const {comments = [], own_comments: own = []} = draft.review ?? {};
  const isDecided = each => ["alternate", "not-on-plans"].includes(each.decision) || each.key.startsWith("declared/");
  const differs = comments.some(each => !each.resolved && isDecided(each)) || own.some(each => each.wording && !each.resolved);
  byId("verdict").dataset.review = differs ? "Before your decisions in Review." : "";
}

new MutationObserver(qualifyVerdict).observe(byId("verdict"), {childList: true});
