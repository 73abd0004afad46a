#include "ui/screens/try/hazard_tiles.h"

#include <algorithm>
#include <numeric>

#include "core/base/text.h"
#include "core/report/answer.h"
#include "core/report/describe.h"
#include "core/report/thresholds.h"
#include "ui/parts/verdict_view.h"

namespace kijun::ui {
namespace {

const std::string kOtherHazards = "try:others";

struct HazardTile {
  Hazard hazard = Hazard::Wind;
  Icon icon = Icon::None;
  std::string label;    // 風
  std::string figures;  // 注意報 12 m/s, and on a second line 警報 20 m/s; then where they hold, and their marks
};

struct HazardsOnOffer {
  std::vector<HazardTile> tiles;
  std::vector<std::pair<Hazard, std::string>> others;  // each with a word on its criterion, which may be empty
};

HazardTile tile_of(const Screen& s, Hazard hazard, Icon icon) {
  HazardTile tile{hazard, icon, s.text("try.tile." + std::string(key_of(hazard)))};
  if (is_levelled(hazard)) {
    tile.figures = s.text("try.tile.by_index");
    return tile;
  }
  const report::MainThresholds main = report::main_thresholds(*s.town, hazard);
  if (main.lines.empty() && !s.town->table->held) return tile;
  const report::MainLine line = main.lines.empty() ? report::MainLine() : main.lines.front();
  std::vector<std::string> lines;
  for (const Tier tier : {Tier::Advisory, Tier::Warning}) {
    lines.push_back(tier_name(s.text, tier) + " " + figure_text(s.text, *s.town, hazard, line, tier));
  }
  std::vector<std::string> asides = report::labels_of(s.text, without(main.marks, report::MarkKind::Fictional));
  if (main.lines.size() > 1) asides.insert(asides.begin(), zones_text(s.text, *s.town, main, line));
  if (!asides.empty()) lines.push_back(join(asides, s.text("app.separator")));
  tile.figures = join(lines, "\n");
  return tile;
}

std::string spoken(const HazardTile& tile) {
  return std::string(trim(tile.label + " " + replace_all(tile.figures, "\n", " ")));
}

bool has_no_criterion(const Town& town, Hazard hazard) {
  return std::all_of(kTiersUpward.begin(), kTiersUpward.end(), [&](Tier tier) {
    const Product* product = find_product(hazard, tier);
    return product == nullptr || tier == Tier::Emergency ||
           town.products[index_of(*product)].fixed == Status::NoCriterion;
  });
}

HazardsOnOffer hazards_of_town(const Screen& s) {
  constexpr std::pair<Hazard, Icon> kFirst[] = {
      {Hazard::Wind, Icon::Wind}, {Hazard::Snow, Icon::Snow}, {Hazard::Rain, Icon::Rain}, {Hazard::Wave, Icon::Wave}};
  HazardsOnOffer choice;
  for (const auto& [hazard, icon] : kFirst) {
    if (!has_no_criterion(*s.town, hazard)) choice.tiles.push_back(tile_of(s, hazard, icon));
  }
  for (const Hazard hazard : kAllHazards) {
    const auto is_it = [hazard](const HazardTile& tile) { return tile.hazard == hazard; };
    if (std::none_of(choice.tiles.begin(), choice.tiles.end(), is_it)) {
      choice.others.emplace_back(hazard,
                                 has_no_criterion(*s.town, hazard) ? status_name(s.text, Status::NoCriterion) : "");
    }
  }
  std::stable_partition(choice.others.begin(), choice.others.end(),
                        [](const auto& each) { return each.second.empty(); });
  return choice;
}

const HazardsOnOffer& hazards_on_offer(const Screen& s) {
  return s.kept("", [&] { return hazards_of_town(s); });
}

bool is_among_others(const Screen& s) {
  const auto& others = hazards_on_offer(s).others;
  return std::any_of(others.begin(), others.end(), [&](const auto& each) { return each.first == s.state.hazard; });
}

// What each tile needs to keep its label on one line. The last is the way to the other hazards.
std::vector<float> tile_widths(const Screen& s) {
  const auto width = [&](std::string_view label) {
    return std::max(s.ui.text_width(label, {.bold = true}), 2.25F * s.ui.em()) + 9;
  };
  std::vector<float> widths;
  for (const HazardTile& tile : hazards_on_offer(s).tiles) widths.push_back(width(tile.label));
  widths.push_back(width(s.text("try.tile.more")));
  return widths;
}

float spare_for_each(float room, const std::vector<float>& widths) {
  return (room - std::accumulate(widths.begin(), widths.end(), 0.F)) / widths.size();
}

// Returns whether one was picked.
bool other_hazards(const Screen& s) {
  bool picked = false;
  auto tiles = s.ui.tiles(6 * s.ui.em(), {.id = "others", .gap = 4});
  for (const auto& [hazard, word] : hazards_on_offer(s).others) {
    const ButtonStyle style{.wide = true, .detail = word, .id = key_of(hazard), .pressed = hazard == s.state.hazard};
    if (!s.ui.button(hazard_name(s.text, hazard), style)) continue;
    s.emit(ChooseHazard{hazard});
    picked = true;
  }
  return picked;
}

}  // namespace

void hazard_tiles(const Screen& s, bool with_figures) {
  const std::vector<HazardTile>& tiles = hazards_on_offer(s).tiles;
  const bool open = s.state.is_open(kOtherHazards);
  {
    const std::string& name = s.text("try.hazard");
    const BoxStyle style{.region = Region::Group, .name = name, .gap = 4};
    std::vector<float> shares = tile_widths(s);
    const float room = s.ui.width() - style.gap * tiles.size();
    // It holds any one word of a tile.
    const float word = std::min(4.2F * s.ui.em(), *std::max_element(shares.begin(), shares.end()));
    if (spare_for_each(room, shares) < 0) {
      for (float& share : shares) share = std::min(share, word);
    }
    const float spare = spare_for_each(room, shares);
    for (float& share : shares) share = (share + spare) / room;
    auto line = spare >= 0 ? s.ui.columns(shares, style) : s.ui.tiles(word, style);
    const bool roomy = spare >= 3.25F * s.ui.em();
    for (const HazardTile& tile : tiles) {
      const std::string said = spoken(tile);
      if (s.ui.button(tile.label, {.icon = roomy ? tile.icon : Icon::None,
                                   .wide = true,
                                   .name = with_figures ? std::string_view(said) : "",
                                   .id = key_of(tile.hazard),
                                   .pressed = tile.hazard == s.state.hazard})) {
        s.emit(ChooseHazard{tile.hazard});
      }
    }
    const ButtonStyle more{.wide = true, .name = s.text("try.others"), .id = "more", .pressed = is_among_others(s)};
    if (s.ui.button(s.text("try.tile.more"), more)) {
      s.emit(Toggle{kOtherHazards});
    }
  }
  if (!open) return;
  bool done = false;
  auto dialog = s.ui.dialog(s.text("try.others"), done);
  done = other_hazards(s) || done;
  if (s.ui.button(s.text("app.dismiss"), {.emphasis = Emphasis::Quiet, .icon = Icon::Cross}) || done) {
    s.emit(Toggle{kOtherHazards});
  }
}

void hazard_column(const Screen& s) {
  const std::string& name = s.text("try.hazard");
  auto column = s.ui.stack({.region = Region::Group, .name = name, .gap = 8});
  for (const HazardTile& tile : hazards_on_offer(s).tiles) {
    const std::string said = spoken(tile);
    if (s.ui.button(tile.label, {.emphasis = Emphasis::Row,
                                 .icon = tile.icon,
                                 .size = Size::Lead,
                                 .detail = tile.figures,
                                 .name = said,
                                 .id = key_of(tile.hazard),
                                 .pressed = tile.hazard == s.state.hazard})) {
      s.emit(ChooseHazard{tile.hazard});
    }
  }
  const std::string& label = s.text("try.others");
  if (is_among_others(s) && !s.state.is_open("try:list")) {
    s.ui.text(label, {.bold = true});
  } else if (!s.unfolded("try:list", label)) {
    return;
  }
  other_hazards(s);
}

void also_met(const Screen& s, Hazard shown) {
  if (s.state.scenario.settings.empty()) return;
  const Statuses statuses = judge(*s.town, s.weather, s.annexes);
  std::vector<const Product*> met;
  for (const Hazard hazard : kAllHazards) {
    // 風 with snow opens as 風と雪, whose reasons are followed by the wind's own.
    const bool here =
        hazard == shown || hazard == s.state.hazard || (hazard == Hazard::Wind && shown == Hazard::Snowstorm);
    const Product* highest = standing_of(statuses, hazard).highest;
    if (highest != nullptr && !here) met.push_back(highest);
  }
  if (met.empty()) return;
  const std::string& title = s.text("try.also_met");
  auto section = s.ui.stack({.id = "also", .region = Region::Section, .name = title, .gap = 8});
  s.ui.heading(2, title, {.size = Size::Lead});
  for (const Product* product : met) {
    auto line = s.ui.columns({0, 1}, {.id = product->code, .gap = 8, .middle = true});
    s.ui.badge(product->tier, rung_name(s.text, *product));
    const std::string remark = report::remark_on(s.text, *product, s.weather);
    if (s.ui.button(product_name(s.text, *product), {.emphasis = Emphasis::Row, .detail = remark})) {
      s.emit(ChooseHazard{product->hazard});
      s.emit(JumpTo{""});
    }
  }
}

}  // namespace kijun::ui
