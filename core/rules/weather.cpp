#include "core/rules/weather.h"

#include <algorithm>

#include "core/base/text.h"

namespace kijun {
namespace {

// The first reading that does not sort before that input and zone.
size_t position_of(const std::vector<LocalReading>& local, Input input, Name zone) {
  const auto before = [&](const LocalReading& reading) {
    return reading.input != input ? reading.input < input : reading.zone < zone;
  };
  return static_cast<size_t>(std::partition_point(local.begin(), local.end(), before) - local.begin());
}

// The inputs that this one bounds.
InputSet informed_by(Input input) {
  static const InputSet snowfalls = with_sources(InputSet().set(index_of(Input::Snowfall1h)));
  if (snowfall_hours(input) != 0) return InputSet(snowfalls).reset(index_of(input));
  return InputSet().set(index_of(Input::Wind), informs(input, Input::Wind));
}

}  // namespace

std::string_view key_of(Status status) {
  constexpr std::array<std::string_view, 4> kKeys = {"no_criterion", "not_met", "unknown", "met"};
  return kKeys[static_cast<size_t>(status)];
}

Name name_key(std::string_view text) {
  if (text.empty()) return 0;
  Name hash = 0xCBF29CE484222325;  // FNV-1a
  for (const char c : normalize(text)) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3;
  return hash;
}

void Weather::note_written(Input input) {
  written_[index_of(input)] = true;
  const InputSet informed = informed_by(input);
  if (informed.any()) sources_.push_back(input);
  informed_ |= informed;
}

void Weather::set(Input input, Name zone, Reading reading) {
  if (zone == 0) {
    (*this)[input] = reading;
    return;
  }
  filter_[slot_of(input, zone)] = true;
  if (!has_local(input)) {
    if (!written_[index_of(input)]) note_written(input);
    local_inputs_[index_of(input)] = true;
    varies_ |= informed_by(input).set(index_of(input));
  }
  const size_t at = position_of(local, input, zone);
  if (at < local.size() && local[at].input == input && local[at].zone == zone) {
    local[at].reading = reading;
  } else {
    local.insert(local.begin() + static_cast<ptrdiff_t>(at), {input, zone, reading});
  }
}

std::span<const LocalReading> Weather::local_of(Input input) const {
  const size_t first = position_of(local, input, 0);
  return {local.data() + first, position_of(local, static_cast<Input>(index_of(input) + 1), 0) - first};
}

const Reading* Weather::search(Input input, Name zone) const {
  const size_t at = position_of(local, input, zone);
  return at < local.size() && local[at].input == input && local[at].zone == zone ? &local[at].reading : nullptr;
}

Weather weather_of(const Scenario& scenario) {
  Weather weather;
  // First what settings imply, so that a stated value replaces it: blowing snow is snow, and no snow cannot blow.
  for (const Setting& setting : scenario.settings) {
    if (setting.input == Input::BlowingSnow && setting.value == kYes) {
      weather.set(Input::Snowing, name_key(setting.zone), Reading::exactly(kYes));
    } else if (setting.input == Input::Snowing && setting.value == kNo) {
      weather.set(Input::BlowingSnow, name_key(setting.zone), Reading::exactly(kNo));
    }
  }
  for (const Setting& setting : scenario.settings) {
    weather.set(setting.input, name_key(setting.zone), Reading::exactly(setting.value));
  }
  return weather;
}

}  // namespace kijun
