#import "parts.typ": *
#import "summary.typ": *
#import "sheets.typ": *
#import "trace.typ": *
#show: pages.with("Code check", 9.5pt)
#set par(leading: 0.5em, spacing: 0.75em)
#set sub(typographic: false, size: 0.72em)
#set super(typographic: false, size: 0.72em)
#show heading.where(level: 1): it => block(above: 14pt, below: 6pt, sticky: true, width: 100%,
  stroke: (bottom: 1pt), inset: (bottom: 4pt), text(size: 12pt, it.body))
#show heading.where(level: 2): it => block(above: 1em, below: 0.4em, sticky: true, text(size: 10pt, it.body))

#summary()
#pagebreak()
#summary-continued()

#set text(size: 8.5pt)
#part("From the model", p.from_the_model, list(..p.from_the_model))

#let doubtful = p.questions.filter(each => each.is_doubt)
#part("Doubtful facts", doubtful, schedule((1fr, 1.5fr, 4fr), ("Element", "Field", "What is in doubt"),
  doubtful.map(each => (each.element, each.place, each.text))))

#part(p.least.title, p.least.rows, {
  block(sticky: true, small(p.least.note))
  schedule((1.3fr, auto, auto, auto, 2fr), ("Element", "Field", "At least", "Section", "Note"), figures: (2,),
    p.least.rows.map(row => (row.elements, row.field, strong(row.least), row.section, row.note)))
})

#part("Missing facts", p.inquiries, schedule((auto, 3fr, 3.4fr, 1fr), ("No.", "Question", "How to answer", "For"),
  p.inquiries.enumerate(start: 1).map(((number, each)) => (str(number), [#strong(each.question) #each.about],
    text(size: 8.5pt, each.how), text(size: 8.5pt, each.sections)))))

#part(p.checklist.title, p.checklist.rows, {
  block(sticky: true, small(p.checklist.note))
  schedule((auto, 1fr, auto, auto), ("Yes", "Question", "Field", "For"), p.checklist.rows.map(each => (
    box(width: 6.5pt, height: 6.5pt, stroke: 0.5pt), [#each.question #each.about],
    text(size: 8.5pt, each.field), text(size: 8.5pt, each.sections))))
})

#sheets(p.sheets)

#for it in p.schedules {
  part(it.title, it.rows, {
    let is-figure(column) = column.style == "figure"
    let head(column) = if it.is_dense and is-figure(column) { column.heading.replace(" ", "\n") } else { column.heading }
    let written(cell) = if cell.fails { text(fill: fail, weight: "bold", cell.text) } else if cell.aside == none {
      cell.text
    } else [#cell.text #box(small(cell.aside))]
    if it.note != "" { block(sticky: true, small(it.note)) }
    set text(size: 8pt)
    // A schedule with totals keeps every row, so that it can be added up.
    let rows = grouped(it.rows, row => if it.totals.len() > 0 { row } else { (row.cells, row.badge) })
    let status(item) = if it.has_status { (item,) } else { () }
    schedule((1.2fr, ..it.columns.map(each => if each.style != "text" { auto } else if it.is_dense { 1.3fr } else { 1fr }), ..status(auto)),
      (it.heading, ..it.columns.map(head), ..status("Status")), gap: 1.9pt,
      figures: range(1, it.columns.len() + 1).filter(at => is-figure(it.columns.at(at - 1))),
      rows.map(alike => (alike.map(row => row.element).join(", "), ..alike.first().cells.map(written),
        ..status(badge(alike.first().badge)))))
    if it.totals.len() > 0 {
      block(above: 0.3em, breakable: false, grid(columns: (1fr, auto), align: right, inset: (x: 3pt, y: 2.6pt),
        ..it.totals.map(each => (strong(each.heading), each.text)).flatten()))
    }
  })
}

#if not p.condensed { trace() }

#set text(size: 7.5pt)
#set par(leading: 0.42em, spacing: 0.6em)
#part("Assumptions", p.assumptions, if p.assumptions.len() > 0 {
  block(sticky: true, small[What stood in for each fact that the file does not state.])
  balanced(grouped(p.assumptions, each => each.elements).map(alike => {
    let said = grouped(alike, each => each.section).map(it => (it.first().section, it.map(each => each.text).join(" ")))
    (said.flatten().join().len() + alike.first().elements.len() + 40,
      par[#for (section, words) in said [*#section* #words ]#text(fill: faint)[(#alike.first().elements)]])
  }))
})

#part("Interpretations", p.notes, if p.notes.len() > 0 {
  block(sticky: true, small[How the standard was read. Second-hand means that the source was not in hand.])
  columns(2, gutter: 12pt, p.notes.map(each => par[
    *#each.section* #if each.kind != "interpretation" { emph(each.kind + ".") } #each.text]).join())
})
