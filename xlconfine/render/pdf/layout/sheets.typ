// Lays out the blocks of blocks.py, for one column or for the summary.
#import "style.typ": *

#let tints = (good: rgb("e8f3ea"), bad: rgb("fbeae8"), caution: rgb("fdf3e1"), plain: luma(242), quiet: luma(242))
#let hairline = 0.4pt + luma(200)
#let sides = (l: left, c: center, r: right)

#let formula(code) = eval(code, mode: "math")

#let meter(share, tone) = box(width: 14mm, height: 2.2mm, fill: luma(228), align(
  left,
  rect(width: share * 100%, height: 100%, fill: inks.at(tone)),
))

#let rich(it) = if type(it) == str {
  it
} else if type(it) == array {
  it.map(rich).join()
} else if it.kind == "math" {
  formula(it.code)
} else if it.kind == "toned" {
  text(fill: inks.at(it.tone), weight: if it.strong { "bold" } else { "regular" }, rich(it.text))
} else if it.kind == "meter" {
  meter(it.share, it.tone)
}

#let data-table(it) = {
  set text(size: small)
  set par(leading: 0.45em)
  set grid.cell(breakable: false)
  let aligns = it.columns.map(column => sides.at(column.align))
  let title(cell, side) = grid.cell(align: side + bottom, stroke: (bottom: 0.6pt + navy), text(
    fill: navy,
    weight: "bold",
    rich(cell),
  ))
  let cells = for (number, row) in it.rows.enumerate() {
    let cell = if number in it.marked { grid.cell.with(fill: luma(240)) } else { grid.cell }
    for entry in row {
      if type(entry) == dictionary and entry.kind == "spanning" {
        (cell(colspan: entry.columns, align: left + horizon, rich(entry.text)),)
      } else {
        (cell(rich(entry)),)
      }
    }
  }
  grid(
    columns: it.columns.map(column => if column.share > 0 { column.share * 1fr } else { auto }),
    align: aligns.map(side => side + horizon),
    inset: (x: 1.2mm, y: 1.15mm),
    stroke: (bottom: hairline),
    grid.hline(y: 0, stroke: none),
    ..if it.header.len() > 0 { (grid.header(..it.header.zip(aligns).map(pair => title(..pair))),) },
    ..cells,
  )
}

#let equation-rows(line) = {
  let room = if line.wide { 172mm } else { 101mm }
  for (number, row) in line.math.enumerate() {
    let body = formula("display(" + row.code + ")")
    if number == line.math.len() - 1 and line.value != "" { body += h(0.3em) + text(weight: "bold", line.value) }
    let indent = if number > 0 { 5mm } else { 0mm }
    if number > 0 { linebreak() + h(indent) }
    if row.tight { context box(fitted(box(body), room - indent)) } else { body }
  }
  if line.words != "" {
    if line.math.len() > 0 { h(1em, weak: true) }
    text(size: small, rich(line.words))
  }
}

// Not a grid, which lays out each cell three times.
#let working-line(line, sticky) = {
  let what = text(size: small, line.what)
  let source = text(size: small, fill: inks.quiet, rich(line.source))
  let body = if line.wide {
    what + h(1fr) + source + pad(left: 5mm, equation-rows(line))
  } else {
    align(horizon, stack(
      dir: ltr,
      spacing: 1.6mm,
      block(width: 45.4mm, what),
      block(width: 100% - 77mm, equation-rows(line)),
      block(width: 28.4mm, align(right, source)),
    ))
  }
  let look = (spacing: 0mm, inset: (x: 0.8mm, y: 1.05mm), stroke: (bottom: hairline))
  block(width: 100%, breakable: false, sticky: sticky, ..look, body)
}

#let working-lines(it) = block(width: 100%, {
  set par(leading: 0.45em)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  // The last line, which is often the outcome, never starts a sheet alone.
  for (number, line) in it.lines.enumerate(start: 2) { working-line(line, number == it.lines.len()) }
})

#let paint(colour) = if colour != none { rgb(colour) }

#let drawing(it) = box(width: it.width * 1mm, height: it.height * 1mm, {
  set text(size: small)
  for mark in it.marks {
    if mark.kind == "label" {
      let words = text(fill: rgb(mark.colour), rich(mark.text))
      if mark.ground { words = box(fill: white, outset: 0.5pt, words) }
      if mark.turn != 0 { words = rotate(mark.turn * -1deg, words) }
      let shift = (l: 0, c: it.width / 2, r: it.width).at(mark.align)
      place(sides.at(mark.align) + horizon, dx: (mark.x - shift) * 1mm, dy: (mark.y - it.height / 2) * 1mm, words)
    } else {
      let stroke = if mark.pen > 0 {
        (paint: rgb(mark.colour), thickness: mark.pen * 1pt, dash: mark.dash, join: "round")
      }
      if mark.kind == "dot" {
        let radius = mark.radius * 1mm
        place(dx: mark.x * 1mm - radius, dy: mark.y * 1mm - radius, circle(radius: radius, fill: paint(mark.fill), stroke: stroke))
      } else {
        let (first, ..rest) = mark.points.map(((x, y)) => (x * 1mm, y * 1mm))
        place(curve(fill: paint(mark.fill), stroke: stroke, curve.move(first), ..rest.map(curve.line)))
      }
    }
  }
})

#let banner(it) = block(
  width: 100%,
  fill: tints.at(it.tone),
  stroke: (left: 3pt + inks.at(it.tone)),
  inset: (x: 3.5mm, y: 2.6mm),
  grid(
    columns: (auto, 1fr),
    column-gutter: 5mm,
    align: horizon,
    text(size: 17pt, weight: "bold", fill: inks.at(it.tone), it.word), it.lines.map(rich).join(linebreak()),
  ),
)

#let titled(it, size, ..look) = block(width: 100%, sticky: true, below: 1.2mm, ..look, grid(
  columns: (auto, 1fr),
  column-gutter: 4mm,
  align: (left + bottom, right + bottom),
  text(size: size, weight: "bold", fill: navy, rich(it.title)), text(size: small, rich(it.aside)),
))

#let set-block(it) = if it.kind == "lines" {
  working-lines(it)
} else if it.kind == "table" {
  data-table(it)
} else if it.kind == "heading" {
  titled(it, 11pt, above: 4.5mm, inset: (bottom: 1.3mm), stroke: (bottom: 0.8pt + navy))
} else if it.kind == "band" {
  titled(it, 10pt, above: 4.5mm, inset: 1.6mm, fill: rgb("e6ecf4"))
} else if it.kind == "subheading" {
  titled(it, 9.5pt, above: 3.4mm, inset: (left: 0.8mm))
} else if it.kind == "caption" {
  block(above: 1.8mm, text(size: small, fill: inks.quiet, rich(it.text)))
} else if it.kind == "bullets" {
  block(above: 2mm, list(spacing: 0.6em, ..it.items.map(rich)))
} else if it.kind == "banner" {
  banner(it)
} else if it.kind == "drawing" {
  block(width: 100%, above: 2mm, below: 0mm, sticky: true, align(center, drawing(it)))
} else if it.kind == "beside" {
  let room = 100% - 6mm * (it.stacks.len() - 1)
  let stacks = it.stacks.zip(it.shares).map(((blocks, share)) => block(
    width: room * share / it.shares.sum(),
    blocks.map(set-block).join(),
  ))
  block(above: 1.5mm, breakable: false, stack(dir: ltr, spacing: 6mm, ..stacks))
}

#let pages(data) = {
  set text(..lettering)
  set par(leading: 0.5em, spacing: 2mm)
  show math.equation: set text(size: 9pt)
  set page(paper: data.paper, margin: margin)
  block(below: 2.8mm, grid(
    columns: (1fr, auto),
    column-gutter: 4mm,
    align: (left + bottom, right + bottom),
    text(size: 15pt, weight: "bold", fill: navy, data.title), text(fill: inks.quiet, data.aside),
  ))
  data.blocks.map(set-block).join()
}
