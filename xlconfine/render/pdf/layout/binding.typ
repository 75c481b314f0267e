// Binds the typeset sheets into one document, with the title block on each.
#import "style.typ": *

#let (top-edge, row-height, padding) = (10mm, 8.4mm, 1.6mm)

#let title-block(title, subject, widths) = {
  let field(name, value, first, columns: 1) = grid.cell(colspan: columns, stack(
    spacing: 1.1mm,
    text(size: small, fill: inks.quiet, name),
    fitted(value, widths.slice(first, count: columns).sum() - 2 * padding),
  ))
  grid(
    columns: widths,
    rows: row-height,
    stroke: 0.5pt + navy,
    inset: (x: padding, top: 1.2mm),
    field("Firm", strong(title.firm), 0), field("Project", title.project, 1), field("Job", title.job, 2),
    field("Revision", title.revision, 3), field("Sheet", "", 4),
    field("Subject", strong(subject), 0, columns: 2),
    field("By", title.by, 2), field("Checked", title.checked, 3), field("Date", title.date, 4),
  )
}

#let pages(data) = {
  let title = data.title
  let total = data.parts.map(part => part.sheets).sum()
  set document(title: data.parts.first().title, author: if title.by == "" { () } else { title.by })
  set text(..lettering)
  set page(paper: data.paper, margin: 0mm)
  context {
    let room = page.width - margin.left - margin.right
    let widths = (0.24, 0.32, 0.15, 0.14, 0.15).map(share => share * room)
    let footer = fitted(text(size: small, fill: inks.quiet, data.footer), room)
    let number = 0
    for part in data.parts {
      let head = title-block(title, part.title, widths)
      for sheet in range(1, part.sheets + 1) {
        number += 1
        place(image(part.file, page: sheet, width: 100%))
        if sheet == 1 { place(hide(heading(part.title))) } // for the bookmarks
        place(dx: margin.left, dy: top-edge, head)
        place(dx: margin.left + room - widths.last() + padding, dy: top-edge + 4.3mm)[#number of #total]
        place(bottom, dx: margin.left, dy: -9mm, footer)
        pagebreak(weak: true)
      }
    }
  }
}
