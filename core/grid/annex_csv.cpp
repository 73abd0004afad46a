#include "core/grid/annex_csv.h"

#include "core/base/csv.h"
#include "core/grid/annex_layout.h"

namespace kijun {
namespace {

constexpr std::array<std::string_view, kAnnexCount> kTitles = {
    "（別紙１－１）大雨の表面雨量指数基準値",
    "（別紙１－２）大雨の流域雨量指数基準値、複合基準の基準値",
    "（別紙１－３）レベル４大雨危険警報の対象格子",
    "（別紙１－４）レベル４大雨危険警報の対象河川の格子",
    "（別紙２－１）レベル５土砂災害特別警報の基準値",
    "（別紙２－２）レベル４土砂災害危険警報の基準値",
    "（別紙２－３）レベル２土砂災害注意報の基準値",
    "（別紙３）河川予報区名及び基準観測所名",
    "（別紙４）高潮の基準値",
};

// JMA puts the highest level first, and each 複合基準 after its level.
std::vector<size_t> column_order(Annex annex) {
  if (annex == Annex::Surface) return {3, 2, 1, 0};
  if (annex == Annex::Runoff) return {3, 2, 1, 5, 7, 0, 4, 6};
  std::vector<size_t> order;
  for (size_t column = 0; column < columns_of(annex); ++column) order.push_back(column);
  return order;
}

std::string top_of(Annex annex, std::string_view edition, std::string_view town_name) {
  std::string text = "#件名:" + std::string(kTitles[static_cast<size_t>(annex)]);
  if (!edition.empty()) text += ",更新日:" + std::string(edition);
  text += "\r\n二次細分区域コード";
  if (!town_name.empty() || annex == Annex::Rivers) text += ",市町村等";
  if (has_cells(annex)) text += ",格子番号";
  if (has_rivers(annex)) text += ",河川番号";
  if (annex == Annex::Runoff) text += ",河川名";
  if (annex == Annex::Rivers) text += ",河川予報区名,基準観測所名";
  if (annex == Annex::Surge) text += ",海岸名";
  for (const size_t column : column_order(annex)) text += "," + value_heading(annex, column);
  return text + "\r\n";
}

void write_part(const AnnexPart& part, const std::string& start, std::string& text) {
  const Annex annex = part.head.annex;
  if (!has_cells(annex) && part.names.empty()) text += start + (annex == Annex::Rivers ? ",,\r\n" : ",,,,,\r\n");
  if (annex == Annex::Rivers) {
    for (const AnnexName& river : part.names) {
      text += start + "," + csv_text(river.name) + "," + csv_text(river.gauge) + "\r\n";
    }
  }
  const std::vector<size_t> order = column_order(annex);
  const std::string_view none = has_curves(annex) ? "－" : annex == Annex::Surge ? "" : "-1";
  for (const AnnexRow& row : part.rows) {
    text += start;
    if (has_cells(annex)) text += "," + code_of(row.mesh);
    if (has_rivers(annex)) text += "," + padded_code(row.number, 8);
    if (annex == Annex::Runoff || annex == Annex::Surge) text += "," + csv_text(part.name_of(row.number));
    const Steps steps = part.steps(row);
    for (const size_t column : order) {
      text += ',';
      // Without a point, a runoff figure would be read back as tenths.
      const int decimals = annex == Annex::Runoff && is_runoff_column(column) && !part.runoff_in_tenths ? 1 : 0;
      text += steps[column] == kNoSteps ? none : format_fixed(steps[column] * step_of(annex), decimals);
    }
    text += "\r\n";
  }
}

}  // namespace

std::string annex_csv(const AnnexSet& set, Annex annex, std::string_view town_name) {
  const std::vector<AnnexSet::Part>& parts = set.parts(annex);
  std::string_view edition = parts.empty() ? std::string_view() : parts.front()->head.edition;
  std::string text = top_of(annex, edition, town_name);
  const std::string town = !town_name.empty() || annex == Annex::Rivers ? "," + csv_text(town_name) : "";
  for (const AnnexSet::Part& part : parts) {
    if (part->head.edition != edition) text += top_of(annex, edition = part->head.edition, town_name);
    write_part(*part, part->head.area + town, text);
  }
  return text;
}

}  // namespace kijun
