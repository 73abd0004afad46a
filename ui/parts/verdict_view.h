// Results on screen: one hazard's ladder and headline, and the reasons behind each tier.
#pragma once

#include <string>
#include <vector>

#include "core/rules/evaluate.h"
#include "ui/parts/screen.h"

namespace kijun::ui {

// The verdicts of one hazard's products, lowest tier first.
struct Ladder {
  Hazard hazard = Hazard::Wind;
  std::vector<Verdict> rungs;
  Standing standing;

  const Verdict* find(const Product* product) const;
};
Ladder ladder_of(const Town& town, Hazard hazard, const Weather& weather, const AnnexSource* annexes);

// "警報", or "レベル3" for a product that has a level.
std::string rung_name(const Strings& text, const Product& product);

// The highest tier that is met, or else not met, unknown or no criterion.
std::string standing_name(const Strings& text, const Standing& standing);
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
