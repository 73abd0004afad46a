#include "ui/parts/glossary.h"

#include <map>
#include <utility>

namespace kijun::ui {
namespace {

constexpr std::string_view kPrefix = "glossary.";
constexpr std::pair<Input, std::string_view> kInputTerms[] = {
    {Input::Wind, "平均風速"},
    {Input::Snowfall, "降雪の深さ"},
    {Input::SnowDepth, "積雪の深さ"},
    {Input::Wave, "有義波高"},
    {Input::Visibility, "視程"},
    {Input::HumidityMin, "最小湿度"},
    {Input::HumidityEffective, "実効湿度"},
    {Input::TempMinAnomaly, "平年"},
    {Input::TempMaxAnomaly, "平年"},
    {Input::TempMeanAnomaly, "平年"},
    {Input::Snowmelt24h, "融雪量"},
    {Input::StormPressure, "中心気圧"},
    {Input::StormWind, "最大風速"},
    {Input::SurfaceIndex, "表面雨量指数"},
    {Input::RunoffIndex, "流域雨量指数"},
    {Input::SoilIndex, "土壌雨量指数"},
    {Input::Tide, "潮位"},
    {Input::WaterLevel, "高潮予報区間"},
};

}  // namespace

std::vector<std::string> terms_in(const Strings& strings, std::string_view wording) {
  std::map<size_t, std::string> found;
  const auto& texts = strings.all();
  for (auto text = texts.lower_bound(kPrefix); text != texts.end() && text->first.starts_with(kPrefix); ++text) {
    const std::string term = text->first.substr(kPrefix.size());
    if (const size_t at = wording.find(term); at != std::string_view::npos) found[at] = term;
  }
  std::vector<std::string> terms;
  for (const auto& [at, term] : found) terms.push_back(term);
  return terms;
}

std::string explain_term(const Strings& strings, std::string_view term) {
  return strings(std::string(kPrefix) + std::string(term));
}

std::string_view term_of(Input input) {
  if (snowfall_hours(input) != 0) return "降雪の深さ";
  for (const auto& [its_input, term] : kInputTerms) {
    if (its_input == input) return term;
  }
  return {};
}

}  // namespace kijun::ui
