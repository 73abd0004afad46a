#include "core/series/presets.h"

#include "core/base/json.h"
#include "core/base/text.h"
#include "core/series/reader.h"

namespace kijun {
namespace {

// A preset lists each input's values in a line; a short list keeps its last value. Turned into our series format,
// it gets all of that reader's checks.
std::string csv_of(const Json& preset) {
  const auto first = parse_stamp(text_at(preset, "first"));
  const auto values = preset.find("values");
  if (!first || values == preset.end() || !values->is_object()) return "";
  std::string csv = text_at(preset, "observed_at").empty() ? "# made_up: yes\n" : "";
  if (const std::string tanks = text_at(preset, "tanks"); !tanks.empty()) csv += "# tanks: " + tanks + "\n";
  csv += "time";
  std::vector<std::vector<std::string_view>> columns;
  size_t steps = 0;
  for (auto column = values->begin(); column != values->end(); ++column) {
    if (!column->is_string()) return "";
    csv += "," + column.key();
    columns.push_back(split(column->get_ref<const std::string&>(), ' '));
    steps = std::max(steps, columns.back().size());
  }
  for (size_t step = 0; step < steps; ++step) {
    csv += "\n" + Clock{first->pace, first->tick}.text(step);
    for (const auto& column : columns) csv.append(",").append(column[std::min(step, column.size() - 1)]);
  }
  return csv;
}

}  // namespace

Result<std::vector<SeriesPreset>> read_series_presets(std::string_view json, std::string_view file) {
  const auto root = parse_json(json, file);
  if (!root) return root.error();
  std::vector<SeriesPreset> presets;
  for (const Json& entry : *root) {
    SeriesPreset preset;
    preset.key = text_at(entry, "key");
    preset.practice = text_at(entry, "town") == "practice";
    preset.hazard = find_hazard(text_at(entry, "hazard")).value_or(preset.hazard);
    auto series = read_series(csv_of(entry), std::string(file) + ": " + preset.key);
    if (!series) return series.error();
    series->file.clear();
    series->station = text_at(entry, "observed_at");
    preset.series = std::make_shared<const Series>(std::move(*series));
    presets.push_back(std::move(preset));
  }
  return presets;
}

}  // namespace kijun
