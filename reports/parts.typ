// The badges, tables and headings that every part of a report uses.
#import "page.typ": *
#let inks = (fail: fail, needs_info: ask, incomplete: ask, review: review, waived: review, conditional: review, pass: pass)
#let badge(it) = {
  let ink = inks.at(it.kind, default: faint)
  let declared = it.kind == "declared"
  box(width: 46pt, inset: (y: 1pt), outset: (y: 1pt), radius: 1.5pt,
    fill: if it.kind == "fail" { ink } else if not declared { ink.lighten(90%) },
    stroke: (paint: ink, thickness: 0.6pt, dash: if declared { "dashed" }),
    align(center, text(size: 7pt, fill: if it.kind == "fail" { white } else { ink },
      weight: if declared { "regular" } else { "bold" }, style: if declared { "italic" } else { "normal" }, it.label)))
}
#let schedule(columns, heads, rows, figures: (), gap: 2.8pt) = table(
  columns: columns, inset: (x: 3.5pt, y: gap), align: (x, _) => if x in figures { right } else { left },
  stroke: (_, y) => (bottom: if y == 0 { 0.6pt } else { 0.3pt + luma(190) }),
  table.header(..heads.map(strong)), ..rows.flatten().map(cell => table.cell(breakable: false, cell)))
#let part(title, rows, body) = if rows.len() > 0 { heading(title); body }
#let sheet-link(number) = link(label("sheet-" + str(number)), str(number))
// Two columns of about one height. typst would fill the first to the foot of the page.
#let balanced(items) = {
  let half = items.map(((size, _)) => size).sum() / 2
  let (left, right, used) = ((), (), 0)
  for (size, item) in items {
    if used + size / 2 <= half { left.push(item) } else { right.push(item) }
    used += size
  }
  grid(columns: (1fr, 1fr), column-gutter: 12pt, left.join(), right.join())
}
// The items in groups that have the same key, in the order of each group's first.
#let grouped(items, key) = {
  let groups = (:)
  for item in items {
    let name = json.encode(key(item))
    groups.insert(name, groups.at(name, default: ()) + (item,))
  }
  groups.values()
}
