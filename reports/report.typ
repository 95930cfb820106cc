#import "page.typ": *
#show: pages.with("Code check", 9.5pt)
#set par(leading: 0.5em, spacing: 0.75em)
#set sub(typographic: false, size: 0.72em)
#set super(typographic: false, size: 0.72em)
#show heading.where(level: 1): it => block(above: 1.5em, below: 0.7em, sticky: true, width: 100%,
  stroke: (bottom: 1pt), inset: (bottom: 4pt), text(size: 13pt, it.body))
#show heading.where(level: 2): it => block(above: 1em, below: 0.4em, sticky: true, text(size: 10pt, it.body))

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
#let schedule(columns, heads, rows, figures: ()) = table(
  columns: columns, inset: (x: 3pt, y: 3.2pt), align: (x, _) => if x in figures { right } else { left },
  stroke: (_, y) => (bottom: if y == 0 { 0.6pt } else { 0.3pt + luma(190) }),
  table.header(..heads.map(strong)), ..rows.flatten().map(cell => table.cell(breakable: false, cell)))
#let part(title, rows, body) = if rows.len() > 0 { heading(title); body }
#let formula(runs) = for (words, level) in runs {
  if level == "sub" { sub(words) } else if level == "sup" { super(words) } else { words }
}
#let working(line) = block(width: 100%, inset: (left: 8pt, y: 2pt), above: 0.5em, stroke: (left: 1.5pt + luma(190)), {
  set text(size: 8.5pt)
  if "worked_for" in line [*Governing case: #line.worked_for.* ]
  line.working.given.map(each => [#formula(each.text) #text(size: 7pt, fill: faint)[(#each.origin)]]).join("; ")
  if line.working.lines.len() > 0 {
    grid(columns: (1fr, 32%), column-gutter: 8pt, row-gutter: 5.5pt, ..line.working.lines.map(each => (
      text(weight: if each.kind == "check" { "bold" } else { "regular" }, formula(each.text)),
      text(size: 7pt, fill: faint, each.origin))).flatten())
  }
})
#let drawing(it) = block(breakable: it.key.len() + it.notes.len() / 3 > 12, below: 1.3em, {
  block(sticky: true)[*#it.label #it.elements.join(", ")* \ #small(it.caption)]
  image(bytes(it.svg), format: "svg", width: it.width * 0.66pt, alt: it.label)
  if it.notes.len() > 0 {
    block(above: 0.4em, text(size: 8pt, it.notes.map(((label, words)) => [#strong(label) #words]).join(" ")))
  }
  if it.key.len() > 0 {
    grid(columns: (12pt, 50pt, 1fr), row-gutter: 5pt,
      ..it.key.map(row => (str(row.number), badge(row.badge), [*#row.name*: #row.text])).flatten())
  }
})

#text(size: 19pt, weight: "bold", p.name)

#small((p.details + (("File", p.file),)).map(((label, words)) => label + ": " + words).join(" · "))

#let ink = inks.at(p.verdict)
#block(width: 100%, inset: 8pt, stroke: (left: 6pt + ink, rest: 1pt + ink))[
  #text(size: 15pt, weight: "bold", fill: ink, upper(p.verdict) + if p.partial != "" { ", PARTIAL" }) \
  #p.summary #strong(p.partial)
]

#for standard in p.standards [*#standard.title.* #standard.caution #parbreak()]

#if p.chapters.rows.len() > 0 {
  let count = p.chapters.badges.len()
  schedule((auto,) * (count + 1), ([Chapter], ..p.chapters.badges.map(badge)), p.chapters.rows, figures: range(1, count + 1))
  small[PASS was calculated. DECLARED rests only on the designer's word. timberlint aids a plan reviewer and does not replace one.]
}

#part("Design basis", p.design_basis, {
  set text(size: 8.5pt)
  grid(columns: (auto, 1fr), column-gutter: 8pt, row-gutter: 6pt,
    ..p.design_basis.map(((title, words)) => (strong(title), words)).flatten())
})

#part("Failures", p.failures, schedule((auto, 1.1fr, 1.6fr, auto, auto, 2fr),
  ("Section", "Element", "What fails", "Provided", "Allowed", "Fix"), figures: (3, 4),
  p.failures.map(line => (link(label(line.anchor), line.section), line.subject,
    if line.provided != "" and line.limit != "" { line.title } else { line.message },
    text(fill: fail, weight: "bold", line.provided), line.limit, line.fix))))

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

#part("Documents and details to verify", p.reviews, schedule((auto, 1fr, 3.5fr, auto),
  ("Section", "Element", "What to verify", "Status"),
  p.reviews.map(line => (line.section, line.subject, line.message, badge(line.badge)))))

#part("Waivers not applied", p.idle_waivers, list(..p.idle_waivers))

#for it in p.schedules {
  part(it.title, it.rows, {
    let is-figure(column) = column.style == "figure"
    let head(column) = if it.is_dense and is-figure(column) { column.heading.replace(" ", "\n") } else { column.heading }
    let written(cell) = if cell.fails { text(fill: fail, weight: "bold", cell.text) } else if cell.aside == none {
      cell.text
    } else [#cell.text #box(small(cell.aside))]
    if it.note != "" { block(sticky: true, small(it.note)) }
    set text(size: 8.5pt) if it.is_dense
    let status(item) = if it.has_status { (item,) } else { () }
    schedule((if it.is_dense { 1.2fr } else { 1fr }, ..it.columns.map(each => if each.style == "text" { 1fr } else { auto }), ..status(auto)),
      (it.heading, ..it.columns.map(head), ..status("Status")),
      figures: range(1, it.columns.len() + 1).filter(at => is-figure(it.columns.at(at - 1))),
      it.rows.map(row => (row.element, ..row.cells.map(written), ..status(badge(row.badge)))))
    if it.totals.len() > 0 {
      block(above: 0.3em, breakable: false, grid(columns: (1fr, auto), align: right, inset: (x: 3pt, y: 2.6pt),
        ..it.totals.map(each => (strong(each.heading), each.text)).flatten()))
    }
  })
}

#part("Drawings", p.drawings, {
  let of(kind) = p.drawings.filter(it => it.kind == kind).map(drawing)
  of("beams").join()
  grid(columns: (1fr, 1fr), gutter: 12pt, ..of("logs"))
  of("walls").join()
})

#part("All findings", p.sections, {
  if p.condensed {
    small[Like findings share a line. The working is shown for each failure, and for the governing case of each rule. A figure marked as worked above comes from an earlier working.]
  }
  for section in p.sections {
    heading(level: 2, section.section + " " + section.title)
    for rule in section.rules {
      if section.rules.len() > 1 or p.several_texts or rule.lines.any(line => line.provided != "") {
        block(sticky: true, above: 0.8em, below: 0.5em)[#emph(rule.title) #if p.several_texts { small[(#rule.rests_on)] }]
      }
      for line in rule.lines {
        let words = if line.at("quiet", default: false) and line.badge.kind == "pass" {
          [#line.provided, against #line.limit]
        } else { line.message.trim(rule.title + ": ", at: start, repeat: false) }
        [#block(above: 0.6em, below: 0.6em, sticky: line.working != none, grid(columns: (50pt, 1fr, 26pt), column-gutter: 3pt,
          badge(line.badge),
          [*#line.subject*: #words
            #if line.fix != "" [\ *Fix:* #line.fix #small[(#line.place)]]
            #for remedy in line.remedies [\ *Or:* #remedy]],
          align(right, line.used))) #label(line.anchor)]
        if line.working != none { working(line) }
      }
    }
  }
})

#set text(size: 8pt)
#part(p.made.title, p.made.rows, {
  let written(each) = [#formula(each.text)#if each.origin != "" { text(size: 7pt, fill: faint)[ (#each.origin)] }]
  par(p.made.given.map(written).join("; "))
  schedule((1fr, 4fr), ("Element", "Working"), p.made.rows.map(row => (row.elements, row.lines.map(written).join(linebreak()))))
})

#part("Values worked out", p.figures, schedule((1fr, 4fr), ("Element", "Values"), p.figures.map(row => (row.elements, row.text))))

#part("Assumptions", p.assumptions, schedule((auto, 1fr, 1fr), ("Section", "Assumed, where the file is silent", "For"),
  p.assumptions.map(each => (each.section, each.text, each.elements))))

#part("Interpretations", p.notes, schedule((14%, auto, 1fr), ("Section", "Kind", "Reading"),
  p.notes.map(each => (each.section, each.kind, each.text))))

#part("Not checked", p.not_checked, list(..p.not_checked))

#small[Input SHA-256: #p.sha256#p.includes #for standard in p.standards [\ Rules SHA-256: #standard.sha256]]
