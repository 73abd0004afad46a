#include "core/rules/own_table.h"

namespace kijun {
namespace {

Cell own_cell(const Product& product, Input input, Fixed figure) {
  const int hours = snowfall_hours(input);
  Cell cell;
  cell.products.emplace_back(product.code);
  cell.element = hours != 0 ? "降雪の深さ" : input == Input::Wave ? "有義波高" : "平均風速";
  if (hours != 0) cell.wording = std::to_string(hours) + "時間" + cell.element;
  cell.wording.append(format_fixed(figure, input == Input::Wave ? 1 : 0)).append(info_of(input).unit);
  return cell;
}

}  // namespace

Town town_without_table(const std::string& code, const std::string& name, const OwnFigures& own) {
  const auto table = std::make_shared<Table>();
  table->held = false;
  table->regions.emplace_back().areas.push_back({code, name});
  for (size_t i = 0; i < std::size(kOwnHazards); ++i) {
    const auto& [input, advisory, warning] = own.pairs[i];
    const Hazard hazard = kOwnHazards[i].hazard;
    if (warning) table->cells.push_back(own_cell(*find_product(hazard, Tier::Warning), input, *warning));
    if (advisory) table->cells.push_back(own_cell(*find_product(hazard, Tier::Advisory), input, *advisory));
  }
  return *compile_town(table, code);
}

}  // namespace kijun
