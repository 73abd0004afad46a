// Weather as the evaluator reads it. It names zones by hash, so that one value serves every town.
#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <limits>
#include <span>
#include <string_view>
#include <vector>

#include "core/rules/scenario.h"

namespace kijun {

enum class Status : uint8_t { NoCriterion, NotMet, Unknown, Met };  // ordered so that "any" is the maximum
std::string_view key_of(Status status);                             // "met", "not_met", "unknown", "no_criterion"
constexpr Status any_of(Status a, Status b) { return a > b ? a : b; }
constexpr Status all_of(Status a, Status b) { return a < b ? a : b; }

// What is known of a value: nothing, the value itself, or a bound (a sum over a window with gaps).
struct Reading {
  static constexpr Fixed kLowest = std::numeric_limits<Fixed>::min();
  static constexpr Fixed kHighest = std::numeric_limits<Fixed>::max();
  Fixed low = kLowest;
  Fixed high = kHighest;
  bool operator==(const Reading&) const = default;

  static constexpr Reading exactly(Fixed value) { return {value, value}; }
  static constexpr Reading at_least(Fixed value) { return {value, kHighest}; }
  static constexpr Reading at_most(Fixed value) { return {kLowest, value}; }
  constexpr bool given() const { return low != kLowest || high != kHighest; }
  constexpr bool exact() const { return low == high; }
  // Whether the value lies from `from` to `to`, both included.
  constexpr Status within(Fixed from, Fixed to) const {
    // Counted, since no processor can foresee a branch on the weather.
    const int overlaps = static_cast<int>(high >= from) & static_cast<int>(low <= to);
    const int inside = static_cast<int>(low >= from) & static_cast<int>(high <= to);
    return static_cast<Status>(static_cast<int>(Status::NotMet) + overlaps + inside);
  }
  constexpr Status reaches(Fixed threshold) const { return within(threshold, kHighest); }
};

// The hash of a zone's name or of a judgement's words, after normalize(). 0 stands for none.
using Name = uint64_t;
Name name_key(std::string_view text);

struct LocalReading {
  Input input;
  Name zone;
  Reading reading;
};

// The other moments of a series, as seen from the one being judged.
class History {
 public:
  virtual ~History() = default;
  virtual Reading on_day(int days_from_now, Input input) const = 0;  // for spells; negative is the past
  virtual Reading ahead(int hours_from_now, Input input) const = 0;  // for lead times
  // As on_day, for a zone or a station that has values of its own.
  virtual Reading on_day_in(int /*days_from_now*/, Input /*input*/, Name /*zone*/) const { return {}; }
};

struct Weather {
  std::array<Reading, kInputCount> everywhere{};
  std::vector<LocalReading> local;  // sorted by input, then zone: fill it through set()
  bool land_only = false;           // from a land station: wind, visibility and the like say nothing of sea zones
  Name station = 0;  // whose readings these are. Where a footnote gives it a guide value, that is its figure
  const History* history = nullptr;  // if set, it decides spells and lead times, not spell_days and lead_hours

  Reading& operator[](Input input) {
    if (!written_[index_of(input)]) note_written(input);
    return everywhere[index_of(input)];
  }
  const Reading& operator[](Input input) const { return everywhere[index_of(input)]; }
  void set(Input input, Name zone, Reading reading);
  std::span<const LocalReading> local_of(Input input) const;
  bool has_local(Input input) const { return local_inputs_[index_of(input)]; }
  // That zone's own reading, or null.
  const Reading* find(Input input, Name zone) const {
    return filter_[slot_of(input, zone)] ? search(input, zone) : nullptr;
  }
  // The inputs that may have a value and that bound others (core/rules/forecast.h), and whether one bounds this input.
  std::span<const Input> sources() const { return sources_; }
  bool informed(Input input) const { return informed_[index_of(input)]; }
  // Whether the input, or one that bounds it, has a value of its own in some zone.
  bool varies(Input input) const { return varies_[index_of(input)]; }

 private:
  void note_written(Input input);
  // Nearly every look-up finds nothing, and one bit tells so without a search.
  static constexpr size_t kFilterBits = 1024;
  static size_t slot_of(Input input, Name zone) { return (zone + index_of(input)) % kFilterBits; }
  const Reading* search(Input input, Name zone) const;
  std::bitset<kFilterBits> filter_;
  InputSet local_inputs_;
  InputSet written_, informed_, varies_;
  std::vector<Input> sources_;
};

Weather weather_of(const Scenario& scenario);

}  // namespace kijun
