#include "core/series/replay.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/rules/rule.h"

namespace kijun {
namespace {

// Derived whatever the town's rules read, so that charts and exports show the same quantities everywhere.
constexpr std::array<Input, 13> kAlwaysDerived = {
    snowfall_over(12),     Input::Snowfall,        Input::Rain24h,        Input::SoilIndex,   Input::TempMin,
    Input::TempMax,        Input::TempMean,        Input::TempMinAnomaly, Input::HumidityMin, Input::HumidityEffective,
    Input::TempMaxAnomaly, Input::TempMeanAnomaly, snowfall_over(24)};

bool has_land_and_sea(const Town& town, const Product& product) {
  bool land = false;
  bool sea = false;
  for (const int8_t zone : town.products[index_of(product)].zones) {
    const bool at_sea = zone < 0 ? info_of(product.hazard).at_sea : town.zones[static_cast<size_t>(zone)].zone->sea;
    (at_sea ? sea : land) = true;
  }
  return land && sea;
}

// The values at which some rule's answer changes, in order. Nothing if any change may count: in a sum, a date window
// or an annex, or where the input bounds another.
std::optional<std::vector<Fixed>> edges_of(const Town& town, Input input, bool with_annexes) {
  std::vector<Fixed> edges = {Reading::kLowest + 1, Reading::kHighest};  // a bound is not a value
  bool only_compared = true;
  for (const Criterion& criterion : town.criteria) {
    if (!criterion.rule) continue;
    for_each_node(criterion.rule->root, [&](const Node& node) {
      only_compared = only_compared && !informs(input, node.input);
      if (!own_inputs(node)[index_of(input)] || (node.kind == NodeKind::Lookup && !with_annexes)) return;
      only_compared = only_compared && node.kind == NodeKind::Compare;
      edges.push_back(node.low);
      if (node.high != Reading::kHighest) edges.push_back(node.high + 1);
      for (const Guide& guide : node.guides) edges.push_back(guide.value);
    });
  }
  if (!only_compared) return std::nullopt;
  put_in_order(edges);
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return edges;
}

bool crosses(const std::vector<Fixed>& edges, Reading from, Reading to) {
  return std::any_of(edges.begin(), edges.end(), [&](Fixed edge) {
    return (from.low >= edge) != (to.low >= edge) || (from.high >= edge) != (to.high >= edge);
  });
}

}  // namespace

size_t Lane::run_at(size_t step) const {
  const auto after = std::upper_bound(runs.begin(), runs.end(), step,
                                      [](size_t wanted, const Run& run) { return wanted < run.first; });
  return static_cast<size_t>(after - runs.begin()) - 1;
}

Result<Replay> Replay::start(const Series& series, std::shared_ptr<const Town> town, const Scenario& settings,
                             std::shared_ptr<const AnnexSource> annexes) {
  for (const SeriesColumn& column : series.columns) {
    if (auto error = check_setting(*town, {column.input, column.zone, 0}, annexes.get())) {
      return Error{series.file + ": " + key_of(Setting{column.input, column.zone, 0}), error->cause};
    }
  }
  Replay replay;
  replay.series_ = series;
  replay.conditions_ = settings;
  for (const Setting& setting : settings.settings) {
    if (setting.input == Input::SpellDays || setting.input == Input::LeadHours) {
      return Error{key_of(setting), {"series.unused.counted"}};
    }
    if (auto error = check_setting(*town, setting, annexes.get())) return std::move(*error);
    for (ColumnUse& use : replay.series_.uses) {
      if (use.input == setting.input && use.zone == setting.zone) {
        use.input.reset();
        use.why_not = Message("series.unused.replaced");
      }
    }
    replay.series_.put({setting.input, setting.zone, SeriesColumn::Role::Value,
                        std::make_shared<std::vector<Fixed>>(1, setting.value)});
  }
  replay.town_ = std::move(town);
  replay.annexes_ = std::move(annexes);
  if (!settings.get(Input::Wind)) replay.station_ = name_key(series.station);
  replay.plan_periods();
  replay.plan_tracks();
  replay.plan_lanes();
  return replay;
}

// Made-up weather has no dates, and is judged as the town is today.
void Replay::plan_periods() {
  const std::vector<Overlay>& overlays = town_->table->overlays;
  if (overlays.empty() || series_.made_up) return periods_.push_back({0, town_});
  const Clock& clock = series_.clock;
  RuleCache cache;
  std::string last;
  for (size_t step = 0; step < series_.steps; ++step) {
    if (step > 0 && clock.day_of(step) == clock.day_of(step - 1)) continue;
    const std::string day = Clock{Pace::Daily, clock.day_of(step)}.text(0);
    const auto changes = [&](const Overlay& overlay) {
      return is_in_force(overlay, day) != is_in_force(overlay, last);
    };
    if (step == 0 || std::any_of(overlays.begin(), overlays.end(), changes)) {
      if (std::optional<Town> town = compile_town(town_->table, town_->area->code, &cache, day))
        periods_.push_back({step, std::make_shared<const Town>(std::move(*town))});
    }
    last = day;
  }
}

const Town& Replay::town_at(size_t step) const {
  size_t at = periods_.size() - 1;
  while (periods_[at].first > step) --at;
  return *periods_[at].town;
}

std::vector<size_t> Replay::period_starts() const {
  std::vector<size_t> steps;
  for (const Period& period : periods_) steps.push_back(period.first);
  return steps;
}

const Guide* Replay::guide() const {
  const Guide* own = nullptr;
  for (const Criterion& criterion : town_->criteria) {
    if (!criterion.rule) continue;
    for_each_node(criterion.rule->root, [&](const Node& node) {
      for (const Guide& each : node.guides) own = each.key == station_ ? &each : own;
    });
  }
  return own;
}

void Replay::plan_tracks() {
  InputSet wanted;
  for (const Period& period : periods_) wanted |= period.town->inputs;
  for (const Input input : kAlwaysDerived) wanted.set(index_of(input));
  std::vector<std::string> zones = {""};
  for (const SeriesColumn& column : series_.columns) {
    wanted.set(index_of(column.input));
    add_once(zones, column.zone);
  }
  for (const std::string& zone : zones) {
    for (const Input input : inputs_in(wanted)) to_derive_.push_back({input, zone, 0});
  }
  std::reverse(to_derive_.begin(), to_derive_.end());
}

void Replay::plan_lanes() {
  for (const Hazard hazard : kAllHazards) {
    std::vector<const Product*> ladder;
    bool apart = false;
    for (const Tier tier : kTiersUpward) {
      const Product* product = find_product(hazard, tier);
      if (product == nullptr) continue;
      ladder.push_back(product);
      for (const Period& period : periods_) apart = apart || has_land_and_sea(*period.town, *product);
    }
    for (const Side side : {Side::Both, Side::Land, Side::Sea}) {
      if (apart == (side == Side::Both)) continue;
      for (const Product* product : ladder) lanes_.push_back({product, side, {}});
    }
  }
}

void Replay::advance(size_t steps) {
  while (!to_derive_.empty()) {
    auto track = derive(series_, to_derive_.back().input, to_derive_.back().zone);
    to_derive_.pop_back();
    if (track) {
      // Where the criteria change with the date, any change may count.
      edges_.push_back(periods_.size() == 1 ? edges_of(town_at(0), track->column.input, annexes_ != nullptr)
                                            : std::nullopt);
      tracks_.push_back(std::move(*track));
      return;
    }
  }
  if (!done()) judge_steps(judged_ + std::min(steps, series_.steps - judged_));
}

void Replay::finish() {
  while (!done()) advance(series_.steps);
}

// A lane is judged again only when something that it read last time has changed enough to matter.
void Replay::judge_steps(size_t end) {
  using Changes = StepWeather::Changes;
  std::vector<Changes>& inputs = tracks_read_;
  for (size_t lane = inputs.size(); lane < lanes_.size(); ++lane) {
    inputs.push_back(0);
    InputSet read;
    for (const Period& period : periods_)
      read |= with_sources(period.town->products[index_of(*lanes_[lane].product)].inputs);
    for (size_t track = 0; track < tracks_.size(); ++track) {
      if (read[index_of(tracks_[track].column.input)]) inputs[lane] |= StepWeather::bit_of(track);
    }
  }
  std::vector<Changes> watched(lanes_.size(), StepWeather::kNewStep);
  StepWeather now(*this, judged_);
  const Town* town = &town_at(judged_);
  for (; judged_ < end; ++judged_) {
    const Changes changes = now.move_to(judged_);
    if (periods_.size() > 1 && town != &town_at(judged_)) {
      town = &town_at(judged_);
      watched.assign(lanes_.size(), StepWeather::kNewStep);
    }
    for (size_t index = 0; index < lanes_.size(); ++index) {
      if ((watched[index] & changes) == 0) continue;
      Lane& lane = lanes_[index];
      now.looked_at_ = 0;
      const Status status = judge(*town, *lane.product, now.weather(), annexes_.get(), lane.side);
      watched[index] = inputs[index] | now.looked_at_;
      if (lane.runs.empty() || lane.runs.back().status != status) {
        lane.runs.push_back({static_cast<uint32_t>(judged_), status});
      }
    }
  }
}

const Track* Replay::track(Input input) const {
  for (const Track& track : tracks_) {
    if (track.column.input == input && track.column.zone.empty()) return &track;
  }
  return nullptr;
}

Statuses Replay::statuses_at(size_t step) const {
  Statuses statuses{};
  for (const Lane& lane : lanes_) {
    Status& status = statuses[index_of(*lane.product)];
    status = any_of(status, lane.at(step));
  }
  return statuses;
}

StepWeather::StepWeather(const Replay& replay, size_t step)
    : replay_(replay), readings_(replay.tracks().size()), step_(step) {
  weather_.land_only = !replay.series().made_up;
  weather_.station = replay.station_;
  weather_.history = this;
  for (const Track& track : replay.tracks()) {
    zones_.push_back(track.column.zone.empty() ? 0 : name_key(track.column.zone));
    // A gap in a zone's own column is unknown there, not the whole area's value.
    if (zones_.back() != 0) weather_.set(track.column.input, zones_.back(), {});
  }
  move_to(step);
}

StepWeather::Changes StepWeather::bit_of(size_t track) { return Changes{4} << std::min<size_t>(track, 61); }

StepWeather::Changes StepWeather::move_to(size_t step) {
  const Clock& clock = replay_.series().clock;
  const size_t day = clock.day_index(step);
  Changes changes = day == clock.day_index(step_) ? kNewStep : kNewStep | kNewDay;
  step_ = step;
  for (size_t index = 0; index < readings_.size(); ++index) {
    const Track& track = replay_.tracks()[index];
    Reading reading = track.range_at(track.per_day ? day : step);
    // Hours that are all missing must not be filled in from a longer sum, whose snow fell before them.
    if (!reading.given() && clock.pace == Pace::Hourly && snowfall_hours(track.column.input) > 1)
      reading = Reading::at_least(0);
    if (reading == readings_[index]) continue;
    const auto& edges = replay_.edges_[index];
    if (!edges || crosses(*edges, readings_[index], reading)) changes |= bit_of(index);
    readings_[index] = reading;
    if (zones_[index] == 0) {
      weather_[track.column.input] = reading;
    } else {
      weather_.set(track.column.input, zones_[index], reading);
    }
  }
  return changes;
}

const Track* StepWeather::track_in(Name zone, Input input) const {
  for (size_t index = 0; index < zones_.size(); ++index) {
    if (zones_[index] == zone && replay_.tracks()[index].column.input == input) return &replay_.tracks()[index];
  }
  return nullptr;
}

Reading StepWeather::beside(int steps_from_now, const Track* track) const {
  if (track == nullptr) return {};
  looked_at_ |= kNewStep;
  const size_t step = step_ + static_cast<size_t>(steps_from_now);  // before the start, it wraps past the end
  if (step >= replay_.series().steps) return {};
  return track->range_at(track->per_day ? replay_.series().clock.day_index(step) : step);
}

Reading StepWeather::on_day(int days_from_now, Input input) const { return on_day_in(days_from_now, input, 0); }

Reading StepWeather::on_day_in(int days_from_now, Input input, Name zone) const {
  const Series& series = replay_.series();
  const Track* track = track_in(zone, input);
  if (track == nullptr || !track->per_day) return beside(days_from_now * series.clock.steps_per_day(), track);
  looked_at_ |= kNewDay;
  const size_t day = series.clock.day_index(step_) + static_cast<size_t>(days_from_now);
  return day <= series.clock.day_index(series.steps - 1) ? track->range_at(day) : Reading();
}

// A daily file does not say in which hour its values came.
Reading StepWeather::ahead(int hours_from_now, Input input) const {
  const bool known = replay_.series().clock.pace == Pace::Hourly || hours_from_now == 0;
  return known ? beside(hours_from_now, track_in(0, input)) : Reading();
}

}  // namespace kijun
