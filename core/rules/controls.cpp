#include "core/rules/controls.h"

#include <algorithm>

#include "core/rules/judge.h"

namespace kijun {
namespace {

void add_once(std::vector<Threshold>& thresholds, Threshold added) {
  const auto same = [&](const Threshold& old) {
    return old.product == added.product && old.zone == added.zone && old.value == added.value &&
           old.falling == added.falling;
  };
  if (std::none_of(thresholds.begin(), thresholds.end(), same)) thresholds.push_back(std::move(added));
}

bool only_says_when(const Node& node) {
  if (node.kind != NodeKind::All && node.kind != NodeKind::Any) return node.season || node.kind == NodeKind::Window;
  return std::all_of(node.children.begin(), node.children.end(), only_says_when);
}

class Collector {
 public:
  Collector(const Town& town, const AnnexSource* annexes, const Weather& weather, bool in_season)
      : town_(town), annexes_(annexes), weather_(weather), in_season_(in_season) {}

  Controls of(Hazard hazard) {
    for (size_t tier = 0; tier < kTierCount; ++tier) {
      if (const Product* product = find_product(hazard, static_cast<Tier>(tier))) add(*product, product);
    }
    return finish();
  }

  // `product` is what its thresholds lead to, which for a cited criterion is not that criterion's own.
  void add(const Product& source, const Product* product) {
    for (const uint16_t index : town_.products[index_of(source)].criteria) {
      const Criterion& criterion = town_.criteria[index];
      if (!criterion.rule) continue;
      const Threshold model = {
          product, name_of_zone(criterion.zone), 0, false, false, criterion.cell->basis, criterion.overlay != nullptr};
      visit(criterion.rule->root, model);
    }
  }

  Controls finish() {
    for (Control& control : controls_.inputs) {
      const InputInfo& info = info_of(control.input);
      control.low = info.low;
      control.high = info.high;
      for (const Threshold& threshold : control.thresholds) {
        // Some room past the outermost threshold, in whole steps.
        const Fixed room = std::max(std::abs(threshold.value), info.high - info.low) / 8 + info.step;
        if (threshold.value <= control.low)
          control.low = std::max(info.min, (threshold.value - room) / info.step * info.step);
        if (threshold.value >= control.high)
          control.high = std::min(info.max, (threshold.value + room) / info.step * info.step);
      }
    }
    return std::move(controls_);
  }

 private:
  std::string name_of_zone(int zone) const { return zone < 0 ? "" : town_.zones[zone].zone->name; }

  Control& control(Input input) {
    for (Control& each : controls_.inputs) {
      if (each.input == input) return each;
    }
    controls_.inputs.emplace_back().input = input;
    return controls_.inputs.back();
  }

  void mark(Input input, Threshold threshold, Fixed value, bool falling) {
    threshold.value = value;
    threshold.falling = falling;
    Control& owner = control(input);
    if (!threshold.zone.empty() &&
        std::find(owner.zones.begin(), owner.zones.end(), threshold.zone) == owner.zones.end())
      owner.zones.push_back(threshold.zone);
    add_once(owner.thresholds, std::move(threshold));
  }

  void add_comparison(const Node& node, const Threshold& model) {
    control(node.input);
    if (info_of(node.input).kind == InputKind::YesNo) return;
    if (node.low != Reading::kLowest) mark(node.input, model, least_meeting(node), false);
    if (node.high != Reading::kHighest) mark(node.input, model, most_meeting(node), true);
    for (const Guide& guide : node.guides) {
      std::vector<Station>& stations = control(node.input).stations;
      auto station = std::find_if(stations.begin(), stations.end(),
                                  [&](const Station& each) { return each.name == guide.station; });
      if (station == stations.end()) station = stations.insert(station, {guide.station, guide.mark, {}});
      Threshold threshold = model;
      threshold.value = guide.value;
      add_once(station->thresholds, std::move(threshold));
    }
  }

  // Either part of a sum meets it alone at the threshold, less what the other is known to give.
  void add_sum(const Node& node, const Threshold& model) {
    for (const auto& [input, other] : {std::pair{node.input, node.addend}, std::pair{node.addend, node.input}}) {
      control(input);
      if (node.low != Reading::kLowest)
        mark(input, model, std::max(0, least_meeting(node) - std::max(0, weather_[other].low)), false);
    }
  }

  void add_lookup(const Node& node, const Threshold& model) {
    control(node.input);
    control(node.addend);
    if (annexes_ == nullptr) return;
    for (const AnnexThreshold& lowest : annexes_->lowest(node.annex, {weather_})) {
      // Half of a pair meets nothing alone, so it has no place on a track.
      if (!node.annex.compound) mark(lowest.input, model, lowest.value, false);
    }
  }

  void add_question(const Node& node) {
    const auto same = [&](const Question& each) { return each.words == node.words.front(); };
    if (std::none_of(controls_.questions.begin(), controls_.questions.end(), same))
      controls_.questions.push_back({node.words.front(), node.season, &node});
  }

  // Gives the questions among these clauses the ones that they speak of.
  void add_contexts(const Node& all) {
    for (const Node& asked : all.children) {
      if (asked.asks == Asks::Words) continue;
      for (Question& question : controls_.questions) {
        const bool same_place =
            question.node == &asked || (asked.asks == Asks::Figure && question.node->span == asked.span);
        if (question.words != asked.words.front() || !same_place) continue;
        for (const Node& clause : all.children) {
          const bool inside = clause.span.begin >= asked.about.begin && clause.span.end <= asked.about.end;
          const bool known = std::find(question.about.begin(), question.about.end(), &clause) != question.about.end();
          if (inside && !known && &clause != &asked && clause.kind != NodeKind::Remark)
            question.about.push_back(&clause);
        }
      }
    }
  }

  bool out_of_season(const Node& node) const {
    const auto rules_out = [&](const Node& child) {
      return only_says_when(child) && Judge(town_, weather_, nullptr).status(child, {}) == Status::NotMet;
    };
    return in_season_ && node.kind == NodeKind::All &&
           std::any_of(node.children.begin(), node.children.end(), rules_out);
  }

  void visit(const Node& node, Threshold model) {
    model.approximate = node.approximate;
    if (node.kind == NodeKind::Zone) {
      for (size_t zone = 0; zone < town_.zones.size(); ++zone) {
        model.zone = name_of_zone(static_cast<int>(zone));
        if (names_zone(town_, node.keys, static_cast<int>(zone))) visit(node.children.front(), model);
      }
      return;
    }
    const bool ruled_out = out_of_season(node);
    for (const Node& child : node.children) {
      if (!ruled_out || only_says_when(child)) visit(child, model);
    }
    switch (node.kind) {
      case NodeKind::All:
        return add_contexts(node);
      case NodeKind::Compare:
      case NodeKind::Window:
        return add_comparison(node, model);
      case NodeKind::Sum:
        return add_sum(node, model);
      case NodeKind::Spell:
        return mark(node.input, model, whole(node.count), false);
      case NodeKind::Lead:
        return mark(node.input, model, whole(node.count), true);
      case NodeKind::Lookup:
        return add_lookup(node, model);
      case NodeKind::Judgement:
        return add_question(node);
      case NodeKind::Cite:
        // A 特別警報 adds nothing to the track of the warning that it cites.
        if (node.product->hazard != model.product->hazard) add(*node.product, model.product);
        return;
      default:
        return;
    }
  }

  const Town& town_;
  const AnnexSource* annexes_;
  const Weather& weather_;
  bool in_season_;
  Controls controls_;
};

}  // namespace

Controls controls_of(const Town& town, Hazard hazard, const AnnexSource* annexes, const Weather* weather) {
  static const Weather nothing_given;
  return Collector(town, annexes, weather != nullptr ? *weather : nothing_given, false).of(hazard);
}

Controls controls_that_matter(const Town& town, Hazard hazard, const Weather& weather, const AnnexSource* annexes) {
  return Collector(town, annexes, weather, true).of(hazard);
}

std::vector<Setting> season_settings(const Controls& controls, std::string_view words) {
  std::vector<Setting> settings;
  for (const Question& question : controls.questions) {
    if (question.season) settings.push_back({Input::Judge, question.words, question.words == words ? kYes : kNo});
  }
  return settings;
}

}  // namespace kijun
