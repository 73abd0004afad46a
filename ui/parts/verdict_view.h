// Results on screen: one hazard's ladder and headline, and the reasons behind each tier.
#pragma once

#include "core/report/ladder.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

using report::Ladder;
using report::ladder_of;
using report::rung_name;

void standing_badge(const Screen& s, const Standing& standing);

// The tiers in a row, the headline, and what is missing or how far the next tier is. It keeps its height as it changes.
void result_summary(const Screen& s, const Ladder& ladder);

// The same as a bar, to be put outside the panes so that it stays in view.
void pinned_result(const Screen& s, const Ladder& ladder);

// A card for each tier. Those that decide the result are open; the rest unfold. `result_first` is for a low pane:
// it starts at the tier that is met, and the tiers below that come last.
void ladder_reasons(const Screen& s, const Ladder& ladder, bool result_first = false);

// One product: its status, and its wording marked clause by clause in each zone. The heading is of level 3.
void verdict_card(const Screen& s, const Verdict& verdict, bool folded = false);

}  // namespace kijun::ui
