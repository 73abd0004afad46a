#include "core/rules/grammar/guides.h"

#include "core/base/text.h"
#include "core/rules/grammar/stations.h"

namespace kijun::grammar {
namespace {

// Empty if it is no station's name.
std::string place_in(std::string_view name) {
  const std::string place = place_of_station(name);
  return place.find_first_of("0123456789") != std::string::npos || contains_any(place, "場合|風向|は|を") ? "" : place;
}

void attach(Node& node, const Footnote& footnote) {
  for (const StationValue& each : station_values(footnote.text)) {
    node.guides.push_back({each.station, footnote.mark, name_key(each.station), each.value});
  }
}

}  // namespace

std::vector<StationValue> station_values(std::string_view note) {
  constexpr std::string_view kIs = "の観測値は";
  const std::string text = replace_all(replace_all(normalize(note), " ", ""), "\n", "");
  std::vector<StationValue> values;
  std::string_view rest = text;
  for (size_t is = rest.find(kIs); is != std::string_view::npos; is = rest.find(kIs)) {
    std::string names(rest.substr(0, is));
    rest.remove_prefix(is + kIs.size());
    rest.remove_prefix(starts_with_any(rest, "、|,"));
    const std::string_view figure = rest.substr(0, rest.find_first_not_of("0123456789."));
    const UnitMatch unit = match_unit(rest.substr(figure.size()));
    const std::optional<Fixed> value = parse_fixed(figure);
    if (!value || unit.unit != Unit::Speed) return {};
    rest.remove_prefix(figure.size() + unit.size);
    rest.remove_prefix(starts_with_any(rest, "、|,"));
    for (const char* joint : {"、", "・", "及び", "および"}) names = replace_all(names, joint, ",");
    names = replace_all(names, ")と", "),");
    for (const std::string_view name : split(names, ',')) {
      values.push_back({place_in(name), *value});
      if (values.back().station.empty()) return {};
    }
  }
  const size_t end = starts_with_any(rest, "を目安とする|を目安とします|が目安|を目安");
  return end != 0 && (rest.size() == end || rest.substr(end) == "。") ? values : std::vector<StationValue>{};
}

void attach_guides(Node& root, const Source& source) {
  const auto takes_guide = [](const Node& node) {
    return node.kind == NodeKind::Compare && node.input == Input::Wind && node.high == Reading::kHighest;
  };
  for (const Footnote& footnote : source.footnotes) {
    for (const FootnoteMark& mark : marks_in(source.wording)) {
      if (mark.mark != footnote.mark) continue;
      Node* marked = nullptr;  // the last wind before the mark
      for_each_node(root, [&](Node& node) {
        if (takes_guide(node) && node.span.begin < mark.span.begin && (marked == nullptr || marked->span != node.span))
          marked = &node;
      });
      if (marked != nullptr) attach(*marked, footnote);
    }
    for (const FootnoteMark& mark : marks_in(source.element)) {
      if (mark.mark != footnote.mark) continue;
      for_each_node(root, [&](Node& node) {
        if (takes_guide(node)) attach(node, footnote);
      });
    }
  }
}

}  // namespace kijun::grammar
