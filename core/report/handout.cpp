#include "core/report/handout.h"

#include "core/base/text.h"
#include "core/report/describe.h"

namespace kijun {

std::vector<HandoutRow> handout_rows(const Town& town, Tier tier) {
  std::vector<HandoutRow> rows;
  for (const Product& product : products()) {
    if (product.tier != tier) continue;
    std::vector<const Criterion*> criteria;
    for (const uint16_t at : town.products[index_of(product)].criteria) criteria.push_back(&town.criteria[at]);
    if (criteria.empty() || rows.empty() || rows.back().criteria != criteria) rows.push_back({{}, criteria});
    rows.back().products.push_back(&product);
  }
  return rows;
}

std::string row_name(const Strings& strings, const HandoutRow& row) {
  std::vector<std::string> names;
  names.reserve(row.products.size());
  for (const Product* product : row.products) names.push_back(product_name(strings, *product));
  return join(names, strings("app.separator"));
}

std::string_view own_wording(const Cell& cell) { return cell.basis == Basis::Lost ? std::string_view() : cell.wording; }

std::string stamp_of(const Strings& strings, const Table& table) {
  return table.fictional ? strings("app.stamp_fictional")
                         : strings("app.stamp", {{"date", format_date(strings, table.edition)}});
}

std::vector<std::pair<std::string, std::string>> facts_of(const Strings& strings, const Town& town) {
  std::vector<std::pair<std::string, std::string>> facts = {{strings("table.office"), town.table->office},
                                                            {strings("table.forecast_area"), town.table->forecast_area},
                                                            {strings("table.district"), town.region->district},
                                                            {strings("table.region"), town.region->name}};
  std::erase_if(facts, [](const auto& fact) { return fact.second.empty(); });
  for (auto& [label, value] : facts) value = place_name(strings, value);
  return facts;
}

}  // namespace kijun
