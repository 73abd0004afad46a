// Marks (推定, 暫定基準, 架空 and the like) on screen. core/report/marks.h says which a thing bears.
#pragma once

#include <span>

#include "core/report/marks.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

// The labels, into a row that is open. `assumed` adds 仮定, where the marks lack it.
void mark_tags(const Screen& s, std::span<const report::Mark> marks, bool assumed = false);
void mark_notes(const Screen& s, std::span<const report::Mark> marks);  // each label with its explanation
void mark_note(const Screen& s, const report::MarkNote& note);

}  // namespace kijun::ui
