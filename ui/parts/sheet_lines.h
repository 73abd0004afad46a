// A line of the sheet on screen, for a forecast and for a period of the time line alike.
#pragma once

#include "core/report/sheet.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

// It has a stripe of the tier that is met, and a dashed edge if it cannot be judged. Null: it has no figures yet.
Scope line_card(const Screen& s, Hazard hazard, const report::SheetLine* line);

// The headline is a heading of this level, or with 0 plain text.
void line_words(const Screen& s, const report::SheetLine& line, int level);

// What the line's tier calls for. Rain cannot be judged, and so says when to leave.
void line_advice(const Screen& s, const report::SheetLine& line);

// What is not judged, and what the marks mean.
void sheet_notes(const Screen& s, const report::SheetAnswer& sheet);

// Every line and the notes, with no controls.
void sheet_picture(const Screen& s, const report::SheetAnswer& sheet, bool with_advice = false);

// The way to the line's card, into a row that is open.
void line_card_button(const Screen& s, const report::SheetLine& line);

}  // namespace kijun::ui
