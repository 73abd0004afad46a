#include "core/series/series.h"

#include "core/base/text.h"

namespace kijun {

const SeriesColumn* Series::find(Input input, std::string_view zone, SeriesColumn::Role role) const {
  for (const SeriesColumn& column : columns) {
    if (column.input == input && column.zone == zone && column.role == role) return &column;
  }
  return nullptr;
}

void Series::put(SeriesColumn column) {
  const SeriesColumn* old = find(column.input, column.zone, column.role);
  if (old == nullptr) {
    columns.push_back(std::move(column));
  } else {
    columns[static_cast<size_t>(old - columns.data())] = std::move(column);
  }
}

bool is_minimum(Input input) {
  return input == Input::TempMin || input == Input::TempMinAnomaly || input == Input::HumidityMin;
}

Result<Tanks> parse_tanks(std::string_view text) {
  constexpr Fixed kFullest = whole(1000);
  const Error refusal{"", {"series.error.tanks", {{"text", trim(text)}}}};
  const std::string words = replace_all(normalize(text), ",", " ");
  std::vector<double> storages;
  for (const std::string_view word : split(words, ' ')) {
    if (word.empty()) continue;
    const auto storage = parse_fixed(word);
    if (!storage || *storage < 0 || *storage > kFullest) return refusal;
    storages.push_back(static_cast<double>(*storage) / kOne);
  }
  if (storages.size() != 3) return refusal;
  return Tanks{storages[0], storages[1], storages[2]};
}

}  // namespace kijun
