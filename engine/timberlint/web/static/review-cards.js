// The card of one comment. It is made once and then updated, so that focus and unsent typing stay.
import {badge, el} from "./dom.js";
import {draft} from "./draft.js";
import {goTo} from "./navigation.js";

const CHOICES = {keep: "Keep", reword: "Reword", "not-on-plans": "Not on the plans", alternate: "Accept as an alternate"};
const PAUSE = 600;
let made = 0;

// A labelled box. It calls `send` after a pause in the typing, and when it is left.
export function textBox(label, {rows, send, ...attributes} = {}) {
  const box = el(rows ? "textarea" : "input", {rows, id: `review-box-${made += 1}`, ...attributes});
  let timer, shown = "";
  const sendNow = () => { clearTimeout(timer); send?.(); };
  box.addEventListener("input", () => { clearTimeout(timer); timer = setTimeout(() => box.isConnected && sendNow(), PAUSE); });
  box.addEventListener("change", sendNow);
  const show = text => {
    if (box.value === shown && document.activeElement !== box) box.value = text;
    if (box.value.trim() === text.trim()) shown = box.value;
  };
  return {box, show, node: el("div", {class: "box"}, el("label", {for: box.id}, label), box)};
}

function tick(label, onchange) {
  const box = el("input", {type: "checkbox", onchange});
  return {box, node: el("label", {class: "tick"}, box, " ", label)};
}

function paragraphs(text) {
  const nodes = [];
  for (const line of text.split("\n").filter(Boolean)) {
    if (!line.startsWith("- ")) nodes.push(el("p", {}, line));
    else if (nodes.at(-1)?.matches("ul")) nodes.at(-1).append(el("li", {}, line.slice(2)));
    else nodes.push(el("ul", {}, el("li", {}, line.slice(2))));
  }
  return nodes;
}

// What both kinds of card have: a number, a heading, and a place for what the server refuses.
function frame(decide, boxes) {
  const number = el("span", {class: "number"}), title = el("span"), marks = el("span", {class: "marks"});
  const error = el("p", {class: "error", role: "alert", id: `review-error-${made += 1}`});
  const node = el("article", {class: "card comment"}, el("header", {}, el("h3", {}, number, " ", title), marks));
  const showRefusal = refusal => {
    const problems = refusal ? refusal.problems ?? [refusal] : [];
    error.textContent = problems.map(each => each.message).join(" ");
    for (const [name, {box}] of Object.entries(boxes())) {
      box.setAttribute("aria-invalid", problems.some(each => each.field === name));
      box.setAttribute("aria-describedby", error.id);
    }
  };
  const name = (value, heading, badges) => {
    node.setAttribute("aria-label", `Comment ${value}`);
    [number.textContent, title.textContent] = [value, heading];
    marks.replaceChildren(...badges.filter(Boolean).map(badge));
  };
  return {node, error, name, send: (change, done) => decide(change, refusal => { showRefusal(refusal); done?.(refusal); }), showRefusal};
}

const sinceLast = (isNew, submittal) => submittal > 1 && {kind: "since", label: isNew ? "NEW" : "REMAINS"};

export function commentCard(decide, remove) {
  let comment, isAccepting = false, listed, covers = [];
  const {node, error, name, send, showRefusal} = frame(decide, () => ({wording, reason, approver}));
  const group = `review-choice-${made += 1}`;
  const radios = Object.keys(CHOICES).map(value => el("input", {type: "radio", name: group, value, onchange: choose}));
  const chosen = () => radios.find(each => each.checked).value;
  const answered = refusal => {
    isAccepting &&= Boolean(refusal);
    arrange();
  };
  const submit = done => send({
    key: comment.key, decision: chosen(), wording: wording.box.value, reason: reason.box.value, approver: approver.box.value,
    covers: covers.filter(each => each.box.checked).map(each => each.name), resolved: resolved.box.checked,
  }, done);
  const wording = textBox("Wording", {rows: 4, send: () => chosen() === "reword" && submit()});
  const reason = textBox("Reason", {rows: 2}), approver = textBox("Approver");
  const resolved = tick("Resolved: I have checked this", () => submit());
  const citation = el("span"), text = el("div", {class: "text"}), caution = el("p", {class: "caution"});
  const open = el("button", {class: "plain", onclick: () => goTo(comment.place.path, comment.place.file)}, "Show on the desk");
  const erase = el("button", {class: "plain", onclick: () => remove(comment.key)}, "Delete");
  const reuse = el("button", {onclick: () => { wording.box.focus(); submit(); }}, "Use this wording");
  const parts = el("fieldset", {class: "covers"}), standing = el("span", {role: "status"});
  const accept = el("button", {class: "primary", onclick: () => submit(answered)}, "Accept");
  const alternate = el("div", {class: "more", oninput: () => { isAccepting = true; arrange(); }},
    parts, reason.node, approver.node, el("div", {class: "actions"}, accept, standing));
  const rewording = el("div", {class: "more"}, wording.node, reuse);
  const labels = radios.map(radio => el("label", {}, radio, " ", CHOICES[radio.value]));
  const choices = el("div", {class: "choices", role: "radiogroup", "aria-label": "Decision"}, labels);
  node.append(el("p", {class: "citation"}, citation, " ", open), text, caution, choices, rewording, alternate, resolved.node, erase, error);

  function arrange() {
    const isWaived = comment.decision === "alternate" && !comment.caution && !isAccepting;
    [rewording.hidden, alternate.hidden] = [chosen() !== "reword", chosen() !== "alternate"];
    standing.textContent = isWaived ? "Accepted. It is waived, which is not a pass." : "Not accepted yet.";
  }

  function choose() {
    isAccepting = chosen() === "alternate";
    showRefusal();
    if (isAccepting) approver.box.value ||= draft.review?.letterhead?.reviewer ?? "";
    if (chosen() === "reword") wording.box.value ||= comment.usual;
    arrange();
    if (!isAccepting) submit();
  }

  function listCovers() {
    const names = JSON.stringify(comment.findings.map(each => each.name));
    if (names === listed) return;
    const isFresh = comment.decision !== "alternate" || comment.findings.length === 1;
    covers = comment.findings.map(each => ({...tick(each.label), name: each.name}));
    covers.forEach(({box}, place) => { box.checked = isFresh || comment.findings[place].is_approved; });
    parts.replaceChildren(el("legend", {}, "Accepted for"), ...covers.map(each => each.node));
    [listed, parts.hidden] = [names, covers.length < 2];
  }

  function update(latest, submittal, isBusy) {
    // Words that were set aside for Keep may quote figures that have since changed.
    if (comment && comment.usual !== latest.usual && latest.decision !== "reword" && chosen() !== "reword") wording.box.value = "";
    comment = latest;
    name(comment.number, comment.subject, [!comment.resolved && sinceLast(comment.is_new, submittal), comment.badge]);
    node.dataset.status = comment.badge.kind;
    citation.textContent = comment.citation;
    text.replaceChildren(...paragraphs(comment.text));
    if (comment.waived) text.append(el("p", {}, badge({kind: "waived", label: "WAIVED"}), " ", el("b", {}, comment.waived.subject)), ...paragraphs(comment.waived.text));
    caution.textContent = comment.caution;
    isAccepting &&= comment.findings.length > 0;
    // A later choice may be on its way to the server.
    const isAhead = isAccepting || ((isBusy || error.textContent) && radios.some(each => each.checked));
    if (!isAhead) radios.find(each => each.value === comment.decision).checked = true;
    text.classList.toggle("replaced", comment.decision === "reword" && !comment.caution);
    labels.forEach((label, place) => { label.hidden = !comment.choices.includes(radios[place].value); });
    [erase.hidden, choices.hidden] = [!comment.can_delete, comment.choices.length < 2];
    [open.hidden, reuse.hidden, resolved.node.hidden] = [!comment.place, !comment.caution, !comment.can_resolve];
    if (!isBusy) resolved.box.checked = comment.resolved;
    if (comment.decision === "reword") wording.show(comment.wording);
    if (comment.decision === "alternate") {
      reason.show(comment.reason);
      approver.show(comment.approver);
    }
    listCovers();
    arrange();
  }

  const unfinished = () => (isAccepting ? accept : error.textContent && radios.find(each => each.checked));
  return {node, update, unfinished, focus: () => radios.find(each => each.checked).focus()};
}

export function ownCard(decide, remove) {
  let own;
  const {node, error, name, send} = frame(decide, () => ({wording}));
  const submit = () => send({key: own.key, wording: wording.box.value, citation: citation.box.value, resolved: resolved.box.checked});
  const wording = textBox("Wording", {rows: 3, send: submit}), citation = textBox("Code section or sheet", {send: submit});
  const resolved = tick("Resolved", submit), erase = el("button", {class: "plain", onclick: () => remove(own.key)}, "Delete");
  node.append(wording.node, citation.node, el("div", {class: "actions"}, resolved.node, erase), error);

  function update(latest, submittal, isBusy) {
    own = latest;
    name(own.number, "Your own comment", [own.resolved ? {kind: "pass", label: "RESOLVED"} : sinceLast(own.is_new, submittal)]);
    wording.show(own.wording);
    citation.show(own.citation);
    if (!isBusy) resolved.box.checked = own.resolved;
    [resolved.node.hidden, erase.hidden] = [own.is_new && !own.resolved, !own.is_new];
  }

  return {node, update, unfinished: () => error.textContent && wording.box};
}
