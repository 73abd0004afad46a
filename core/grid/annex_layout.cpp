#include "core/grid/annex_layout.h"

#include <algorithm>

#include "core/base/text.h"

namespace kijun {
namespace {

constexpr int kYearBeforeReiwa = 2018;
constexpr int kYearBeforeHeisei = 1988;
constexpr std::string_view kFirstEdition = "2026";
constexpr size_t kMostGauges = 16;

// Takes the digits at the start of `text` and one of the marks that may follow them.
std::optional<int> take_number(std::string_view& text, std::string_view mark) {
  const size_t digits = digits_at(text);
  std::optional<int> number = parse_digits(text.substr(0, digits));
  text.remove_prefix(digits);
  if (digits == 0 && take_prefix(text, "元")) number = 1;
  if (!take_prefix(text, mark) && text.find_first_of("/-.") == 0) text.remove_prefix(1);
  return number;
}

std::string_view after(std::string_view text, std::string_view word) {
  const size_t at = text.find(word);
  return at == std::string_view::npos ? std::string_view() : text.substr(at + word.size());
}

class Headings {
 public:
  explicit Headings(const std::vector<std::string_view>& headings) {
    for (const std::string_view heading : headings) {
      std::string folded = fold_heading(heading);
      folded_.push_back(folded.starts_with('#') ? folded.substr(1) : folded);
    }
  }

  size_t find(std::string_view heading, bool needed = true) {
    const std::string folded = fold_heading(heading);
    const auto at = std::find(folded_.begin(), folded_.end(), folded);
    if (at == folded_.end()) {
      if (needed) fail("annex.no_column", heading);
      return AnnexLayout::kAbsent;
    }
    if (std::find(at + 1, folded_.end(), folded) != folded_.end()) fail("annex.column_twice", heading);
    const auto index = static_cast<size_t>(at - folded_.begin());
    if (needed) needed_ = std::max(needed_, index + 1);
    return index;
  }

  // The columns of names, not codes, whose heading has the word.
  std::vector<size_t> about(std::string_view word) const {
    std::vector<size_t> found;
    for (size_t i = 0; i < folded_.size(); ++i) {
      const std::string& heading = folded_[i];
      if (contains(heading, word) && !contains(heading, "コ-ド") && !contains(heading, "番号")) found.push_back(i);
    }
    return found;
  }

  void fail(std::string_view key, std::string_view heading) {
    if (!error_) error_ = Error{"", {key, {{"column", heading}}}};
  }

  Result<AnnexLayout> finish(AnnexLayout layout) const {
    if (error_) return *error_;
    layout.needed = needed_;
    layout.width = folded_.size();
    return layout;
  }

 private:
  std::vector<std::string> folded_;
  size_t needed_ = 0;
  std::optional<Error> error_;
};

}  // namespace

std::string fold_heading(std::string_view text) {
  std::string folded = replace_all(normalize(text), "ー", "-");
  std::erase_if(folded, [](char c) { return c == ' ' || c == '\r' || c == '\n'; });
  return folded;
}

std::optional<Annex> annex_named_in(std::string_view line) {
  const std::string_view rest = after(line, "別紙");
  return find_annex(rest.substr(0, rest.find_first_not_of("0123456789-")));
}

std::string edition_in(std::string_view line) {
  std::string_view rest = after(line, "更新日:");
  int base = 0;
  if (rest.empty() || !is_digit(static_cast<unsigned char>(rest.front()))) {
    const bool reiwa = contains(line, "令和");
    rest = after(line, reiwa ? "令和" : "平成");
    base = reiwa ? kYearBeforeReiwa : kYearBeforeHeisei;
  }
  const auto year = take_number(rest, "年");
  const auto month = take_number(rest, "月");
  const auto day = take_number(rest, "日");
  if (!year || !month || !day || !is_date(*month, *day) || base + *year < 1000 || *year > 7000) return "";
  return std::to_string(base + *year) + "-" + padded_code(static_cast<uint32_t>(*month), 2) + "-" +
         padded_code(static_cast<uint32_t>(*day), 2);
}

bool is_of_old_system(std::string_view line) {
  if (contains(line, "レベル")) return false;
  for (const std::string_view words : {"大雨警報・注意報の", "洪水警報", "土砂災害警戒情報", "地域メッシュコ-ド"}) {
    if (contains(line, words)) return true;
  }
  const std::string edition = edition_in(line);
  return (contains(line, "別紙") || contains(line, "別添")) && !edition.empty() && edition < kFirstEdition;
}

std::string value_heading(Annex annex, size_t column) {
  if (has_curves(annex)) return "60分雨量" + std::to_string(column) + "ミリの時の土壌雨量指数";
  if (annex == Annex::Surge) {
    return std::string(column % 2 == 0 ? "レベル４" : "レベル５") + (column < 2 ? "潮位" : "水位");
  }
  constexpr std::array<std::string_view, 4> kProducts = {"レベル２大雨注意報の", "レベル３大雨警報の",
                                                         "レベル４大雨危険警報の", "レベル５大雨特別警報の"};
  const bool compound = column >= kProducts.size();
  const bool runoff = annex == Annex::Runoff && is_runoff_column(column);
  return std::string(kProducts[compound ? column % 2 : column]) + (compound ? "複合基準における" : "") +
         (runoff ? "流域" : "表面") + "雨量指数基準値";
}

Result<AnnexLayout> layout_of(Annex annex, const std::vector<std::string_view>& headings) {
  Headings columns(headings);
  AnnexLayout layout;
  if (annex == Annex::Rivers) {
    // JMA's header has not been seen, so any wording will do; with none that we know, the order decides.
    layout = plain_rivers_layout();
    const std::vector<size_t> rivers = columns.about("河川");
    const std::vector<size_t> gauges = columns.about("観測所");
    if (rivers.empty() || gauges.empty()) return layout;
    const size_t area = columns.find("二次細分区域コード", false);
    layout.area = area == AnnexLayout::kAbsent ? 0 : area;
    layout.name = rivers.front();
    layout.gauges = gauges;
    layout.needed = std::max({layout.area, layout.name, gauges.front()}) + 1;
    layout.width = headings.size();
    return layout;
  }
  layout.area = columns.find("二次細分区域コード");
  if (has_cells(annex)) layout.mesh = columns.find("格子番号");
  if (has_rivers(annex)) layout.river = columns.find("河川番号");
  if (annex == Annex::Runoff) layout.name = columns.find("河川名");
  if (annex == Annex::Surge) layout.name = columns.find("海岸名");
  for (size_t column = 0; column < columns_of(annex); ++column) {
    layout.values.push_back(columns.find(value_heading(annex, column)));
  }
  return columns.finish(std::move(layout));
}

AnnexLayout plain_rivers_layout() {
  AnnexLayout layout{.area = 0, .name = 2, .needed = 4, .width = 3 + kMostGauges};
  for (size_t i = 0; i < kMostGauges; ++i) layout.gauges.push_back(3 + i);
  return layout;
}

}  // namespace kijun
