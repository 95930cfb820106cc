// The summary that opens a report. It can be filed alone.
#import "parts.typ": *
#let summary-rows(it, rows) = if it.name == "failures" {
  schedule((auto, 1.1fr, 1.4fr, auto, auto, 2.7fr, auto),
    ("Section", "Element", "What fails", "Provided", "Limit", "Fix", "Sheet"), figures: (3, 4, 6),
    rows.map(row => (row.section, [#row.subject #if row.drawn != "" { small[(#row.drawn)] }], row.check,
      text(fill: fail, weight: "bold", row.provided), row.limit,
      [#row.fix #for remedy in row.remedies { small[Or: #remedy ] }], row.sheets.map(sheet-link).join(", "))))
} else if it.name == "governing" {
  block(breakable: false, schedule((auto, 1fr, 2.4fr, auto, auto, auto, auto),
    ("Section", "Element", "Check", "Provided", "Limit", "Used", "Sheet"), figures: (3, 4, 5, 6),
    rows.map(row => (row.section, row.subject, row.check, row.provided, row.limit, strong(row.used),
      row.sheets.map(sheet-link).join(", ")))))
} else {
  let has-labels = rows.any(row => row.label != "")
  grid(columns: (if has-labels { 68pt } else { 0pt }, 1fr, auto), inset: (y: 2.6pt),
    ..rows.map(row => (strong(row.label), if row.lead == "" { row.text } else [#strong(row.lead) #row.text],
      if row.badge != none { pad(left: 6pt, badge(row.badge)) })).flatten())
}

#let blank(words) = stack(spacing: 3pt, v(17pt), line(length: 100%, stroke: 0.5pt), small(words))
#let tick(words) = [#box(width: 7pt, height: 7pt, stroke: 0.5pt) #words]

#let summary() = {
  set text(size: 8.5pt)
  show heading: it => block(above: 1.2em, below: 0.45em, sticky: true, width: 100%,
    stroke: (bottom: 0.8pt), inset: (bottom: 3pt), text(size: 10.5pt, it.body))
  grid(columns: (1fr, auto), column-gutter: 12pt, align: (left + bottom, right + bottom),
    text(size: 19pt, weight: "bold", shortened(p.name, 70)), [*Code check summary* \ #p.date])
  block(above: 0.9em, below: 1.2em, small((p.details + (("File", p.file), ("Standard", p.summary_pages.standards)))
    .map(((label, words)) => label + ": " + shortened(words.replace("\n", ", "), 100)).join(" · ")))

  let ink = inks.at(p.verdict)
  let count = p.chapters.badges.len()
  let verdict = block(width: 100%, inset: 8pt, stroke: (left: 6pt + ink, rest: 1pt + ink))[
    #text(size: 17pt, weight: "bold", fill: ink, upper(p.verdict) + if p.partial != "" { ", PARTIAL" }) \
    #text(size: 9.5pt)[#p.summary #strong(shortened(p.partial, 200))]
  ]
  if count == 0 { verdict } else {
    let chapters = {
      schedule((auto,) * (count + 1), ([Chapter], ..p.chapters.badges.map(badge)), p.chapters.rows, figures: range(1, count + 1))
      block(above: 0.5em, small[PASS was calculated. DECLARED rests only on the designer's word.])
    }
    if count > 5 { verdict; chapters } else { grid(columns: (1fr, auto), column-gutter: 12pt, pad(left: 3pt, verdict), chapters) }
  }

  let views = p.summary_pages.views
  if views.len() > 0 {
    block(above: 1.2em, grid(columns: (1fr,) * 3, column-gutter: 8pt, row-gutter: 8pt, ..views.map(it => block(breakable: false,
      stack(spacing: 4pt, align(center, strong(it.title)), image(bytes(it.svg), format: "svg", width: 100%, alt: it.title))))))
    block(above: 0.8em, p.summary_pages.legend.map(it => box[
      #box(baseline: 1.5pt, image(bytes(it.svg), format: "svg", width: 8pt)) #small(it.label)]).join(h(8pt)))
    block(above: 0.6em, small(p.summary_pages.captions))
  }

  for it in p.summary_pages.parts {
    heading(it.title)
    if it.shown > 0 { summary-rows(it, it.rows.slice(0, it.shown)) }
    if it.shown < it.rows.len() {
      block(above: 0.5em, strong[#(it.rows.len() - it.shown) of the #it.rows.len() entries of this list are on the pages after the summary.])
    }
  }

  block(above: 1.4em, breakable: false, width: 100%, stroke: 0.6pt, inset: 8pt, {
    [*For the plan reviewer* #h(1fr) #tick[Approved] #h(12pt) #tick[Approved as noted] #h(12pt) #tick[Revise and resubmit]]
    block(above: 2pt, grid(columns: (2fr, 2fr, 1fr), column-gutter: 12pt, blank[Reviewed by], blank[Signature], blank[Date]))
    block(above: 7pt, text(size: 7.5pt, fill: faint)[
      timberlint checks what the file says, not the drawings. It aids a plan reviewer and does not replace one. \
      Input SHA-256: #p.sha256#shortened(p.includes, 80)
      #for standard in p.standards [\ Rules SHA-256: #standard.sha256]])
  })
}

#let summary-continued() = for it in p.summary_pages.parts {
  set text(size: 8.5pt)
  if it.rest == "continued" and it.shown < it.rows.len() {
    heading(it.title + ", continued")
    summary-rows(it, it.rows.slice(it.shown))
  }
}
