// What the check works out for a list: the report's schedules, and the drawing of the open element.
import {onDemand} from "./checking.js";
import {badge, byId, el, picture, reconcile, scrolling} from "./dom.js";

function table(it) {
  const style = (cell, number) => ({class: `${it.columns[number].style}${cell.fails ? " over" : ""}`});
  const head = el("tr", {}, el("th", {scope: "col"}, it.heading),
    it.columns.map(each => el("th", {scope: "col", class: each.style}, each.heading)), it.has_status && el("th", {scope: "col"}, "Status"));
  const line = row => el("tr", {}, el("td", {}, row.element),
    row.cells.map((cell, number) => el("td", style(cell, number), cell.text, cell.aside && el("small", {}, ` ${cell.aside}`))),
    it.has_status && el("td", {}, badge(row.badge)));
  const total = each => el("tr", {}, el("th", {scope: "row", colspan: it.columns.length, class: "figure"}, each.heading), el("td", {class: "figure"}, each.text));
  return el("section", {}, el("h3", {}, it.title), it.note && el("p", {class: "faint"}, it.note),
    scrolling(it.title, el("table", {}, el("thead", {}, head), el("tbody", {}, it.rows.map(line), it.totals.map(total)))));
}

export function workedSchedules(list) {
  const make = ({schedules}) => (schedules.length ? schedules.map(table) : [el("p", {class: "faint"}, "The report has no schedule for these yet.")]);
  return el("div", {id: "schedules"}, onDemand(el("summary", {}, "As worked out in the report"), {part: "schedules", tab: list.name}, make));
}

function drawing(it) {
  const key = it.key.map(row => el("div", {}, `${row.number} `, badge(row.badge), " ", el("b", {}, row.name), `: ${row.text}`));
  const notes = it.notes.map(([label, text]) => el("small", {}, el("b", {}, label), ` ${text} `));
  return el("figure", {class: it.kind}, el("figcaption", {}, el("b", {}, `${it.label} ${it.elements.join(", ")}`), " ", el("small", {}, it.caption)), picture(it.svg), notes, key);
}

export const showDrawings = (drawings = []) => byId("drawings") && reconcile(byId("drawings"), drawings, drawing);
