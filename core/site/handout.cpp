#include "core/site/handout.h"

#include "core/base/text.h"
#include "core/rules/describe.h"

namespace kijun {
namespace {

// A reason or note is a key if the importer wrote it, and otherwise an official's own words.
std::string text_or_words(const Strings& strings, const std::string& words) {
  return strings.has(words) ? strings(words) : words;
}

std::string why_provisional(const Strings& strings, const Overlay& overlay, const Product& product) {
  std::string why =
      strings("app.why.provisional", {{"date", format_date(strings, overlay.since)}, {"reason", overlay.reason}});
  for (const std::string& code : overlay.scaled) {
    if (code == product.code) why += " " + strings("app.why.scaled", {{"percent", overlay.percent}});
  }
  return why;
}

}  // namespace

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

std::vector<Remark> remarks_on(const Strings& strings, const Town& town, const Product& product,
                               const Criterion& criterion) {
  const Cell& cell = *criterion.cell;
  std::vector<Remark> remarks;
  const auto add = [&](const std::string& kind, std::string why) {
    remarks.push_back({strings("app.mark." + kind), std::move(why)});
  };
  if (cell.basis == Basis::Lost) {
    const std::string found =
        cell.wording.empty() ? "" : " " + strings("app.why.lost_found", {{"wording", cell.wording}});
    add("lost", strings("app.why.lost") + found);
  } else if (cell.wording.empty()) {
    add("empty", strings("app.why.empty"));
  }
  if (cell.basis == Basis::Inferred) add("inferred", strings("app.why.inferred"));
  if (criterion.overlay != nullptr) add("provisional", why_provisional(strings, *criterion.overlay, product));
  if (criterion.unread) add("unread", strings("app.why.unread", {{"cause", strings.format(criterion.unread->cause)}}));
  if (!cell.wording.empty() && only_if_coastal(town, product, criterion.zone))
    add("coastal", strings("app.why.coastal"));
  for (const Correction& correction : cell.corrections) {
    add("corrected", strings("app.why.corrected",
                             {{"found", correction.found}, {"reason", text_or_words(strings, correction.reason)}}));
  }
  if (!cell.note.empty()) add("note", text_or_words(strings, cell.note));
  return remarks;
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
  return facts;
}

}  // namespace kijun
