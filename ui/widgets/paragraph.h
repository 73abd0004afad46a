// The paragraph item. ImGui's own wrapped text breaks Japanese only at punctuation, and has no ruby or marked spans.
#pragma once

#include "ui/widgets/frame.h"

namespace kijun::ui {

// Submits it as the next item. With a `role` it records a node, unless the text is empty, and returns that.
SemanticNode* paragraph(UiFrame& frame, const Passage& text, Align align, const char* role = nullptr);

// Only draws it, broken to the width of `rect`.
void paint_text(UiFrame& frame, const Passage& text, Rect rect, Align align, Ink ink);
void paint_line(Pen& pen, const Passage& text, Point middle_left, Color color);  // whole, on one line

Icon icon_of(Status status);

}  // namespace kijun::ui
