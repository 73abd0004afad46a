// Results on screen: one hazard's ladder and headline, and the reasons behind each tier.
#pragma once

#include "core/report/answer.h"
#include "ui/parts/rests_on.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

using report::Ladder;
using report::ladder_of;
using report::rung_name;

void standing_badge(const Screen& s, const Standing& standing);

struct ResultStyle {
  const report::Answer* answer = nullptr;  // null: the ladder's own
  RestsOnStyle values;
  bool compact = false;  // without the row of tiers
  float lines = 0;       // of text to keep room for, so that what follows stays still; 0: the usual
};

// The tiers in a row, the answer, and all that it rests on.
void result_summary(const Screen& s, const Ladder& ladder, const ResultStyle& style = {});

// What the tier that is met calls for, or that harm can come below every tier.
void result_advice(const Screen& s, const Ladder& ladder);

// A card for each tier. Those that decide the result are open; the rest unfold. No note is given twice.
void ladder_cards(const Screen& s, const Ladder& ladder);
void ladder_reasons(const Screen& s, const Ladder& ladder);  // the advice, then the cards

// One product: its status, and its wording marked clause by clause in each zone. The heading is of level 3.
void verdict_card(const Screen& s, const Verdict& verdict, bool folded = false);

}  // namespace kijun::ui
