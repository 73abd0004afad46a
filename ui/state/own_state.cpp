#include "ui/state/own_state.h"

#include "core/base/text.h"

namespace kijun::ui {

std::string own_text(const OwnFigures& own) {
  std::vector<std::string> items;
  for (size_t i = 0; i < std::size(kOwnHazards); ++i) {
    const OwnPair& pair = own.pairs[i];
    for (const Tier tier : {Tier::Warning, Tier::Advisory}) {
      const std::optional<Fixed>& figure = tier == Tier::Warning ? pair.warning : pair.advisory;
      if (figure)
        items.push_back(std::string(find_product(kOwnHazards[i].hazard, tier)->code) + ":" + format_fixed(*figure));
    }
    if (pair.input != OwnFigures().pairs[i].input)
      items.push_back("hours:" + std::to_string(snowfall_hours(pair.input)));
  }
  return join(items, ",");
}

std::optional<Message> read_own_item(OwnFigures& own, std::string_view item) {
  const std::vector<std::string_view> parts = split(item, ':');
  if (parts.size() != 2) return Message("own.bad_item");
  const std::string_view name = trim(parts[0]);
  const Product* product = find_product((name.size() == 1 ? "0" : "") + std::string(name));
  const std::optional<Fixed> value = parse_fixed(trim(parts[1]));
  for (size_t i = 0; i < std::size(kOwnHazards); ++i) {
    const auto [hazard, least, most] = kOwnHazards[i];
    OwnPair pair = own.pairs[i];
    for (const int hours : kOwnSnowHours) {
      if (name != "hours" || hazard != Hazard::Snow || value != whole(hours)) continue;
      own.pairs[i].input = snowfall_over(hours);
      return std::nullopt;
    }
    if (product == nullptr || product->hazard != hazard || product->tier > Tier::Warning) continue;
    if (!value || *value < least || *value > most) {
      return Message("widgets.out_of_range", {{"least", format_fixed(least)}, {"most", format_fixed(most)}});
    }
    std::optional<Fixed>& figure = product->tier == Tier::Warning ? pair.warning : pair.advisory;
    if (figure && figure != value) return Message("address.repeated");
    figure = value;
    if (pair.warning && pair.advisory > pair.warning) return Message("own.reversed");
    own.pairs[i] = pair;
    return std::nullopt;
  }
  return Message("own.bad_item");
}

}  // namespace kijun::ui
