#include "ui/parts/card.h"

#include "core/base/text.h"
#include "core/report/card.h"
#include "core/report/describe.h"
#include "core/report/entry.h"
#include "core/rules/controls.h"
#include "core/site/layout.h"
#include "ui/parts/glossary.h"
#include "ui/parts/marks.h"
#include "ui/parts/page.h"
#include "ui/parts/wording.h"

namespace kijun::ui {
namespace {

using report::WarningName;

// The colour of a tier, as a rule under a step that is not the card's own.
void tier_rule(const Screen& s, std::optional<Tier> tier) {
  auto rule = s.ui.stack({.surface = Surface::Card, .tier = tier, .filled = tier.has_value(), .gap = 0, .padding = 3});
  s.ui.space(0);
}

void card_ladder(const Screen& s, const WarningName& name, const report::Card& card) {
  if (card.ladder.empty()) return;
  constexpr float kLineWidth = 11;
  const bool levelled = name.level != 0;
  std::vector<float> widths(card.ladder.size(), 1);
  if (levelled) widths.insert(widths.end() - 1, kLineWidth);
  const std::string& title = s.text("card.ladder");
  const BoxStyle style{.id = "ladder", .region = Region::Group, .name = title, .gap = 4};
  const float room = s.ui.width() / static_cast<float>(card.ladder.size()) - 24;
  const bool spelled = s.ui.text_width(report::step_name(s.text, *card.ladder.back()), {.bold = true}) < room;
  auto steps = levelled || spelled ? s.ui.columns(widths, style) : s.ui.row(style);
  for (const WarningName* step : card.ladder) {
    if (step->level == 5) {  // people are to be out before it
      Figure line = s.ui.figure(s.text("app.out_by_four"), {.height = 54});
      line.line({line.width / 2, 0}, {line.width / 2, line.height}, s.ui.palette().text, 3, true);
    }
    auto column = s.ui.stack({.gap = 3});
    const bool own = step == &name;
    const std::string label = levelled && !spelled ? std::to_string(step->level) : report::step_name(s.text, *step);
    const std::string said = label + " " + report::full_name(s.text, *step);
    if (s.ui.button(label, {.emphasis = own && !step->tier ? Emphasis::Primary : Emphasis::Normal,
                            .wide = levelled || spelled,
                            .name = said,
                            .id = step->key,
                            .tier = own ? step->tier : std::nullopt,
                            .pressed = own})) {
      s.emit(OpenCard{std::string(step->key), s.state.card_zone});
    }
    if (levelled || spelled) tier_rule(s, step->tier);
  }
}

void card_head(const Screen& s, const WarningName& name, const CardStyle& style) {
  auto head = s.ui.stack({.gap = 0});
  {
    auto line = s.ui.columns({1, 0}, {.gap = 4, .middle = true});
    s.ui.text(s.text("card.about"), {.tone = Tone::Accent, .bold = true});
    auto corner = s.ui.row();
    if (style.closes && cross_button(s, s.text("app.dismiss"))) s.emit(OpenCard{});
  }
  const std::string title = s.text("card.title", {{"name", report::translated_name(s.text, name)}});
  const Size size =
      s.ui.text_width(title, {.size = Size::Title, .bold = true}) < s.ui.width() ? Size::Title : Size::Lead;
  s.anchor(kCardAnchor);
  s.ui.heading(style.level, title, {.size = size});
  if (s.text.language() == Language::English)
    s.ui.text(report::japanese_name(name), {.size = Size::Lead, .bold = true, .lang = "ja"});
}

// JMA's own words, their footnotes, and the terms in them.
void card_wording(const Screen& s, const report::TownCard& own, int level) {
  const std::vector<std::string>& lines = own.wording;
  if (lines.empty()) return;
  auto well = s.ui.stack({.surface = Surface::Well, .gap = 4, .padding = 10});
  s.ui.heading(level, s.text("card.wording"), {.size = Size::Body});
  for (const std::string& line : lines) s.ui.text(replace_all(line, "~", "〜"), {.lang = s.official_lang()});
  for (const Footnote* footnote : own.footnotes) footnote_text(s, *footnote);
  const std::vector<std::string> terms = terms_in(s.text, join(lines, " "));
  if (terms.empty() || !s.unfolded("card:terms", s.text("table.terms"))) return;
  for (const std::string& term : terms) {
    const Span spans[] = {{.text = phrase(s.text, term) + " ", .bold = true}, {.text = explain_term(s.text, term)}};
    s.ui.rich(spans);
  }
}

// It opens on the least weather that meets the criterion, in the zone whose figure led to the card.
void try_product(const Screen& s, const Product& product) {
  const Town& town = *s.town;
  const Criterion* tried = nullptr;
  int zone = -1;
  for (size_t i = 0; i < town.zones.size(); ++i) {
    if (town.zones[i].zone->name == s.state.card_zone) zone = static_cast<int>(i);
  }
  for (const uint16_t index : town.products[index_of(product)].criteria) {
    const Criterion& criterion = town.criteria[index];
    if (tried == nullptr && criterion.rule && (zone < 0 || applies_in(criterion, zone))) tried = &criterion;
  }
  if (tried != nullptr) {
    s.emit(
        SetWeather{report::in_zone(town, product.hazard, scenario_at(town, *tried, s.annexes), zone), product.hazard});
  } else {
    s.emit(ChooseHazard{product.hazard});
  }
  s.emit(Navigate{View::Try});
}

// The tables are downloaded only for those who ask.
void common_criterion(const Screen& s, const Product& product) {
  if (!s.unfolded("card:common", s.text("card.common")) || !loaded(s, s.need(Data::Nation))) return;
  const std::vector<std::string>& readings = s.kept(product.code, [&] {
    std::vector<const Town*> towns;
    for (const auto& town : s.library.nation()) towns.push_back(town.get());
    return report::common_readings(s.text, towns, product);
  });
  auto well = s.ui.stack({.surface = Surface::Well, .gap = 4, .padding = 10});
  s.ui.text(s.text(readings.empty() ? "card.common.differ" : "card.common.agree"), {.tone = Tone::Muted});
  for (const std::string& reading : readings) s.ui.text(reading);
}

void town_criterion(const Screen& s, const Product& product, int level) {
  const report::TownCard& own = s.kept(product.code, [&] { return report::town_card_of(s.text, *s.town, product); });
  const std::vector<uint16_t>& criteria = s.town->products[index_of(product)].criteria;
  for (size_t i = 0; i < own.readings.size(); ++i) {
    if (criteria.empty()) {
      s.ui.notice(own.readings[i], Surface::Unknown);
    } else if (const Criterion& criterion = s.town->criteria[criteria[i]];
               level_of(product) == 0 && reads_as_list(s.text, criterion)) {
      reading_view(s, criterion);
    } else {
      s.ui.text(own.readings[i], {.bold = level_of(product) == 0 && criterion.rule});
    }
  }
  if (!s.town->table->held && level_of(product) != 0) common_criterion(s, product);
  mark_notes(s, own.marks);
  card_wording(s, own, level + 1);
  if (!s.town->table->held || criteria.empty() || has(own.marks, report::MarkKind::Lost)) original_table_link(s);
  if (s.state.piece != Piece::None) return;
  const bool by_tanks = product.hazard == Hazard::Rain || product.hazard == Hazard::Landslide;
  if (s.ui.button(s.text(by_tanks ? "card.try_rain" : "card.try"),
                  {.emphasis = Emphasis::Primary, .icon = Icon::Sliders, .wide = true})) {
    try_product(s, product);
  }
}

void card_criterion(const Screen& s, const WarningName& name, const report::Card& card, int level) {
  if (name.product == nullptr && card.decided.empty()) return;
  auto part = s.ui.stack({.gap = 8});
  const bool here = s.town != nullptr && name.product != nullptr;
  s.ui.heading(level, here ? s.text("card.in_town", {{"town", town_name(s, s.state.area)}}) : s.text("card.criterion"),
               {.size = Size::Body, .tone = Tone::Muted});
  if (!card.decided.empty()) s.ui.text(card.decided);
  if (name.product == nullptr) return;
  if (here) return town_criterion(s, *name.product, level);
  s.ui.text(s.text("card.by_town"));
  if (s.state.piece != Piece::None) return;
  if (s.ui.button(s.text("card.choose"), {.emphasis = Emphasis::Primary, .icon = Icon::Search, .wide = true})) {
    s.emit(Navigate{View::Area});
    s.emit(Search{});
    s.emit(JumpTo{"search"});
  }
}

void card_links(const Screen& s, const WarningName& name) {
  if (s.kiosk) return;
  const Area* area = s.library.areas().find(s.state.area);
  auto links = s.ui.stack({.gap = 0});
  s.ui.link(s.text("card.link.now"), report::warnings_address(area, s.text.language()));
  if (report::has_risk_map(name)) risk_map_link(s, name, s.text("card.link.risk"));
  if (s.state.piece == Piece::None) s.ui.link(s.text("card.index"), name_page_path("index", s.text.language()));
}

}  // namespace

void name_card(const Screen& s, const CardStyle& style) {
  const WarningName* name = report::find_name(s.state.card);
  if (name == nullptr) return;
  const report::Card card = report::card_of(s.text, *name);
  const int level = style.level + 1;
  const auto part = [&](const char* title, const std::string& text, bool bold = false) {
    s.ui.heading(level, s.text(title), {.size = Size::Body, .tone = Tone::Muted});
    s.ui.text(text, {.size = bold ? Size::Lead : Size::Body, .bold = bold});
  };
  const std::string& about = s.text("card.name");
  auto whole = s.ui.stack(
      {.id = "card", .region = Region::Section, .name = about, .surface = Surface::Card, .gap = 12, .padding = 12});
  card_head(s, *name, style);
  {
    auto place = s.ui.stack({.gap = 6});
    card_ladder(s, *name, card);
    s.ui.text(card.place, {.tone = Tone::Muted});
  }
  {
    auto meaning = s.ui.stack({.gap = 2});
    part("card.warns_of", card.meaning);
  }
  {
    auto action = s.ui.stack({.surface = Surface::Well, .tier = name->tier, .gap = 2, .padding = 10});
    part("card.calls_for", card.action, true);
    if (!card.advice.empty()) s.ui.text(card.advice);
  }
  card_criterion(s, *name, card, level);
  {
    auto former = s.ui.stack({.gap = 2});
    part("card.before", card.former);
  }
  card_links(s, *name);
}

bool name_button(const Screen& s, const WarningName& name) {
  const std::string action = report::card_of(s.text, name).action;
  auto item = s.ui.stack();  // so that the focus goes to the button, and not to its list item
  s.anchor(opener_anchor(name.key));
  return s.ui.button(report::full_name(s.text, name), {.emphasis = Emphasis::Row, .detail = action, .id = name.key});
}

void risk_map_link(const Screen& s, const WarningName& name, std::string_view label) {
  const Area* area = s.library.areas().find(s.state.area);
  const bool placed = area != nullptr && s.need(Data::Points).ready;
  s.ui.link(label, report::risk_map_address(name, placed ? s.library.points().of(*area) : std::nullopt));
}

}  // namespace kijun::ui
