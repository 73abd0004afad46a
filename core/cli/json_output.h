// The parts that the commands' JSON has in common. For source files only, as core/base/json.h is.
#pragma once

#include "core/base/json.h"
#include "core/cli/data.h"
#include "core/cli/terminal.h"
#include "core/report/marks.h"
#include "core/rules/evaluate.h"

namespace kijun::cli {

inline void print_json(const Json& value) { print_raw(dump_json(value, 2) + "\n"); }

// 18, not 18.0.
inline Json number_json(Fixed value) {
  return value % kOne == 0 ? Json(value / kOne) : Json(static_cast<double>(value) / kOne);
}

// What every result about a town starts with.
inline Json town_json(const Town& town) {
  Json json = {{"area", town.area->code},
               {"name", town.area->name},
               {"simulation", true},
               {"edition", town.table->edition},
               {"fictional", town.table->fictional}};
  for (const Overlay& overlay : town.table->overlays) {
    if (is_coming(overlay, town.day)) json["coming"].push_back({{"since", overlay.since}, {"reason", overlay.reason}});
  }
  return json;
}

// The code of each hazard's top tier that is met.
inline Json highest_json(const Statuses& statuses) {
  Json codes = Json::array();
  for (const Hazard hazard : kAllHazards) {
    const Product* highest = standing_of(statuses, hazard).highest;
    if (highest != nullptr) codes.push_back(highest->code);
  }
  return codes;
}

inline Json remarks_json(const Strings& strings, const report::Marks& marks) {
  Json remarks = Json::array();
  for (const report::MarkNote& remark : notes_of(strings, marks)) {
    remarks.push_back({{"mark", strip_ruby(remark.label)}, {"why", strip_ruby(remark.why)}});
  }
  return remarks;
}

inline Json inputs_json(const Scenario& scenario) {
  Json inputs = Json::object();
  for (const Setting& setting : scenario.settings) inputs[key_of(setting)] = value_text(setting.input, setting.value);
  return inputs;
}

}  // namespace kijun::cli
