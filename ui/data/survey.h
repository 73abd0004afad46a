// One hazard across every town: the results of one weather, and the thresholds in order.
// Most towns share their rules for a hazard with many others, so each kind of town is judged once.
#pragma once

#include <memory>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "core/report/thresholds.h"
#include "core/rules/controls.h"
#include "core/rules/relevance.h"

namespace kijun::ui {

using TownList = std::vector<const Town*>;

// What any of the towns asks about the hazard, on a common scale, without thresholds, zones or stations.
// What only a 特別警報 needs comes last.
struct CommonControls {
  std::vector<Control> inputs;
  std::vector<Input> chartable;  // those that some town has a threshold for, below 特別警報
  std::vector<Question> questions;
};
CommonControls common_controls(std::span<const Town* const> towns, Hazard hazard);

// The towns that have one result.
struct Tally {
  Standing standing;
  size_t count = 0;
};

struct Results {
  std::vector<Tally> tallies;   // the highest tier first; then unknown, not met and no criterion. None is empty
  std::vector<size_t> of_kind;  // each kind's place in `tallies`
};

// The towns that have one figure in one zone, with the same marks.
struct RankGroup {
  std::string zone;          // as printed; empty for the whole area
  bool conditional = false;  // the figure is one of several conditions
  report::Marks marks;
  TownList towns;  // by code
};

// One distinct threshold; or, at the end of a ranking, the towns that have none for the same reason.
struct Rank {
  enum class Kind : uint8_t { Figure, OtherConditions, Unknown, NoCriterion };
  Kind kind = Kind::Figure;
  Fixed value = 0;
  report::Direction direction = report::Direction::AtLeast;
  bool approximate = false;
  std::vector<RankGroup> groups;
  size_t count = 0;  // of different towns

  // Its line of the list, kept here because wording thirty of them would be most of a frame.
  mutable std::optional<Language> language;
  mutable std::string title, line, summary;
};

struct Ranking {
  Input input = Input::Wind;
  Tier tier = Tier::Warning;
  std::vector<Rank> ranks;      // the figure that is reached first leads
  std::vector<size_t> of_kind;  // the one rank that stands for each kind: its first on land, or else its first
  report::Marks marks;          // one of each kind
};

class Survey {
 public:
  // The practice town is left out. The towns must outlive it.
  Survey(std::span<const std::shared_ptr<const Town>> nation, Hazard hazard);

  Hazard hazard() const { return hazard_; }
  const TownList& towns() const { return towns_; }  // by code
  // A few towns of different tables, from north to south. Real ones, unless there are too few to compare.
  const TownList& samples() const { return samples_; }
  size_t fictional_count() const { return fictional_count_; }
  // By its place in the nation. Nothing for the practice town.
  std::optional<size_t> kind_at(size_t town) const { return kinds_[town]; }
  const CommonControls& controls() const { return controls_; }
  const std::set<std::string>& editions() const { return editions_; }

  // Whether the setting can bear on some town's result.
  bool reads(const Setting& setting) const { return relevance_.bears(setting); }

  // Each keeps its last answer, until it is asked something else.
  const Results& results(const Scenario& scenario);
  const Ranking& ranking(Input input, Tier tier);

  TownList towns_where(std::span<const size_t> of_kind, size_t place) const;

 private:
  Hazard hazard_;
  std::span<const std::shared_ptr<const Town>> nation_;
  TownList samples_;
  TownList towns_;
  size_t fictional_count_ = 0;
  std::vector<std::optional<size_t>> kinds_;
  std::vector<TownList> members_;  // of each kind; the first is judged for all
  CommonControls controls_;
  std::set<std::string> editions_;
  Relevance relevance_;
  std::optional<Scenario> judged_;
  Results results_;
  std::optional<Ranking> ranking_;
};

}  // namespace kijun::ui
