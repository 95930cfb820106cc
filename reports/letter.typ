#import "page.typ": *
#show: pages.with(p.title, 11pt)
#set page(margin: (x: 25mm, top: 22mm, bottom: 24mm))
// A figure such as 4 1/2 in would be misread if it broke across lines.
#show regex("\d+ \d+/\d+"): box
#show heading: set block(above: 1.5em, below: 0.8em)

#if p.department != "" or p.address != "" {
  if p.department != "" { block(below: 0.7em, text(size: 17pt, weight: "bold", p.department)) }
  if p.address != "" { block(below: 0.7em, text(size: 10pt, p.address)) }
  line(length: 100%)
}

#p.date

#if p.addressee != "" { p.addressee }

*#p.title: #p.name*
#for (label, words) in p.details [\ #label: #words]

#p.against #p.opening #strong(p.partial)

#let indent = 2.2em
#for part in p.parts {
  heading(level: 2, part.title)
  if part.lead != "" { block(sticky: true, part.lead) }
  for it in part.comments {
    block(sticky: true, above: 1.1em, below: 0.65em, grid(columns: (indent, 1fr), strong(str(it.number) + "."), [#strong(it.subject)#it.after]))
    for each in it.lines {
      block(inset: (left: indent), above: 0.65em, if each.is_point { list(each.text) } else { each.text })
    }
  }
}

#if p.design_basis.len() > 0 {
  heading(level: 2, p.basis_title)
  set text(size: 9.5pt)
  list(..p.design_basis.map(((title, words)) => [*#title:* #words]))
}

// The signature never stands alone on a page.
#block(breakable: p.not_checked.len() > 8, above: 1.5em)[
  #heading(level: 2, p.not_checked_title)
  #text(size: 9.5pt, list(..p.not_checked))

  #block(breakable: false, above: 2em)[Sincerely, #v(2em) #(p.reviewer, p.department, p.contact).filter(it => it != "").join(linebreak())]
]
