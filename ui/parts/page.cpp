#include "ui/parts/page.h"

#include <algorithm>

#include "core/report/card.h"
#include "core/report/describe.h"
#include "ui/parts/choice.h"

namespace kijun::ui {
namespace {

constexpr size_t kPageLength = 30;

std::string page_id(const std::string& id, size_t shown) { return "more:" + id + ":" + std::to_string(shown); }

bool has_passed(std::string_view date, const Host& host) { return !date.empty() && host.today() > date; }

}  // namespace

std::string view_name(const Strings& text, View view) { return text("app.view." + std::string(key_of(view))); }

std::string town_name(const Screen& s, std::string_view code) {
  const Area* area = s.library.areas().find(code);
  if (area == nullptr) return std::string(code);
  std::string name = area_name(*area, s.text.language());
  if (!area->fictional) return name;
  return s.text("app.aside", {{"text", name}, {"aside", s.text("app.mark.fictional")}});
}

std::string edition_line(const Screen& s) {
  const Town* town = s.town;
  if (town == nullptr && s.kiosk && !s.library.has_table(s.state.area)) town = s.library.town().get();
  if (town == nullptr) return {};
  if (town->table->held) return s.text("app.edition", {{"date", format_date(s.text, town->table->edition)}});
  if (s.state.view == View::Compare) return {};  // it shows only other towns' tables, with their dates
  return s.text(s.state.own.empty() ? "area.not_held" : "app.mark.users_own");
}

Scope page_pane(const Screen& s, std::string_view id, float ems) {
  return s.ui.pane({.id = id, .gap = 16, .padding = s.wide() ? 24.F : 12.F, .max_width = ems * s.ui.em()});
}

bool is_cramped(const Screen& s) { return s.ui.window().x < 18 * s.ui.em(); }

bool has_two_sides(const Screen& s) {
  const Point window = s.ui.window();
  return s.wide() || (window.x >= 38 * s.ui.em() && window.y < 30 * s.ui.em());
}

Scope line_with_end(const Screen& s, const BoxStyle& style) {
  return s.ui.width() >= 15 * s.ui.em() ? s.ui.columns({1, 0}, style) : s.ui.stack(style);
}

bool cross_button(const Screen& s, std::string_view name, bool disabled) {
  return s.ui.button(name, {.emphasis = Emphasis::Quiet, .icon = Icon::Cross, .icon_only = true, .disabled = disabled});
}

bool loaded(const Screen& s, const Load& load) {
  if (load.ready) return true;
  if (!load.failure) {
    s.ui.text(s.text("app.loading"), {.tone = Tone::Muted});
    return false;
  }
  s.ui.notice(s.text.describe(*load.failure), Surface::Error);
  if (s.ui.button(s.text("app.retry"), {.emphasis = Emphasis::Primary, .icon = Icon::Reset})) s.emit(Retry{});
  return false;
}

size_t shown_count(const Screen& s, const std::string& id, size_t count) {
  size_t shown = kPageLength;
  while (s.state.is_open(page_id(id, shown))) shown *= 2;
  return std::min(shown, count);
}

void more_button(const Screen& s, const std::string& id, size_t count) {
  const size_t shown = shown_count(s, id, count);
  if (shown == count) return;
  const std::string label = s.text("app.show_more", {{"count", count - shown}});
  if (s.ui.button(label, {.icon = Icon::Down, .id = id})) s.emit(Toggle{page_id(id, shown)});
}

void outside_link(const Screen& s, std::string_view label, std::string_view url) {
  if (!s.kiosk) s.ui.link(label, url);
}

void original_table_link(const Screen& s) { outside_link(s, s.text("app.link.original"), kJmaCriteriaAddress); }

void review_notice(const Screen& s) {
  const std::string& date = s.library.settings().review_by;
  if (!s.kiosk || !has_passed(date, s.host)) return;
  s.ui.notice(s.text("app.review_due", {{"date", format_date(s.text, date)}}), Surface::Unknown);
}

void language_choice(const Screen& s, bool show_label) {
  const std::vector<Language>& languages = s.library.settings().languages;
  if (languages.size() < 2) return;
  std::vector<Option> options;
  for (const Language language : languages) {
    options.push_back({.label = s.text("app.language." + std::string(code_of(language))),
                       .lang = language == Language::English ? "en" : "ja"});
  }
  const auto current = std::find(languages.begin(), languages.end(), s.state.language) - languages.begin();
  const auto picked =
      choice(s.ui, s.text("app.menu.language"), options, static_cast<int>(current), {.show_label = show_label});
  if (picked) s.emit(ChooseLanguage{languages[*picked]});
}

void page_footer(const Screen& s) {
  const Area* area = s.library.areas().find(s.state.area);
  const TownLinks* links = s.library.settings().links_of(s.state.area);
  auto footer = s.ui.stack({.id = "footer", .gap = 4});
  s.ui.space(8);
  s.ui.divider();
  s.ui.space(4);
  s.ui.text(s.text("app.not_real"), {.bold = true});
  if (!s.wide()) s.ui.text(edition_line(s));  // the header may have no room for it
  const std::string& review_by = s.library.settings().review_by;
  if (!s.kiosk && has_passed(review_by, s.host)) {
    s.ui.text(s.text("app.review_due", {{"date", format_date(s.text, review_by)}}), {.bold = true});
  }
  if (!s.kiosk) {
    auto row = s.ui.row({.gap = 12});
    s.ui.link(s.text("app.link.warnings"), report::warnings_address(area, s.text.language()));
    if (links != nullptr && !links->hazard_map.empty()) s.ui.link(s.text("app.link.hazard_map"), links->hazard_map);
  }
  if (links != nullptr && !links->contact.empty()) s.ui.text(s.text("app.contact", {{"contact", links->contact}}));
  s.ui.text(s.text("app.credit", {{"address", kJmaCriteriaAddress}}), {.tone = Tone::Muted});
  s.ui.text(s.text("app.processed"), {.tone = Tone::Muted});
  if (s.text.language() == Language::Easy) s.ui.text(s.text("app.easy_is_ours"), {.tone = Tone::Muted});
}

}  // namespace kijun::ui
