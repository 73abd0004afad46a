#include "core/grid/trial.h"

#include <algorithm>

namespace kijun {
namespace {

using Kind = Lookup::Kind;

constexpr Status decided(bool met, bool possible) {
  if (met) return Status::Met;
  return possible ? Status::Unknown : Status::NotMet;
}

// Against a threshold that is only known to lie from `low` to `high`.
constexpr Status reaches_between(Reading reading, Fixed low, Fixed high) {
  return decided(reaches(reading, high) == Status::Met, reaches(reading, low) >= Status::Unknown);
}

}  // namespace

Trial::Trial(const Lookup& lookup, const Moment& moment, ClusterFinder& finder)
    : lookup_(lookup), weather_(moment.weather), finder_(finder) {
  everywhere_.first = moment.everywhere(lookup.first);
  everywhere_.second = lookup.kind == Kind::One ? everywhere_.first : moment.everywhere(lookup.second);
  uniform_ =
      weather_.local.empty() || (weather_.local_of(lookup.first).empty() && weather_.local_of(lookup.second).empty());
}

Trial::Readings Trial::readings_at(const Spot& spot) const {
  if (uniform_) return everywhere_;
  const auto read = [&](Input input, Reading everywhere) {
    const Reading* own = weather_.find(input, spot.key);
    if (own == nullptr && spot.cell_key != 0) own = weather_.find(input, spot.cell_key);
    return own != nullptr ? *own : everywhere;
  };
  const Reading first = read(lookup_.first, everywhere_.first);
  return {first, lookup_.kind == Kind::One ? first : read(lookup_.second, everywhere_.second)};
}

Trial::Band Trial::band_at(size_t spot, Reading rain) const {
  const size_t first = rain_column(rain.low);
  const size_t last = rain_column(rain.high);
  if (last - first + 1 == kCurveColumns) {
    return {lookup_.threshold(spot, kLowestColumn), lookup_.threshold(spot, kHighestColumn)};
  }
  Band band{kNoThreshold, 0};
  for (size_t column = first; column <= last; ++column) {
    band.low = std::min(band.low, lookup_.threshold(spot, column));
    band.high = std::max(band.high, lookup_.threshold(spot, column));
  }
  return band;
}

Status Trial::status_at(size_t spot) const {
  const Spot& at = lookup_.spots[spot];
  const auto [first, second] = readings_at(at);
  switch (lookup_.kind) {
    case Kind::One:
      return reaches(first, at.first);
    case Kind::Both:
      return all_of(reaches(first, at.first), reaches(second, at.second));
    case Kind::Either:
      return any_of(reaches(first, at.first), reaches(second, at.second));
    case Kind::Curve:
      break;
  }
  const Band band = band_at(spot, second);
  return reaches_between(first, band.low, band.high);
}

std::optional<Status> Trial::uniform_status() const {
  if (!uniform_) return std::nullopt;
  const auto [first, second] = everywhere_;
  const auto between = [this](size_t low, size_t high) {
    return reaches_between(everywhere_.first, lookup_.least(low, finder_).may_meet, lookup_.least(high, finder_).meets);
  };
  if (lookup_.kind == Kind::One) return between(0, 0);
  if (lookup_.kind == Kind::Both && lookup_.test.cluster == 0) {
    Status status = Status::NotMet;
    for (const Spot& pair : lookup_.front) {
      status = any_of(status, all_of(first.reaches(pair.first), second.reaches(pair.second)));
    }
    return status;
  }
  if (lookup_.kind != Kind::Curve) return std::nullopt;
  const size_t low = rain_column(second.low);
  const size_t high = rain_column(second.high);
  if (low == high) return between(low, low);
  if (high - low + 1 < kCurveColumns) return std::nullopt;
  return between(kLowestColumn, kHighestColumn);
}

int Trial::gather(Status at_least) const {
  finder_.clear();
  for (size_t spot = 0; spot < lookup_.spots.size(); ++spot) {
    if (lookup_.spots[spot].cell >= 0 && status_at(spot) >= at_least) finder_.add(lookup_.spots[spot].cell);
  }
  return finder_.largest();
}

Status Trial::status_spot_by_spot() const {
  if (lookup_.test.cluster > 0) {
    if (gather(Status::Met) >= lookup_.test.cluster) return Status::Met;
    return decided(false, gather(Status::Unknown) >= lookup_.decidable);
  }
  Status status = Status::NotMet;
  for (size_t spot = 0; spot < lookup_.spots.size() && status != Status::Met; ++spot) {
    status = any_of(status, status_at(spot));
  }
  return status;
}

Status Trial::status() const {
  if (lookup_.absent) return Status::Unknown;
  if (!lookup_.has_criterion) return Status::NoCriterion;
  const std::optional<Status> uniform = uniform_status();
  const Status status = uniform ? *uniform : status_spot_by_spot();
  return lookup_.missing_targets ? all_of(status, Status::Unknown) : status;
}

void Trial::note_missing(size_t spot, InputSet& missing) const {
  const Spot& at = lookup_.spots[spot];
  const auto [first, second] = readings_at(at);
  if (lookup_.kind == Kind::Curve) {
    const Band band = band_at(spot, second);
    if (first.reaches(band.low) == Status::Unknown || reaches(first, band.high) == Status::Unknown) {
      missing.set(index_of(lookup_.first));
    }
    if (band.low != band.high) missing.set(index_of(lookup_.second));
    return;
  }
  if (reaches(first, at.first) == Status::Unknown) missing.set(index_of(lookup_.first));
  if (reaches(second, at.second) == Status::Unknown) missing.set(index_of(lookup_.second));
}

std::optional<Distance> Trial::distance(const TownAnnexes& town) const {
  std::optional<Distance> nearest;
  const auto offer = [&](Input input, Reading reading, Fixed threshold, const Spot& spot) {
    if (threshold == kNoThreshold || !reading.exact() || reading.low >= threshold) return;
    if (nearest && nearest->amount <= threshold - reading.low) return;
    // It names the setting to move: the place's own, its cell's, or the one for everywhere.
    int place = -1;
    if (spot.cell >= 0 && weather_.find(input, spot.cell_key) != nullptr) {
      place = town.cells()[static_cast<size_t>(spot.cell)].place;
    }
    if (weather_.find(input, spot.key) != nullptr) place = spot.place;
    nearest = {input, place < 0 ? "" : town.places()[static_cast<size_t>(place)], threshold - reading.low, threshold};
  };
  if (lookup_.test.cluster > 0) {
    if (!uniform_) return std::nullopt;
    for (const AnnexThreshold& least : lowest()) offer(least.input, everywhere_.first, least.value, {});
    return nearest;
  }
  for (size_t spot = 0; spot < lookup_.spots.size(); ++spot) {
    const Spot& at = lookup_.spots[spot];
    const auto [first, second] = readings_at(at);
    const bool both = lookup_.kind == Kind::Both;
    if (!both || reaches(second, at.second) == Status::Met) {
      offer(lookup_.first, first, lookup_.kind == Kind::Curve ? band_at(spot, second).high : at.first, at);
    }
    if (!both || reaches(first, at.first) == Status::Met) offer(lookup_.second, second, at.second, at);
  }
  return nearest;
}

AnnexFinding Trial::explain(const TownAnnexes& town) const {
  AnnexFinding finding{.status = status(), .users_own = lookup_.users_own};
  finding.places.assign(town.places().size(), Status::NoCriterion);
  if (lookup_.absent) {
    finding.missing_annexes = {lookup_.test.annex};
    if (lookup_.test.targets_only && town.part(targets_of(lookup_.test.annex)) == nullptr) {
      finding.missing_annexes.push_back(targets_of(lookup_.test.annex));
    }
    // Cells that other annexes brought may well have a threshold in this one.
    if (has_cells(lookup_.test.annex)) std::fill_n(finding.places.begin(), town.own_cell_count(), Status::Unknown);
    return finding;
  }

  std::vector<Status> statuses(lookup_.spots.size());
  for (size_t spot = 0; spot < statuses.size(); ++spot) statuses[spot] = status_at(spot);
  if (lookup_.test.cluster > 0) {
    // A cell meets the test only as one of a cluster that is large enough.
    for (const Status bound : {Status::Unknown, Status::Met}) {
      finding.largest_cluster = gather(bound);
      const int needed = bound == Status::Met ? lookup_.test.cluster : lookup_.decidable;
      const Status below = bound == Status::Met ? Status::Unknown : Status::NotMet;
      for (size_t spot = 0; spot < statuses.size(); ++spot) {
        if (finder_.size_at(lookup_.spots[spot].cell) < needed) statuses[spot] = all_of(statuses[spot], below);
      }
    }
  }

  const AnnexPart* part = town.part(lookup_.test.annex);
  if (part == nullptr) finding.places.clear();  // one typed figure says nothing of places
  if (part != nullptr && has_cells(lookup_.test.annex)) finding.cells = part->head.count;
  for (size_t spot = 0; spot < statuses.size(); ++spot) {
    const Spot& at = lookup_.spots[spot];
    const Status status = lookup_.missing_targets ? all_of(statuses[spot], Status::Unknown) : statuses[spot];
    const int cell = at.cell < 0 ? -1 : town.cells()[static_cast<size_t>(at.cell)].place;
    for (const int place : {at.place, cell}) {
      if (place < 0) continue;
      Status& known = finding.places[static_cast<size_t>(place)];
      known = any_of(known, status);
    }
    if (finding.status == Status::Unknown && status == Status::Unknown && status_at(spot) == Status::Unknown) {
      note_missing(spot, finding.missing_inputs);
    }
  }
  if (finding.status == Status::Unknown && lookup_.missing_targets)
    finding.missing_annexes = {*lookup_.missing_targets};
  if (finding.status == Status::Unknown && lookup_.decidable < lookup_.test.cluster) {
    finding.missing_annexes.push_back(lookup_.test.annex);
  }
  const bool short_of_it = finding.status == Status::NotMet || finding.status == Status::Unknown;
  if (short_of_it && !lookup_.missing_targets) finding.distance = distance(town);
  return finding;
}

std::vector<AnnexThreshold> Trial::lowest() const {
  Fixed first = kNoThreshold;
  Fixed second = kNoThreshold;
  if (lookup_.missing_targets || !lookup_.has_criterion) return {};
  if (lookup_.kind == Kind::Either) {
    for (const Spot& spot : lookup_.spots) {
      first = std::min(first, spot.first);
      second = std::min(second, spot.second);
    }
  } else if (lookup_.kind == Kind::Both) {
    if (lookup_.test.cluster > 0) return {};
    first = lookup_.front.front().first;
    second = lookup_.front.front().second;
  } else {
    // With the rain not known: the index that meets the test whatever it is.
    const Reading rain = everywhere_.second;
    const size_t column = lookup_.kind == Kind::One ? 0 : rain.exact() ? rain_column(rain.low) : kHighestColumn;
    first = lookup_.least(column, finder_).meets;
  }
  std::vector<AnnexThreshold> thresholds;
  if (first != kNoThreshold) thresholds.push_back({lookup_.first, first});
  if (second != kNoThreshold) thresholds.push_back({lookup_.second, second});
  return thresholds;
}

std::vector<Cluster> Trial::clusters(const std::vector<GridCell>& cells) const {
  gather(Status::Met);
  std::vector<Cluster> found;
  std::vector<size_t> numbers(cells.size());  // of each group, from 1
  for (int cell = 0; cell < static_cast<int>(cells.size()); ++cell) {
    if (finder_.size_at(cell) == 0) continue;
    size_t& number = numbers[static_cast<size_t>(finder_.group_of(cell))];
    if (number == 0) {
      found.emplace_back();
      number = found.size();
    }
    found[number - 1].push_back(cells[static_cast<size_t>(cell)].mesh);
  }
  const auto by_size = [](const Cluster& a, const Cluster& b) { return a.size() < b.size(); };
  if (!found.empty()) std::swap(found.front(), *std::max_element(found.begin(), found.end(), by_size));
  return found;
}

}  // namespace kijun
