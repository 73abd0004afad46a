// What a simulator offers for a town, derived from its rules.
#pragma once

#include <string>
#include <vector>

#include "core/rules/evaluate.h"

namespace kijun {

struct Threshold {
  const Product* product = nullptr;
  std::string zone;  // empty: the whole area
  Fixed value = 0;
  bool falling = false;  // met at or below the value; a range gives two thresholds, one each way
  const Criterion* criterion = nullptr;
};

struct Station {
  std::string name;  // 湖山: its setting is wind@湖山
  std::string mark;  // of the footnote
  std::vector<Threshold> thresholds;
};

struct Control {
  Input input = Input::Wind;
  std::vector<std::string> zones;     // where it may be given apart; empty if the rules name none
  std::vector<Threshold> thresholds;  // none for yes/no inputs; a date window gives its two ends
  std::vector<Station> stations;
  Fixed low = 0, high = 0;  // a slider's range: the input's own, widened to hold every threshold
};

struct Question {
  std::string words;    // official wording: its setting is judge@words
  bool season = false;  // 夏期, 冬期, 早霜期, 晩霜期: offer these as one choice
  // For question_text. They point into the Town.
  const Node* node = nullptr;
  std::vector<const Node*> about = {};  // the clauses that a fragment such as 数日続く speaks of
};

struct Controls {
  std::vector<Control> inputs;  // the hazard's main quantity first
  std::vector<Question> questions;
};

// With annexes, index inputs get the town's lowest thresholds (at the weather's 60-minute rain, for the soil index).
Controls controls_of(const Town& town, Hazard hazard, const AnnexSource* annexes = nullptr,
                     const Weather* weather = nullptr);

// The same without what cannot matter in the weather's season and on its date. The seasons themselves stay.
Controls controls_that_matter(const Town& town, Hazard hazard, const Weather& weather,
                              const AnnexSource* annexes = nullptr);

// The settings that say that it is this one of a hazard's seasons, or none of them if `words` is empty. They answer no
// question of another hazard: 晩霜期 for 霜 leaves open whether it is 低温's 冬期.
std::vector<Setting> season_settings(const Controls& controls, std::string_view words);

// "Try this": the least weather that meets one criterion of a product, as far as its thresholds are known.
Scenario scenario_at(const Town& town, const Criterion& criterion, const AnnexSource* annexes = nullptr);

}  // namespace kijun
