// The calculation sheets. Formulas come as nested lists, so nothing of the user's is ever read as markup.
#import "parts.typ": *

#let sheet-signs = ("+": sym.plus, "−": sym.minus, "×": sym.times, "=": sym.eq, "<": sym.lt, ">": sym.gt, "≤": sym.lt.eq,
  "≥": sym.gt.eq, "/": sym.slash, ",": sym.comma, ";": sym.semi + h(1em), "": h(0.14em))
#let sheet-text(words) = math.class("normal", text(font: "Libertinus Serif", math.upright(words)))
#let sheet-math(part) = {
  let (kind, ..rest) = part
  if kind == "symbol" {
    let (letters, lowered, marks) = rest
    let base = if letters.clusters().len() == 1 and letters not in "ΔΣ" { math.italic(letters) } else { sheet-text(letters) }
    math.attach(base, br: if lowered != "" { text(size: 1.1em, sheet-text(lowered)) }, tr: if "⁻" in marks { sym.minus })
    // A prime follows the subscript at full size, where it cannot be lost against the letter.
    if marks.trim("⁻") != "" { sheet-text(marks.trim("⁻")) }
  } else if kind == "sign" { sheet-signs.at(rest.first()) } else if kind in ("figure", "word") { sheet-text(rest.first()) } else {
    let parts = rest.map(sheet-math)
    if kind == "fraction" { math.display(math.frac(..parts)) }
    else if kind == "power" { math.attach(parts.first(), tr: parts.last()) }
    else if kind == "root" { math.sqrt(parts.first()) }
    else if kind == "brackets" { math.lr(sym.paren.l + parts.first() + sym.paren.r) }
    else {
      // A minus that follows no figure takes no space after it.
      let is-unary(at) = rest.at(at) == ("sign", "−") and (at == 0 or rest.at(at - 1).first() == "sign")
      parts.enumerate().map(((at, each)) => if is-unary(at) { math.class("normal", each) } else { each }).join()
    }
  }
}
#let sheet-formula(part) = math.equation(sheet-math(part))
#let sheet-faint(body) = text(fill: faint, body)
#let sheet-rule = 0.3pt + luma(200)
#let sheet-table(columns, heads, rows, figures: (), gap: 3pt) = table(
  columns: columns, inset: (x: gap, y: 1.8pt), align: (x, _) => if x in figures { right } else { left },
  stroke: (_, y) => (bottom: if y == 0 { 0.5pt } else { sheet-rule }),
  table.header(..heads.map(strong)), ..rows.flatten().map(cell => table.cell(breakable: false, cell)))
#let sheet-status(row) = text(fill: inks.at(row.badge.kind, default: faint), weight: "bold", row.badge.label)
#let sheet-used(row) = if row.badge.kind == "fail" { text(fill: fail, weight: "bold", row.used) } else if row.governs { strong(row.used) } else { row.used }
#let sheet-cited(numbers) = if numbers.len() > 0 [Eq.~#numbers.join(", ")]

// The sketch and the inputs, in two columns of about one height.
#let sheet-opening(it) = layout(page => {
  let width = (page.width - 12pt) / 2
  let rows(inputs) = if inputs.len() > 0 {
    table(columns: (auto, 1fr, auto, auto), inset: (x: 2.5pt, y: 1.8pt), align: (left, left, right, left),
      stroke: (_, y) => (bottom: if y == 0 { 0.5pt } else { sheet-rule }),
      table.header(..("Input", "", "Value", "From").map(strong)),
      ..inputs.map(each => (box(sheet-formula(each.symbol)), [#each.name #if each.about != "" { sheet-faint[(#each.about)] }],
        each.values.map(box).join(if each.values.join().len() > 22 [\ \= ] else [ \= ]),
        sheet-faint(if each.sheet == none { each.source } else { link(label("sheet-" + str(each.sheet)), each.source) }),
      )).flatten())
  }
  let sketch = if it.sketch != none {
    let picture = image(bytes(it.sketch.svg), format: "svg", width: it.sketch.width * 0.625pt, alt: "Sketch")
    let caption = sheet-faint(it.sketch.caption)
    block(below: 3pt, breakable: false, if it.sketch.caption.len() < 60 {
      grid(columns: (auto, 1fr), column-gutter: 3pt, align: horizon, picture, caption)
    } else { picture + block(above: 2pt, caption) })
  }
  let height(body) = measure(block(width: width, body)).height
  let tallest(at) = calc.max(height(sketch + rows(it.inputs.slice(0, at))), height(rows(it.inputs.slice(at))))
  let at = calc.ceil(it.inputs.len() / 2)
  while at > 0 and tallest(at - 1) <= tallest(at) { at -= 1 }
  if at == 1 and it.sketch != none { at = 0 }
  let halves = (sketch + rows(it.inputs.slice(0, at)), rows(it.inputs.slice(at)))
  let notes = if it.notes.len() > 0 { block(above: 3pt, inset: (bottom: 2pt), sheet-faint(it.notes.join(" "))) }
  // The notes go under the shorter column, if they fit there.
  let shorter = if height(halves.first()) < height(halves.last()) { 0 } else { 1 }
  let fit = height(halves.at(shorter) + notes) <= tallest(at) + 10pt
  if fit { halves.at(shorter) += notes }
  block(breakable: it.inputs.len() > 8, grid(columns: (1fr, 1fr), column-gutter: 12pt, ..halves))
  if not fit { notes }
})

#let sheet-cells(it, row) = (
  ..row.cells.map(cell => [#cell.values.join(" = ")#if cell.source != "" { sheet-faint[ (#cell.source)] }]),
  ..row.results.zip(it.formulas).map(((result, shared)) =>
    [#if shared == none [#sheet-formula(result.formula) = ]#result.values.join(" = ")]))
#let sheet-heads(it, names) = (..it.columns.map(each => sheet-formula(each.symbol)),
  ..it.formulas.zip(names).map(((shared, name)) => if shared == none { name } else [#name: #box(sheet-formula(shared))]))
#let sheet-key(it) = it.columns.map(each => [#sheet-formula(each.symbol): #each.name#if each.sources != "" [ (#each.sources)].]).join(" ")

#let sheet-sum(it) = {
  let counted(item) = if it.has_counts { (item,) } else { () }
  let heads = (..sheet-heads(it, it.sums), ..counted("Times"))
  sheet-table((auto,) * (heads.len() + 1), ("Element", ..heads), figures: range(1, heads.len() + 1), gap: 5pt,
    it.rows.map(row => (row.elements, ..sheet-cells(it, row), ..counted(str(row.count)))))
  block(above: 3pt, sheet-faint(sheet-key(it)))
}

#let sheet-equation(line) = {
  let ink = if line.answer == "not met" { fail } else { black }
  let working = {
    set text(size: 8pt, top-edge: "bounds", bottom-edge: "bounds")
    set par(leading: 3pt)
    line.parts.map(part => {
      let body = sheet-formula(part)
      // A part that is too wide for a line may break within itself.
      context if measure(body).width < 280pt { box(body) } else { body }
    }).join(h(0.28em, weak: true) + sym.zws)
    if line.answer != "" { h(0.8em); box(text(fill: ink, weight: "bold", line.answer)) }
  }
  let name = text(fill: ink)[#line.name #if line.about != "" [(#line.about)] #sheet-faint(line.section)]
  block(breakable: false, sticky: line.table != none, above: 0pt, below: 0pt, stroke: (bottom: sheet-rule), inset: (y: 1.5pt),
    layout(page => {
      // A name gives up some of its width, if that keeps its equation on one line.
      let spare = page.width - 27pt - measure(working).width
      grid(columns: (18pt, if 135pt < spare and spare < 186pt { spare } else { 186pt }, 1fr), column-gutter: (2pt, 6pt),
        align: horizon, sheet-faint(line.number), name, working)
    }))
  if line.table != none { block(above: 3pt, below: 3pt, inset: (left: 22pt), sheet-sum(line.table)) }
}

#let sheet-checks(rows) = sheet-table((auto, 1fr, auto, auto, auto, auto, auto),
  ("Section", "Check", "Working", "Value", "Limit", "Used", "Result"), figures: (3, 4, 5),
  rows.map(row => (row.section,
    [#row.title#if row.elements != "" [: #emph(row.elements)]#if row.message != "" [. #row.message]#if row.lower.len() > 0 {
      sheet-faint[; #row.lower.map(((elements, used)) => [#emph(elements) #used]).join("; ")] }],
    if row.relation != none { box(sheet-formula(row.relation)) } else if row.equations.len() > 0 { sheet-cited(row.equations) }
    else { sheet-faint(if row.is_as_stated { "as stated" } else { "–" }) },
    row.provided, row.limit, sheet-used(row), sheet-status(row))))

#let sheet-gaps(it) = {
  let count = it.columns.len()
  sheet-table((auto, 1fr, ..(auto,) * (count + 5)),
    ("Section", "Room for settling at", ..sheet-heads(it, ("Exact",)),
      "Required", "Provided", "Used", "Result"), figures: range(2, count + 6),
    it.rows.map(row => (row.section, emph(row.elements), ..sheet-cells(it, row), strong(row.required),
      row.provided, sheet-used(row), sheet-status(row))))
}

#let sheet-page(it) = {
  [#block(sticky: true, above: 7pt, below: 2pt, width: 100%, fill: luma(238), stroke: (top: 0.8pt), inset: (x: 4pt, y: 2.8pt),
    grid(columns: (1fr, auto, auto), column-gutter: 8pt, align: horizon,
      [#text(size: 9.5pt)[*Sheet #it.number. #it.noun*] #text(size: if it.elements.len() > 4 { 7.5pt } else { 9.5pt }, it.elements.join(", ") + "")],
      it.details.join(" · "),
      if it.badge != none { badge(it.badge) })) #label("sheet-" + str(it.number))]
  if it.sketch != none or it.inputs.len() > 0 { block(below: 2pt, sheet-opening(it)) }
  it.equations.map(sheet-equation).join()
  if it.checks.len() > 0 { block(above: 3pt, sheet-checks(it.checks)) }
  if it.gaps != none { block(above: 3pt, sheet-gaps(it.gaps)) }
  let notes = it.briefly.map(((title, words)) => [#emph(title): #words.])
  if it.gaps != none { notes.insert(0, sheet-key(it.gaps)) }
  if notes.len() > 0 { block(above: 3.5pt, sheet-faint(notes.join(" "))) }
}

#let sheets(data) = if data.sheets.len() > 0 {
  heading("Calculation sheets")
  set text(size: 7.5pt)
  set par(leading: 0.34em, spacing: 0.6em)
  show "--all": box
  block(sticky: true, sheet-faint(data.note))
  data.sheets.map(sheet-page).join()
}
