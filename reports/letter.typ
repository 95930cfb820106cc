#import "page.typ": *
#show: pages.with("Plan review comments", 11pt)

#if p.department != "" [#text(size: 16pt, weight: "bold", p.department) \ #p.address #line(length: 100%)]

#p.date

*Plan review comments: #p.name*
#for (label, words) in p.details [\ #label: #words]

The plans were reviewed against #p.standards.map(it => it.title).join("; "). #p.opening #strong(p.partial)

#if p.design_basis.len() > 0 {
  heading(level: 2)[The review rests on this design basis]
  set text(size: 9.5pt)
  list(..p.design_basis.map(((title, words)) => [*#title:* #words]))
}

#for part in p.parts {
  heading(level: 2, part.title)
  enum(spacing: 1em, ..part.comments.map(it => enum.item(it.number)[*#it.citation* (#it.subject). #it.text]))
}

#heading(level: 2)[Not covered by this review]
#list(..p.not_checked)

#block(breakable: false, above: 2em)[Sincerely, #v(2em) #(p.reviewer, p.department, p.contact).filter(it => it != "").join(linebreak())]
