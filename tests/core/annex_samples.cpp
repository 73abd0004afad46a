#include "tests/core/annex_samples.h"

#include <algorithm>

#include "core/grid/annex_reader.h"
#include "tests/support/support.h"

namespace kijun::test {

std::string annex_top(Annex annex) {
  constexpr std::array<std::string_view, kAnnexCount> kNumbers = {"１－１", "１－２", "１－３", "１－４", "２－１",
                                                                  "２－２", "２－３", "３",     "４"};
  std::string top = "#件名:（別紙" + std::string(kNumbers[static_cast<size_t>(annex)]) +
                    "）基準値,更新日:令和8年5月28日\r\n二次細分区域コ－ド";
  if (has_cells(annex)) top += ",格子番号";
  if (has_rivers(annex)) top += ",河川番号";
  if (annex == Annex::Surface) {
    top +=
        ",レベル５大雨特別警報の表面雨量指数基準値,レベル４大雨危険警報の表面雨量指数基準値"
        ",レベル３大雨警報の表面雨量指数基準値,レベル２大雨注意報の表面雨量指数基準値";
  }
  if (annex == Annex::Runoff) {
    top +=
        ",河川名,レベル５大雨特別警報の流域雨量指数基準値,レベル４大雨危険警報の流域雨量指数基準値"
        ",レベル３大雨警報の流域雨量指数基準値,レベル３大雨警報の複合基準における流域雨量指数基準値"
        ",レベル３大雨警報の複合基準における表面雨量指数基準値,レベル２大雨注意報の流域雨量指数基準値"
        ",レベル２大雨注意報の複合基準における流域雨量指数基準値,"
        "レベル２大雨注意報の複合基準における表面雨量指数基準値";
  }
  for (int rain = 0; has_curves(annex) && rain <= 150; ++rain) {
    top += ",60分雨量" + std::to_string(rain) + "ミリの時の土壌雨量指数";
  }
  if (annex == Annex::Rivers) top += ",市町村等,河川予報区名,基準観測所名";
  if (annex == Annex::Surge) top += ",海岸名,レベル4潮位,レベル5潮位,レベル4水位,レベル5水位";
  return top + "\r\n";
}

std::string curve(int dry, int floor) {
  std::string figures;
  for (int rain = 0; rain <= 150; ++rain) figures += "," + std::to_string(std::max(dry - rain, floor));
  return figures;
}

AnnexSet annex_of(Annex annex, std::string_view rows) {
  const Result<AnnexSet> set = read_annex(annex_top(annex) + std::string(rows), "a.csv");
  CHECK_MESSAGE(static_cast<bool>(set), strings(Language::English).describe(set.error()));
  return set ? *set : AnnexSet();
}

}  // namespace kijun::test
