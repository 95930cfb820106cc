// The side of the review view: the letter's heading and downloads, and the review's own file.
import {el, notify, saveAs} from "./dom.js";
import {draft, projectName, resubmit, save} from "./draft.js";
import {decoded} from "./includes.js";
import {textBox} from "./review-cards.js";
import {downloadLetter, inTurn} from "./review-server.js";
import {ask, withFiles} from "./server.js";

const LETTERHEAD = {department: "Department", address: "Department's address", reviewer: "Reviewer", contact: "Phone or email"};
const fileName = ending => `${projectName()} `.replace(/[^\p{L}\p{N}]+/gu, "-") + ending;
const reported = job => (...parts) => job(...parts).catch(error => notify(error.message));

export const hasWork = review => Boolean(review?.own_comments?.length || review?.record?.last_number || review?.comments?.some(each => each.decision));

function picker(label, attributes, use) {
  const input = el("input", {type: "file", class: "unseen", ...attributes, onchange: reported(async () => {
    const files = [...input.files];
    input.value = "";
    if (files.length) await use(files);
  })});
  return el("label", {class: "picker"}, input, label);
}

// `sync` sends the review to the server and shows the answer. `unfinished` tells whether a card still needs the reviewer.
export function letterPanel({sync, restart, unfinished}) {
  function headingBox(label, rows, keep) {
    const made = textBox(label, {rows, send: () => inTurn(() => {
      if (!draft.review) return;
      keep(made.box.value);
      made.show(made.box.value);
      save();
    })});
    return made;
  }

  const addressee = headingBox("Addressee", 3, text => { draft.review.addressee = text; });
  const letterhead = Object.fromEntries(Object.entries(LETTERHEAD).map(([name, label]) => [name, headingBox(label, name === "address" && 2, text => {
    draft.review.letterhead = {...draft.review.letterhead, [name]: text};
    // The next project's review starts with these two.
    if (["department", "reviewer"].includes(name)) draft[name] = text;
  })]));

  const download = format => reported(() => inTurn(async () => {
    if (unfinished()) return;
    const letter = await downloadLetter(format);
    const {submittal} = await sync({step: "send"});
    saveAs(letter, fileName(`letter-${submittal}.${format}`));
  }));

  const saveReview = reported(() => inTurn(async () => {
    if (unfinished()) return;
    const {file, submittal} = await sync({step: "send"});
    saveAs(new Blob([file]), fileName(`review-${submittal}.yaml`));
  }));

  const openReview = ([file]) => inTurn(async () => {
    const review = await ask("editor/review/open", file, {name: file.name});
    if (hasWork(draft.review) && !confirm(`Replace this project's review with ${file.name}?`)) return;
    await sync({review});
  });

  const openResubmittal = files => inTurn(async () => {
    const opened = await ask("editor/open", withFiles(files[0], files.slice(1)), {name: files[0].name});
    if (opened.building.system) throw new Error(`${files[0].name} is a log system. Choose the building together with it.`);
    // The log system is seldom sent again, so the one in hand serves.
    const held = opened.lacking.filter(name => name in draft.includes).map(name => [name, draft.contents[draft.includes[name]]]);
    const includes = {...Object.fromEntries(held), ...opened.includes};
    const sent = Object.entries(includes).map(([name, content]) => decoded(name, content));
    await sync({building: opened.building, remarks: opened.remarks, step: "resubmittal"}, sent, () => resubmit(opened.building, opened.remarks, includes));
  });

  const letter = el("section", {class: "card", "aria-labelledby": "letter-title"}, el("h2", {id: "letter-title"}, "The letter"),
    addressee.node, el("details", {}, el("summary", {}, "Letterhead"), Object.values(letterhead).map(each => each.node)),
    el("div", {class: "stack"}, el("button", {class: "primary", onclick: download("docx")}, "Download letter (Word)"), el("button", {onclick: download("pdf")}, "Download letter (PDF)")));
  const file = el("section", {class: "card", "aria-labelledby": "review-file-title"}, el("h2", {id: "review-file-title"}, "The review"),
    el("p", {class: "faint"}, "This browser keeps it with the project. Save it to file it, or to hand it on."),
    el("div", {class: "pair"}, el("button", {onclick: saveReview}, "Save review"), picker("Open review", {accept: ".yaml,.yml,.json,.txt"}, openReview)),
    el("h3", {}, "When the plans come back"),
    el("p", {class: "faint"}, "Open the new building file, or start a resubmittal and change the entries. Your decisions carry over."),
    el("div", {class: "pair"}, picker("Open resubmittal", {multiple: true}, openResubmittal),
      el("button", {onclick: reported(async () => confirm("Start the next submittal?") && inTurn(() => sync({step: "resubmittal"})))}, "Start resubmittal")),
    el("button", {class: "plain", onclick: restart}, "Discard this review"));

  function update(view) {
    addressee.box.placeholder = view.designer ?? "Name, company and address";
    addressee.show(draft.review.addressee ?? "");
    for (const [name, {show, box}] of Object.entries(letterhead)) {
      show(draft.review.letterhead?.[name] ?? "");
      box.placeholder = view.letterhead[name];
    }
  }

  return {node: el("div", {class: "side"}, letter, file), update};
}
