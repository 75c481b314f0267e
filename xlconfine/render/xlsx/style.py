"""The one look of the templates and the results workbook. No type is smaller than SIZE, which prints at over 8.5 pt."""

from typing import Any

Style = dict[str, Any]  # XlsxWriter's format properties

NAVY, BLUE, ORANGE, GREEN, RED, GREY, RULE = "#1F3552", "#1F6FB2", "#D9730D", "#2E7D4F", "#C0362C", "#667085", "#D0D5DD"
INK, FAINT = "#344054", "#98A2B3"
FONT, SIZE = "Arial", 9

BASE: Style = {"font_name": FONT, "font_size": SIZE, "valign": "vcenter", "align": "left"}
TITLE: Style = {
    "bold": True,
    "font_size": 11,
    "font_color": "#FFFFFF",
    "bg_color": NAVY,
    "indent": 1,
    "text_wrap": True,
}
SUBTITLE: Style = {"font_color": "#FFFFFF", "bg_color": NAVY, "indent": 1}
HEADING: Style = {"bold": True, "font_size": 10, "font_color": NAVY, "bottom": 2, "bottom_color": NAVY}
NOTE: Style = {"font_color": "#475467", "text_wrap": True}
CAPTION: Style = {"font_color": "#475467", "align": "center"}

RULED: Style = {"bottom": 1, "bottom_color": "#E4E7EC"}
TEXT: Style = RULED | {"text_wrap": True, "align": "left"}
LABEL: Style = RULED | {"align": "left"}  # on one line
WORDS: Style = TEXT | {"indent": 1}  # text to the right of a number
SYMBOL: Style = LABEL | {"italic": True}
REMARK: Style = WORDS | NOTE
NUMBER: Style = RULED | {"align": "right", "shrink": True}  # a long number shrinks, and is never ####
RESULT: Style = NUMBER | {"bold": True}
HEADER: Style = {"bold": True, "font_color": NAVY, "bg_color": "#E9EEF5", "text_wrap": True}
BOX: Style = {"border": 1, "border_color": RULE}
TYPED: Style = BOX | {"bg_color": "#FFF9DB"}
INPUT: Style = TYPED | {"font_color": "#0B3FBF", "align": "right", "shrink": True}
INPUT_TEXT: Style = INPUT | {"align": "left", "num_format": "@"}  # so that 1-2 does not become a date
UNIT: Style = BOX | {"bg_color": "#FFFDF2", "font_color": "#0B3FBF", "align": "center"}
BANNER: Style = {"text_wrap": True, "indent": 1, "bg_color": "#F2F4F7"}
VERDICT: Style = BOX | {"bold": True, "font_size": 14, "align": "center", "bg_color": "#F2F4F7", "text_wrap": True}

GOOD: Style = {"bg_color": "#DDF1E3", "font_color": "#14532D"}
CAUTION: Style = {"bg_color": "#FFE9C7", "font_color": "#7A3E00"}
BAD: Style = {"bg_color": "#FBDAD7", "font_color": "#9B1C12"}
GREYED: Style = {"bg_color": "#F2F4F7", "font_color": FAINT}

STRESS, STRAIN, RATIO, WHOLE, FORCE, TINY = "0.00", "0.00000", "0.000", "0", "0.0", "0.0E+00"
ANY_SIZE = "[<0.1]0.00000;[<100]0.000;0.0"
DEMAND = "[<0.1]0.0000;[<100]0.00;0.0"
DATE = "yyyy-mm-dd"
