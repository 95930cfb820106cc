// What the report and the letter share.
#let p = json(bytes(sys.inputs.data))
#let (faint, fail, ask, review, pass) = ("#565e68", "#b3141c", "#7a4a00", "#1c4f9c", "#1d6b32").map(rgb)
#let small(body) = text(size: 8pt, fill: faint, body)
#let shortened(words, most) = if words.clusters().len() > most { words.clusters().slice(0, most).join() + "…" } else { words }

#let pages(title, size, body) = {
  set document(title: title + ": " + p.name, date: none)
  set text(size: size, lang: "en", hyphenate: false, font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"))
  set smartquote(enabled: false)
  let name = shortened(p.name, 60)
  set page(paper: p.paper, margin: (x: 17mm, top: 16mm, bottom: 20mm), footer: context small[
    #line(length: 100%, stroke: 0.4pt + faint)
    #v(-0.3em)
    #name #if p.partial != "" [*(partial check)*] #h(1fr) #p.tool · input #p.sha256.slice(0, 16)#shortened(p.includes, 40) ·
    page #counter(page).display() of #counter(page).final().first()
  ])
  body
}
