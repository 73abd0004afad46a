// Results on screen: one hazard's answer, what it calls for, and the table's words behind each tier.
#pragma once

#include <span>

#include "core/report/answer.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

using report::Ladder;
using report::ladder_of;
using report::rung_name;

void standing_badge(const Screen& s, const Standing& standing);

struct ResultStyle {
  std::span<const Setting> calm;  // those of the weather's values that are only starting values
  bool compact = false;           // as on a phone, however wide the window
  float lines = 0;                // of text to keep room for, so that what follows stays still; 0: the usual
};

// The answer, with the values that decided it.
void result_summary(const Screen& s, const Ladder& ladder, const report::Answer& answer, const ResultStyle& style = {});
void result_summary(const Screen& s, const Ladder& ladder, const Weather& weather);

// What the tier that is met calls for, or that harm can come below every tier.
void result_advice(const Screen& s, const Ladder& ladder);

// A card for each tier. Those that decide the result are open; the rest unfold. They do not repeat each other, or an
// answer that is `in_view`.
void ladder_cards(const Screen& s, const Ladder& ladder, const report::Answer* in_view = nullptr);
void ladder_reasons(const Screen& s, const Ladder& ladder, bool result_in_view = true);  // the advice, then the cards

// One product: its status, and its wording marked clause by clause in each zone. The heading is of level 3.
void verdict_card(const Screen& s, const Verdict& verdict);

}  // namespace kijun::ui
