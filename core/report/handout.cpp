#include "core/report/handout.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/describe.h"

namespace kijun {

std::vector<HandoutRow> handout_rows(const Town& town, Tier tier) {
  std::vector<HandoutRow> rows;
  for (const Product& product : products()) {
    if (product.tier != tier) continue;
    std::vector<const Criterion*> criteria;
    for (const uint16_t at : town.products[index_of(product)].printed) criteria.push_back(&town.criteria[at]);
    if (criteria.empty() || rows.empty() || rows.back().criteria != criteria) rows.push_back({{}, criteria});
    rows.back().products.push_back(&product);
  }
  return rows;
}

std::string row_name(const Strings& strings, const HandoutRow& row) {
  std::vector<std::string> names;
  for (const Product* product : row.products) names.push_back(product_name(strings, *product));
  return join(names, strings("app.separator"));
}

std::string_view own_wording(const Cell& cell) { return cell.basis == Basis::Lost ? std::string_view() : cell.wording; }

std::vector<std::string> wording_lines(const Cell& cell) {
  std::string text(own_wording(cell));
  for (const std::string item : {"①", "②", "③", "④", "⑤", "⑥", "⑦", "⑧", "⑨"}) {
    text = replace_all(replace_all(text, " " + item, "\n" + item), ":" + item, ":\n" + item);
  }
  for (const std::string head : {"・", "夏期", "冬期", "夏季", "冬季"})
    text = replace_all(text, " " + head, "\n" + head);
  const bool numbered = contains(text, " 1 ") && contains(text, " 2 ");
  size_t at = 0;
  for (char number = '1'; numbered && at != std::string::npos; ++number) {
    at = text.find(std::string{' ', number, ' '}, at);
    if (at != std::string::npos) text[at] = '\n';
  }
  // Months that head a season: 11月~4月:
  for (at = text.find("月:"); at != std::string::npos; at = text.find("月:", at + 1)) {
    const size_t space = text.rfind(' ', at);
    if (space != std::string::npos && is_digit(text[space + 1]) && text.find('\n', space) > at) text[space] = '\n';
  }
  std::vector<std::string> lines;
  for (const std::string_view line : split(text, '\n')) {
    if (!trim(line).empty()) lines.emplace_back(trim(line));
  }
  return lines;
}

report::Marks marks_beside_wording(const Town& town, const Product& product, const Criterion& criterion) {
  return without(report::marks_of(town, product, criterion), report::MarkKind::Assumed);
}

std::vector<std::string> footnote_marks_of(const Cell& cell) {
  std::vector<std::string> marks;
  for (FootnoteMark& mark : marks_in(cell.element + " " + std::string(own_wording(cell))))
    marks.push_back(std::move(mark.mark));
  return marks;
}

std::vector<const Footnote*> footnotes_of(const Town& town) {
  std::vector<const Footnote*> footnotes;
  for (const Footnote& footnote : town.table->footnotes) {
    const auto cites = [&](const Cell& cell) { return lists(footnote_marks_of(cell), footnote.mark); };
    if (std::any_of(town.criteria.begin(), town.criteria.end(),
                    [&](const Criterion& own) { return cites(*own.cell); }) ||
        std::none_of(town.table->cells.begin(), town.table->cells.end(), cites))
      footnotes.push_back(&footnote);
  }
  return footnotes;
}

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
