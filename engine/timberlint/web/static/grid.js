// Makes a schedule work like a spreadsheet: Enter and the arrows move between its cells, and it takes pasted rows.
import {el, notify} from "./dom.js";
import {parsed, redo, undo} from "./draft.js";
import {pasteRows} from "./pasting.js";

const CONTROLS = "input:not([hidden]), select";
const rowsOf = table => [...table.querySelectorAll(":scope > tbody > tr:is([data-path], .given)")];
const controlsOf = cell => [...(cell?.querySelectorAll(CONTROLS) ?? [])];

// Where a control is, or null if it is not in one of the schedule's own cells.
function cellOf(control, table, columns) {
  const rows = rowsOf(table), row = rows.indexOf(control.closest("tr")), column = control.closest("td, th")?.cellIndex;
  return control.matches(CONTROLS) && row >= 0 && column < columns.length ? {rows, row, column} : null;
}

// Its text is selected, so that typing replaces it and a further arrow moves on.
function enter(control) {
  control?.focus();
  control?.select?.();
  return Boolean(control);
}

function moveDown({rows, row, column}, by) {
  const beyond = by > 0 ? rows.slice(row + 1) : rows.slice(0, row).reverse();
  return enter(beyond.map(each => controlsOf(each.cells[column])[0]).find(Boolean));
}

function moveAcross(control, {rows, row}, columns, by) {
  const controls = [...rows[row].cells].slice(0, columns.length).flatMap(controlsOf);
  enter(controls[controls.indexOf(control) + by]);
}

// In a box of text, the arrows move the caret until it reaches the end. F2 or a click puts the caret in.
function isLeaving({selectionStart: start, selectionEnd: end, value}, by) {
  return start == null || (start === 0 && end === value.length) || (start === end && start === (by < 0 ? 0 : value.length));
}

// Whether anything has been entered, beyond the name and the references that a new row is given.
const isStarted = (line, columns) => columns.some((field, at) => at > 0 && field.type !== "reference" && controlsOf(line.cells[at]).some(each => each.value));
const isDropped = control => CSS.supports("selector(:open)") && control.matches("select:open");

function onKey(event, table, {columns, addRow}) {
  const {target: control, key, shiftKey} = event, cell = cellOf(control, table, columns);
  // Alt and the down arrow open a list of choices or suggestions, which then has the keys to itself.
  if (!cell || event.altKey || event.ctrlKey || event.metaKey || event.isComposing || isDropped(control)) return;
  const across = {ArrowLeft: -1, ArrowRight: 1}[key], down = {ArrowUp: -1, ArrowDown: 1}[key];
  if (key === "F2") control.setSelectionRange?.(control.value.length, control.value.length);
  else if (key === "Enter") {
    if (!moveDown(cell, shiftKey ? -1 : 1) && !shiftKey && !event.repeat && isStarted(cell.rows[cell.row], columns)) addRow();
  } else if (shiftKey) return;
  else if (across && isLeaving(control, across)) moveAcross(control, cell, columns, across);
  else if (down && !control.matches("[data-suggesting]")) moveDown(cell, down);
  else return;
  event.preventDefault();
}

// The browser's own undo knows nothing of a paste, after which the boxes are new ones.
function onUndoKey(event) {
  const step = {z: event.shiftKey ? redo : undo, y: redo}[event.key?.toLowerCase()];
  if (!step || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  event.preventDefault();
  step();
}

// Typing in a box that has suggestions drops them down, and the up and down arrows then choose among them.
function noteSuggestions({target, type}) {
  const typed = target.value?.toLowerCase(), offered = [...(target.list?.options ?? [])].map(each => each.value.toLowerCase());
  target.toggleAttribute("data-suggesting", type === "input" && !offered.includes(typed) && offered.some(each => each.includes(typed)));
}

function onPaste(event, table, {list, columns}) {
  const control = document.activeElement, cell = table.contains(control) && cellOf(control, table, columns);
  const text = event.clipboardData.getData("text/plain"), isSeveral = /[\t\r\n]/.test(text.replace(/\r?\n$/, ""));
  if (!cell || !text || (!isSeveral && control.matches("input"))) return;
  event.preventDefault();
  const places = cell.rows.slice(cell.row).map(line => (line.dataset.path ? parsed(line.dataset.path)[1] : line.dataset.id));
  pasteRows(text, {list, columns: columns.slice(cell.column), places});
}

// A paste on a drop-down or a button may be sent to the page's body, so the document listens for them all.
const pasteHandlers = new WeakMap();
document.addEventListener("paste", event => pasteHandlers.get(document.activeElement.closest("table, button"))?.(event));

export function mountGrid(table, schedule) {
  table.addEventListener("keydown", event => onKey(event, table, schedule));
  table.addEventListener("keydown", onUndoKey);
  for (const type of ["input", "focusout"]) table.addEventListener(type, noteSuggestions);
  pasteHandlers.set(table, event => onPaste(event, table, schedule));
}

// It adds the clipboard's rows at the end. Where the browser will not hand those over, Ctrl+V on the button does.
export function pasteButton(schedule) {
  async function onclick() {
    button.focus();
    const text = await navigator.clipboard?.readText().catch(() => null);
    if (text == null) notify("Copy the rows in your spreadsheet, with their headings if they have any. Then press Ctrl+V on this button, or in any cell.");
    else pasteRows(text, schedule);
  }
  const button = el("button", {class: "paste", onkeydown: onUndoKey, title: "Add the rows that you have copied in a spreadsheet", onclick}, "Paste rows");
  pasteHandlers.set(button, event => {
    event.preventDefault();
    pasteRows(event.clipboardData.getData("text/plain"), schedule);
  });
  return button;
}
