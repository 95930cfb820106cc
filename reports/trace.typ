// What --all adds: every drawing, finding and figure.
#import "parts.typ": *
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

#let trace() = [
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
]
