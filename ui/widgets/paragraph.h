// The paragraph item. ImGui's own wrapped text breaks Japanese only at punctuation, and has no ruby or marked spans.
#pragma once

#include "ui/widgets/frame.h"

namespace kijun::ui {

// Submits it as the next item, and returns its rectangle. It records no node.
Rect paragraph(UiFrame& frame, const Passage& text, Align align);
// The same with a node, unless the text is empty. Returns the node, or -1.
int text_item(UiFrame& frame, const char* role, std::string_view text, const TextStyle& style);

// Only draws it, broken to the width of `rect`.
void paint_text(UiFrame& frame, Pen& pen, const Passage& text, Rect rect, Align align, Ink ink);
void paint_line(Pen& pen, const Passage& text, Point middle_left, Color color);  // whole, on one line

Icon icon_of(Status status);

}  // namespace kijun::ui
