#include "ui/parts/glossary.h"

#include <map>

namespace kijun::ui {
namespace {

constexpr std::string_view kPrefix = "glossary.";

}  // namespace

std::vector<std::string> terms_in(const Strings& strings, std::string_view wording) {
  std::map<size_t, std::string> found;
  const auto& texts = strings.all();
  for (auto text = texts.lower_bound(kPrefix); text != texts.end() && text->first.starts_with(kPrefix); ++text) {
    const std::string term = text->first.substr(kPrefix.size());
    if (const size_t at = wording.find(term); at != std::string_view::npos) found[at] = term;
  }
  std::vector<std::string> terms;
  terms.reserve(found.size());
  for (const auto& [at, term] : found) terms.push_back(term);
  return terms;
}

std::string explain_term(const Strings& strings, std::string_view term) {
  return strings(std::string(kPrefix) + std::string(term));
}

std::string_view term_of(Input input) {
  if (snowfall_hours(input) != 0) return "降雪の深さ";
  switch (input) {
    case Input::Wind:
      return "平均風速";
    case Input::Snowfall:
      return "降雪の深さ";
    case Input::SnowDepth:
      return "積雪の深さ";
    case Input::Wave:
      return "有義波高";
    case Input::Visibility:
      return "視程";
    case Input::HumidityMin:
      return "最小湿度";
    case Input::HumidityEffective:
      return "実効湿度";
    case Input::TempMinAnomaly:
    case Input::TempMaxAnomaly:
    case Input::TempMeanAnomaly:
      return "平年";
    case Input::Snowmelt24h:
      return "融雪量";
    case Input::StormPressure:
      return "中心気圧";
    case Input::StormWind:
      return "最大風速";
    case Input::SurfaceIndex:
      return "表面雨量指数";
    case Input::RunoffIndex:
      return "流域雨量指数";
    case Input::SoilIndex:
      return "土壌雨量指数";
    case Input::Tide:
      return "潮位";
    case Input::WaterLevel:
      return "高潮予報区間";
    default:
      return {};
  }
}

}  // namespace kijun::ui
