#include "core/rules/controls.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/rules/terms.h"

namespace kijun {
namespace {

void add_threshold(std::vector<Threshold>& thresholds, const Threshold& added) {
  const auto same = [&](const Threshold& old) {
    return old.product == added.product && old.zone == added.zone && old.value == added.value &&
           old.falling == added.falling;
  };
  if (std::none_of(thresholds.begin(), thresholds.end(), same)) thresholds.push_back(added);
}

Control& control_for(Controls& controls, Input input) {
  for (Control& each : controls.inputs) {
    if (each.input == input) return each;
  }
  return controls.inputs.emplace_back(Control{.input = input, .low = info_of(input).low, .high = info_of(input).high});
}

void mark(Control& control, Threshold threshold, Fixed value) {
  threshold.value = value;
  if (!threshold.zone.empty()) add_once(control.zones, threshold.zone);
  add_threshold(control.thresholds, threshold);
  // Some room past the outermost threshold, in whole steps.
  const InputInfo& info = info_of(control.input);
  const Fixed room = std::max(std::abs(value), info.high - info.low) / 8 + info.step;
  if (value <= control.low) control.low = std::max(info.min, (value - room) / info.step * info.step);
  if (value >= control.high) control.high = std::min(info.max, (value + room) / info.step * info.step);
}

void add_station(std::vector<Station>& stations, const Guide& guide, Threshold threshold) {
  auto station =
      std::find_if(stations.begin(), stations.end(), [&](const Station& each) { return each.name == guide.station; });
  if (station == stations.end()) station = stations.insert(station, {guide.station, guide.mark, {}});
  threshold.value = guide.value;
  add_threshold(station->thresholds, threshold);
}

// Gives the questions among these clauses the ones that they speak of.
void add_contexts(std::vector<Question>& questions, const Node& all) {
  for (const Node& asked : all.children) {
    if (asked.asks == Asks::Words) continue;
    for (Question& question : questions) {
      const bool same_place =
          question.node == &asked || (asked.asks == Asks::Figure && question.node->span == asked.span);
      if (question.words != asked.words.front() || !same_place) continue;
      for (const Node& clause : all.children) {
        const bool inside = clause.span.begin >= asked.about.begin && clause.span.end <= asked.about.end;
        const bool known = lists(question.about, &clause);
        if (inside && !known && &clause != &asked && clause.kind != NodeKind::Remark) question.about.push_back(&clause);
      }
    }
  }
}

void add_term(Controls& controls, const Term& term, const Threshold& model, const Weather& weather,
              const AnnexSource* annexes) {
  const Node& node = *term.node;
  if (node.kind == NodeKind::All) {
    add_contexts(controls.questions, node);
  } else if (node.kind == NodeKind::Judgement) {
    const auto same = [&](const Question& each) { return each.words == node.words.front(); };
    if (std::none_of(controls.questions.begin(), controls.questions.end(), same))
      controls.questions.push_back({node.words.front(), node.season, &node});
  } else if (node.kind == NodeKind::Sum) {
    // Either part of a sum meets it alone at the threshold, less what the other is known to give.
    for (const auto& [input, other] : {std::pair{node.input, node.addend}, std::pair{node.addend, node.input}}) {
      Control& control = control_for(controls, input);
      if (!term.falling) mark(control, model, std::max(0, term.meeting - std::max(0, weather[other].low)));
    }
  } else if (node.kind == NodeKind::Lookup) {
    control_for(controls, node.input);
    control_for(controls, node.addend);
    // Half of a pair meets nothing alone, so it has no place on a track.
    if (annexes == nullptr || node.annex.compound) return;
    for (const AnnexThreshold& lowest : annexes->lowest(node.annex, {weather}))
      mark(control_for(controls, lowest.input), model, lowest.value);
  } else if (term.figure || node.kind == NodeKind::Compare) {
    Control& control = control_for(controls, node.input);
    if (term.figure) mark(control, model, term.meeting);
    for (const Guide& guide : node.guides) add_station(control.stations, guide, model);
  }
}

Controls collect(const Town& town, Hazard hazard, const AnnexSource* annexes, const Weather& weather, bool in_season) {
  Controls controls;
  for (const Tier tier : kTiersUpward) {
    const Product* product = find_product(hazard, tier);
    if (product == nullptr) continue;
    for (const Term& term : terms_of(town, *product, in_season ? &weather : nullptr)) {
      const std::string zone = term.zone < 0 ? "" : town.zones[term.zone].zone->name;
      add_term(controls, term, {product, zone, 0, term.falling, term.criterion}, weather, annexes);
    }
  }
  return controls;
}

}  // namespace

Controls controls_of(const Town& town, Hazard hazard, const AnnexSource* annexes, const Weather* weather) {
  static const Weather nothing_given;
  return collect(town, hazard, annexes, weather != nullptr ? *weather : nothing_given, false);
}

Controls controls_that_matter(const Town& town, Hazard hazard, const Weather& weather, const AnnexSource* annexes) {
  return collect(town, hazard, annexes, weather, true);
}

std::vector<Setting> season_settings(const Controls& controls, std::string_view words) {
  std::vector<Setting> settings;
  for (const Question& question : controls.questions) {
    if (question.season) settings.push_back({Input::Judge, question.words, question.words == words ? kYes : kNo});
  }
  return settings;
}

}  // namespace kijun
