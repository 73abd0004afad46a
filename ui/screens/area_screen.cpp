// 地域: search for a town, or browse by prefecture and by JMA's regions. Towns that have a table come first.
#include <algorithm>

#include "core/report/describe.h"
#include "ui/parts/area_search.h"
#include "ui/parts/nearby.h"
#include "ui/parts/page.h"
#include "ui/parts/ways_in.h"
#include "ui/screens/screens.h"
#include "ui/screens/welcome_scene.h"

namespace kijun::ui {
namespace {

using Areas = std::vector<const Area*>;

Scope town_tiles(const Screen& s) {
  return s.ui.tiles((s.text.language() == Language::English ? 14 : 9) * s.ui.em(), {.gap = 8});
}

void town_list(const Screen& s, const std::string& id, const Areas& areas, bool paged) {
  {
    auto tiles = town_tiles(s);
    for (const Area* area : std::span(areas).first(paged ? shown_count(s, id, areas.size()) : areas.size())) {
      if (s.ui.button(town_name(s, area->code), {.emphasis = Emphasis::Row, .id = area->code})) {
        s.emit(ChooseArea{area->code});
      }
    }
  }
  if (paged) more_button(s, id, areas.size());
}

Areas areas_in(const Screen& s, const Prefecture& prefecture, bool with_table) {
  Areas areas;
  for (const Area& area : s.library.areas().under(prefecture.code)) {
    if (area.has_table() == with_table && !area.fictional && s.library.areas().parts_of(area).empty())
      areas.push_back(&area);
  }
  return areas;
}

void prefecture_page(const Screen& s, const Prefecture& prefecture) {
  if (s.ui.button(s.text("area.all_prefectures"), {.emphasis = Emphasis::Quiet, .icon = Icon::Left})) s.emit(Browse{});
  s.ui.heading(1, prefecture_name(prefecture, s.text.language()));
  const Load& load = s.need(Data::Register);

  Areas rest = areas_in(s, prefecture, true);
  if (!rest.empty()) s.ui.heading(2, s.text("area.with_tables"));
  while (!rest.empty()) {
    const Area& first = *rest.front();
    const auto in_region = [&](const Area* area) {
      return area->region == first.region && area->district == first.district;
    };
    Areas region;
    std::copy_if(rest.begin(), rest.end(), std::back_inserter(region), in_region);
    std::erase_if(rest, in_region);
    if (!first.region.empty()) {
      const bool nested = !first.district.empty() && first.district != first.region;
      s.ui.heading(3, (nested ? place_name(s.text, first.district) + " / " : "") + place_name(s.text, first.region));
    }
    town_list(s, first.code, region, false);
  }

  if (!loaded(s, load)) return;
  const Areas others = areas_in(s, prefecture, false);
  if (others.empty()) return;
  s.ui.heading(2, s.text("area.without_tables"));
  town_list(s, "others", others, true);
}

void areas_with_tables(const Screen& s) {
  const Language language = s.text.language();
  s.ui.heading(2, s.text("area.with_tables"));
  auto tiles = town_tiles(s);
  for (const Prefecture& prefecture : s.library.areas().prefectures) {
    const Areas areas = areas_in(s, prefecture, true);
    const std::string name = prefecture_name(prefecture, language);
    if (areas.size() == 1 && area_button(s, *areas.front(), name)) s.emit(ChooseArea{areas.front()->code});
    if (areas.size() <= 1) continue;
    const std::string count = s.text("area.town_count", {{"count", areas.size()}});
    if (s.ui.button(name, {.emphasis = Emphasis::Row, .detail = count})) s.emit(Browse{prefecture.code});
  }
}

// A prefecture with one table is among them, since the list above leads only to that town.
void other_prefectures(const Screen& s) {
  std::vector<const Prefecture*> others;
  for (const Prefecture& prefecture : s.library.areas().prefectures) {
    if (areas_in(s, prefecture, true).size() <= 1) others.push_back(&prefecture);
  }
  if (others.empty() || !s.unfolded("area:others", s.text("area.prefectures"))) return;
  const Language language = s.text.language();
  auto tiles = s.ui.tiles((language == Language::English ? 8.5F : 6.25F) * s.ui.em(), {.gap = 8});
  for (const Prefecture* prefecture : others) {
    if (s.ui.button(prefecture_name(*prefecture, language), {.wide = true})) s.emit(Browse{prefecture->code});
  }
}

// Most visitors come with a name that they have just heard, and most of those are about rain.
void heard_names(const Screen& s) {
  s.ui.heading(2, s.text("area.names"));
  auto tiles = s.ui.tiles(13 * s.ui.em(), {.gap = 8});
  for (const Tier tier : kTiersUpward) {
    const Product& product = *find_product(Hazard::Rain, tier);
    if (s.ui.button(product_name(s.text, product), {.emphasis = Emphasis::Row}))
      s.emit(OpenCard{std::string(product.code)});
  }
}

void welcome(const Screen& s, bool at_home) {
  const bool beside = at_home && s.ui.width() >= 40 * s.ui.em();
  const BoxStyle style{.surface = Surface::Info, .gap = beside ? 24.F : 8.F, .padding = beside ? 24.F : 12.F};
  auto both = beside ? s.ui.columns({1, 1.1F}, style) : s.ui.stack(style);
  {
    auto words = s.ui.stack({.gap = beside ? 12.F : 8.F});
    s.ui.heading(1, s.text("area.heading"), {.size = beside || s.kiosk ? Size::Title : Size::Lead});
    if (needs_town(s.state.view)) s.ui.text(s.text("area.choose_first"), {.tone = Tone::Accent, .bold = true});
    if (s.kiosk) return;
    if (beside) s.ui.text(s.text("area.lead"));
    search_field(s, s.text("area.search"));
    if (s.state.query.empty()) nearby_button(s);
  }
  // What is found comes straight under the search.
  const bool finding = !s.state.query.empty() || s.state.whereabouts.phase != Whereabouts::Phase::NotAsked;
  if (at_home && !finding) welcome_scene(s, beside ? 220 : 150);
}

void front_page(const Screen& s) {
  const bool at_home = !s.kiosk && !needs_town(s.state.view);
  // A kiosk's pad takes half the screen, so the other half goes to what it finds.
  if (!s.kiosk || s.state.query.empty()) welcome(s, at_home);
  if (const std::optional<std::string> code = search_results(s, false)) s.emit(ChooseArea{*code});
  if (!s.state.query.empty() || (!s.kiosk && nearby_towns(s))) return;
  if (at_home) heard_names(s);
  areas_with_tables(s);
  other_prefectures(s);
  if (!at_home) return;
  s.ui.heading(2, s.text("area.learn"));
  auto tiles = s.ui.tiles(17 * s.ui.em(), {.gap = 8});
  view_button(s, View::Guess);
  view_button(s, View::Lesson);
  snow_example_button(s);
}

}  // namespace

void area_screen(const Screen& s) {
  const std::vector<Prefecture>& prefectures = s.library.areas().prefectures;
  const auto browsed = std::find_if(prefectures.begin(), prefectures.end(),
                                    [&](const Prefecture& one) { return one.code == s.state.prefecture; });
  const bool with_pad = s.kiosk && browsed == prefectures.end();
  auto layout =
      with_pad && s.ui.window().x > s.ui.window().y ? s.ui.columns({1, 1}, {.gap = 0}) : s.ui.stack({.gap = 0});
  {
    auto pane = page_pane(s, "area" + s.state.prefecture, 56);
    if (browsed == prefectures.end()) {
      front_page(s);
    } else {
      prefecture_page(s, *browsed);
    }
    page_footer(s);
  }
  if (!with_pad) return;
  auto side = s.ui.stack({.surface = Surface::Bar, .padding = 0, .middle = true});
  kana_pad(s, s.text("area.search"));
}

void parts_screen(const Screen& s) {
  auto pane = page_pane(s, "parts");
  const Register& areas = s.library.areas();
  s.ui.heading(1, s.text("area.split", {{"town", town_name(s, s.state.area)}}));
  if (const Area* area = areas.find(s.state.area)) {
    s.ui.text(parent_name(areas, *area, s.text.language()), {.tone = Tone::Muted});
    town_list(s, "parts", areas.parts_of(*area), false);
  }
  if (s.ui.button(s.text("area.choose_other"), {.emphasis = Emphasis::Primary, .icon = Icon::Search})) {
    s.emit(Navigate{View::Area});
  }
  page_footer(s);
}

}  // namespace kijun::ui
