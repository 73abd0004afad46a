#include "core/import/mend.h"

#include <array>

#include "core/base/text.h"
#include "core/import/rows.h"
#include "core/rules/zones.h"
#include "core/table/products.h"

namespace kijun {
namespace {

// Character recognition trained on Chinese gives old or simplified forms of the tables' common kanji. Pairs of found
// and meant; none is usual in the name of a place.
constexpr std::u16string_view kOldForms =
    u"關関氣気豫予發発續続觀観濕湿溫温數数區区險険與与值値处処风風报報级級积積时時间間";

std::string modern_forms(std::string_view text) {
  std::string out;
  for (size_t at = 0; at < text.size();) {
    const char32_t c = next_char(text, at);
    const size_t found = c <= 0xFFFF ? kOldForms.find(static_cast<char16_t>(c)) : std::u16string_view::npos;
    append_char(out,
                found != std::u16string_view::npos && found % 2 == 0 ? static_cast<char32_t>(kOldForms[found + 1]) : c);
  }
  return out;
}

// Each landslide annex holds the curve of one product, so the annex settles a name whose level and tier disagree.
std::string settle_product_names(std::string text) {
  struct Curve {
    std::string_view annex;
    char level;
    std::string_view tier;
  };
  constexpr std::array<Curve, 3> kCurves = {
      {{"2-1", '5', "特別警報"}, {"2-2", '4', "危険警報"}, {"2-3", '2', "注意報"}}};
  for (const Curve& curve : kCurves) {
    const auto name = [&](char level) {
      return "別紙" + std::string(curve.annex) + "のレベル" + level + "土砂災害" + std::string(curve.tier);
    };
    for (char level = '1'; level <= '5'; ++level) text = replace_all(text, name(level), name(curve.level));
  }
  return text;
}

void correct(Cell& cell, std::string wording, std::string_view reason) {
  if (wording == cell.wording) return;
  cell.corrections.push_back({cell.wording, std::string(reason)});
  cell.wording = std::move(wording);
}

}  // namespace

void mend_wording(Cell& cell) {
  correct(cell, modern_forms(cell.wording), "fault.old_kanji");
  correct(cell, replace_all(cell.wording, "以上とまって", "以上まとまって"), "fault.dropped_character");
  correct(cell, settle_product_names(cell.wording), "fault.no_such_product");
  // 台風と同程度 is right for a snowstorm, which no typhoon brings. For wind and waves it would leave typhoons out.
  const Product* product = cell.products.empty() ? nullptr : find_product(cell.products[0]);
  if (product != nullptr && product->hazard != Hazard::Snowstorm && contains(cell.wording, "台風と同程度")) {
    cell.note = "fault.typhoon_wording";
  }
}

std::string mend_characters(std::string_view text, uint32_t line, std::vector<Problem>& faults) {
  std::string mended = modern_forms(text);
  if (mended != text) faults.push_back(fault_at(ProblemKind::Mended, line, {"import.old_kanji", {{"found", text}}}));
  return mended;
}

std::vector<Cell> split_zones(const Cell& cell) {
  std::vector<Cell> cells;
  if (cell.zone.empty() && cell.basis != Basis::Lost) {
    for (ZonedWording& part : split_by_zone(cell.wording)) {
      Cell& zoned = cells.emplace_back(cell);
      zoned.zone = std::move(part.zone);
      zoned.wording = std::move(part.wording);
    }
  }
  if (cells.empty()) cells.push_back(cell);
  return cells;
}

}  // namespace kijun
