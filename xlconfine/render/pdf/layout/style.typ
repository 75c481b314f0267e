// What the sheets and their binding share. The data arrive as JSON, so a user's text is never read as markup.

#let navy = rgb("1f3a5f")
#let inks = (good: rgb("1b6b35"), bad: rgb("b3261e"), caution: rgb("9a5200"), plain: black, quiet: luma(85))
#let margin = (left: 18mm, right: 12mm, top: 31mm, bottom: 16mm)
#let small = 8.5pt
// A ligature would run the two letters of a symbol such as fl together.
#let lettering = (font: "Libertinus Serif", size: 9.5pt, number-type: "lining", hyphenate: false, ligatures: false)

// On one line, and smaller if it must be. It measures, so it needs a context.
#let fitted(body, room) = {
  let width = measure(body).width + 0.1pt
  if width <= room { body } else { scale(room / width * 100%, origin: left, reflow: true, box(width: width, body)) }
}
