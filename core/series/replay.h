// Judges every step of a series against a town's rules, a slice at a time. To cancel, drop it.
#pragma once

#include <memory>
#include <vector>

#include "core/rules/evaluate.h"
#include "core/series/derive.h"

namespace kijun {

struct Guide;  // core/rules/rule.h

// One product's statuses over time. A product that has both land and sea zones gets a lane for each.
struct Lane {
  struct Run {
    uint32_t first = 0;  // it lasts until the next one
    Status status = Status::Unknown;
    bool operator==(const Run&) const = default;
  };
  const Product* product = nullptr;
  Side side = Side::Both;
  std::vector<Run> runs;
  bool operator==(const Lane&) const = default;

  size_t run_at(size_t step) const;
  Status at(size_t step) const { return runs[run_at(step)].status; }
};

class Replay {
 public:
  // Each of `settings` holds at every step, in place of the series' column for it. `annexes` may be null.
  static Result<Replay> start(const Series& series, std::shared_ptr<const Town> town, const Scenario& settings = {},
                              std::shared_ptr<const AnnexSource> annexes = nullptr);

  // Derives one more quantity or, once all are there, judges that many more steps.
  void advance(size_t steps);
  void finish();
  bool done() const { return judged_ == series_.steps; }
  float progress() const { return static_cast<float>(judged_) / static_cast<float>(series_.steps); }

  const Series& series() const { return series_; }
  const Scenario& conditions() const { return conditions_; }  // the settings that hold at every step
  const Town& town() const { return *town_; }
  const Town& town_at(size_t step) const;     // with the provisional criteria of that step's date: what judges the step
  std::vector<size_t> period_starts() const;  // step 0, and each at which those change
  const Guide* guide() const;                 // the station's own, by which its wind is judged; or null
  const AnnexSource* annexes() const { return annexes_.get(); }

  // The rest is for a replay that is done.
  const std::vector<Track>& tracks() const { return tracks_; }
  const Track* track(Input input) const;                     // for the whole area, or null
  const std::vector<Lane>& lanes() const { return lanes_; }  // by hazard, then side, then rising tier
  Statuses statuses_at(size_t step) const;

 private:
  friend class StepWeather;
  Replay() = default;
  void plan_periods();
  void plan_tracks();
  void plan_lanes();
  void judge_steps(size_t end);

  struct Period {
    size_t first = 0;  // it lasts until the next one
    std::shared_ptr<const Town> town;
  };

  Series series_;
  std::vector<Period> periods_;
  Name station_ = 0;
  std::shared_ptr<const Town> town_;
  std::shared_ptr<const AnnexSource> annexes_;
  std::vector<Setting> to_derive_;  // inputs and zones, last first
  std::vector<Track> tracks_;
  std::vector<std::optional<std::vector<Fixed>>> edges_;  // for each track, where a rule's answer can change
  std::vector<Lane> lanes_;
  size_t judged_ = 0;
  Scenario conditions_;
  std::vector<uint64_t> tracks_read_;  // for each lane, a bit for each track that its rules read
};

// The weather at one step of a replay, with the steps around it as its history: what judge() and explain() take.
class StepWeather final : private History {
 public:
  StepWeather(const Replay& replay, size_t step);
  StepWeather(const StepWeather&) = delete;
  StepWeather& operator=(const StepWeather&) = delete;
  const Weather& weather() const { return weather_; }

 private:
  friend class Replay;
  using Changes = uint64_t;  // a bit for each track, and these two
  static constexpr Changes kNewStep = 1;
  static constexpr Changes kNewDay = 2;
  static Changes bit_of(size_t track);

  Changes move_to(size_t step);
  Reading on_day(int days_from_now, Input input) const override;
  Reading ahead(int hours_from_now, Input input) const override;
  Reading on_day_in(int days_from_now, Input input, Name zone) const override;
  const Track* track_in(Name zone, Input input) const;
  Reading beside(int steps_from_now, const Track* track) const;

  const Replay& replay_;
  Weather weather_;
  std::vector<Name> zones_;        // of each track
  std::vector<Reading> readings_;  // of each track, at this step
  size_t step_;
  mutable Changes looked_at_ = 0;  // what would outdate the history that has been read
};

}  // namespace kijun
