// The menu of the projects that this browser keeps.
import {byId, el, notify, saveAs} from "./dom.js";
import {changes, draft, isBlank, openProject, projectId, projectName, replace} from "./draft.js";
import {erase, isObject, keep, markDeleted, projects, readPart, titled, unreadableKeys} from "./shelf.js";
import {read, remove, storageChanges, storageTrouble} from "./storage.js";

const TROUBLES = {
  full: "This browser's storage is full, so it cannot keep your latest changes. They are still on this page. Download the building, or make room: in the Projects menu, delete a project and then erase it.",
  blocked: "This browser is set to keep nothing for this page. Your projects last only until you leave it, so download each building first.",
};
const UNREADABLE = "Some of what this browser kept could not be read. It has been put aside, and the Projects menu can save it to a file.";

const when = time => (time ? new Date(time).toLocaleString(undefined, {dateStyle: "medium", timeStyle: "short"}) : "");
const kept = () => projects().filter(each => !each.deleted);

const name = el("span", {class: "project-name"}), warning = el("span", {class: "badge fail", hidden: true}, "Not saved");
const summary = el("summary", {}, el("span", {class: "projects-word"}, "Projects"), " ", name, " ", warning);
const panel = el("div", {class: "projects-panel"}), menu = el("details", {class: "projects"}, summary, panel);
const banner = el("div", {id: "storage-trouble", role: "alert", hidden: true});
// The project that is about to be erased, and how many unreadable entries the user has been told of.
let doomed, toldOf = 0;

function close() {
  menu.open = false;
  summary.focus();
}

// A notice is about the project that is being left.
function leave() {
  notify("");
  close();
}

function copyName(original) {
  const taken = new Set(projects().map(each => each.name)), stem = titled(original).replace(/ \(copy( \d+)?\)$/, "");
  let number = 1;
  const candidate = () => `${stem} (copy${number > 1 ? ` ${number}` : ""})`;
  while (taken.has(candidate())) number += 1;
  return candidate();
}

// A copy is another house, so it starts without the review.
function duplicate(project) {
  const state = readPart(project.id, "building"), contents = readPart(project.id, "files") ?? {};
  if (!state) return update();
  const {building, remarks, includes = {}} = state;
  const files = Object.entries(includes).filter(([, key]) => key in contents).map(([file, key]) => [file, contents[key]]);
  leave();
  replace({...building, project: {...(isObject(building.project) && building.project), name: copyName(project.name)}}, remarks, Object.fromEntries(files));
}

function discard({id}) {
  markDeleted(id, true);
  if (id === projectId()) kept().length ? openProject(kept()[0].id) : replace({});
  fill(`restore-${id}`);
}

// `key` lets the focus find the same button after the menu is filled again.
const action = (text, subject, key, onclick) => el("button", {class: "plain", "aria-label": `${text} ${subject}`, "data-key": key, onclick}, text);

function keptLine(project) {
  const {id, changed} = project, title = titled(project.name), isOpen = id === projectId();
  const onclick = () => {
    if (isOpen) return close();
    leave();
    openProject(id);
  };
  return el("li", {},
    el("button", {class: "project", "aria-current": isOpen && "true", "data-key": `open-${id}`, onclick}, el("b", {}, title), el("small", {}, when(changed))),
    action("Duplicate", title, `duplicate-${id}`, () => duplicate(project)),
    action("Delete", title, `delete-${id}`, () => discard(project)));
}

// Erasing cannot be undone, so it asks first.
function eraser(key, title, act) {
  const ask = next => () => {
    doomed = next;
    fill(`erase-${key}`);
  };
  if (doomed !== key) return [action("Erase", title, `erase-${key}`, ask(key))];
  return [el("p", {class: "erasing"}, "This cannot be undone. ", action("Erase for good", title, `confirm-${key}`, () => { act(); fill("new"); }), action("Keep", title, `erase-${key}`, ask(null)))];
}

function deletedLine({id, name: stated, changed}) {
  const title = titled(stated);
  return el("li", {}, el("span", {class: "project"}, title, el("small", {}, when(changed))),
    action("Restore", title, `restore-${id}`, () => { markDeleted(id, false); fill(`open-${id}`); }), eraser(id, title, () => erase(id)));
}

function unreadableLine() {
  const title = "the unreadable data";
  const saveAll = () => saveAs(new Blob([unreadableKeys().map(read).join("\n\n")]), "unreadable-projects.txt");
  const eraseAll = () => {
    unreadableKeys().forEach(remove);
    keep();
  };
  return el("li", {}, el("span", {class: "project"}, "Unreadable data"), action("Save", title, "unreadable", saveAll), eraser("unreadable", title, eraseAll));
}

function fill(focus = document.activeElement.dataset?.key) {
  const aside = [...projects().filter(each => each.deleted).map(deletedLine), ...(unreadableKeys().length ? [unreadableLine()] : [])];
  const start = () => {
    leave();
    if (!isBlank() || draft.view !== "desk") replace({});
  };
  panel.replaceChildren(...[
    storageTrouble() && el("p", {class: "trouble"}, TROUBLES[storageTrouble()]),
    el("button", {class: "primary", "data-key": "new", onclick: start}, "New project"),
    kept().length > 0 && el("ul", {"aria-label": "Projects"}, kept().map(keptLine)),
    aside.length > 0 && el("p", {id: "deleted-projects"}, "Deleted"),
    aside.length > 0 && el("ul", {"aria-labelledby": "deleted-projects"}, aside),
    el("p", {class: "faint"}, "Projects are kept in this browser only. Download a building to keep it elsewhere."),
  ].filter(Boolean));
  if (focus) panel.querySelector(`[data-key="${focus}"]`)?.focus();
}

function showName() {
  name.textContent = isBlank() ? "New project" : projectName();
}

function update() {
  showName();
  warning.hidden = !storageTrouble();
  const unreadable = unreadableKeys().length;
  if (unreadable > toldOf) notify(UNREADABLE);
  toldOf = unreadable;
  if (menu.open) fill();
}

// It has a line of its own, since the next notice would take the place of a notice.
function warn() {
  update();
  banner.replaceChildren(el("span", {}, TROUBLES[storageTrouble()]), el("button", {onclick: () => { banner.hidden = true; }}, "Close"));
  banner.hidden = !storageTrouble();
}

export function mountProjects(container) {
  container.append(menu);
  byId("notice").before(banner);
  // It is filled before it opens, so that it never shows as it was.
  summary.addEventListener("click", () => {
    doomed = null;
    fill();
  });
  menu.addEventListener("keydown", ({key}) => key === "Escape" && close());
  for (const type of ["pointerdown", "focusin"]) document.addEventListener(type, ({target}) => { menu.open &&= menu.contains(target); });
  changes.addEventListener("change", showName);
  changes.addEventListener("replace", update);
  addEventListener("storage", () => menu.open && fill());
  storageChanges.addEventListener("trouble", warn);
  addEventListener("beforeunload", event => storageTrouble() && event.preventDefault());
  warn();
}
