#include "ui/parts/area_search.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/report/card.h"
#include "core/report/name_search.h"
#include "ui/parts/card.h"
#include "ui/parts/page.h"

namespace kijun::ui {
namespace {

constexpr size_t kMaxPadChars = 60;
constexpr std::string_view kKanaRows[] = {"あかさたなはまやらわ", "いきしちにひみ りを", "うくすつぬふむゆるん",
                                          "えけせてねへめ れー", "おこそとのほもよろ "};
constexpr std::string_view kKanaForms =
    "あぁ いぃ うぅ えぇ おぉ かが きぎ くぐ けげ こご さざ しじ すず せぜ そぞ ただ ちぢ つっづ てで とど "
    "はばぱ ひびぴ ふぶぷ へべぺ ほぼぽ やゃ ゆゅ よょ";

size_t last_char_at(std::string_view text) {
  size_t last = 0;
  for (size_t at = 0; at < text.size(); next_char(text, at)) last = at;
  return last;
}

std::string place_of(const Screen& s, const Match& match) {
  std::string place = parent_name(s.library.areas(), *match.area, s.text.language());
  std::string within = match.ward != nullptr ? match.ward->name : "";
  if (!match.via.empty()) within += (within.empty() ? "" : " ") + match.via;
  return within.empty() ? place : s.text("app.aside", {{"text", place}, {"aside", within}});
}

// Returns false if the town that was meant is gone, so that Enter must not take another in its place.
bool keep_those_with_tables(Found& found) {
  const auto lacks_table = [](const Match& match) { return !match.area->has_table(); };
  const auto rivals = std::span(found.matches).first(found.rivals);
  const auto lost = static_cast<size_t>(std::count_if(rivals.begin(), rivals.end(), lacks_table));
  std::erase_if(found.matches, lacks_table);
  found.rivals -= lost;
  if (found.nearest != nullptr && !found.nearest->has_table()) found.nearest = nullptr;
  return lost == 0 || found.rivals > 0;
}

// Beside a warning's name, only a town that is written out counts: 太平川 is a river, and not 墨田区's 太平.
void keep_those_named(Found& found, std::string_view query) {
  std::erase_if(found.matches, [query](const Match& match) { return !contains(query, match.area->name); });
  found = {.matches = found.matches, .rivals = found.matches.size()};
}

void search_status(const Screen& s, const Found& found, const report::FoundNames& named, const Load& load,
                   bool only_with_tables) {
  auto status = s.ui.live();
  const auto names = named.names.size(), towns = found.matches.size();
  if (names > 0) s.ui.announce(s.text("card.found_count", {{"count", names}}));
  for (const char* note : named.notes) s.ui.notice(s.text(note));
  if (named.other_system) outside_link(s, s.text("card.link.jma"), report::kJmaAddress);
  if (named.spelled_out || !loaded(s, load)) return;
  if (found.hint) s.ui.text(s.text.format(*found.hint));
  if (towns > 0) {
    s.ui.text(s.text("area.found", {{"count", towns}}), {.tone = Tone::Muted});
  } else if (!found.hint && names == 0 && named.notes.empty()) {
    s.ui.text(s.text(only_with_tables ? "area.none_with_table" : "area.none"), {.tone = Tone::Muted});
  }
}

// Returns the one that was pressed.
const report::WarningName* name_list(const Screen& s, const report::FoundNames& named) {
  const report::WarningName* pressed = nullptr;
  if (named.names.empty()) return pressed;
  const std::string& title = s.text("card.found");
  s.ui.heading(2, title);
  auto list = s.ui.list(title);
  for (const report::WarningName* name : named.names) {
    if (name_button(s, *name)) pressed = name;
  }
  return pressed;
}

const Area* match_list(const Screen& s, std::span<const Match> matches) {
  const Area* pressed = nullptr;
  if (matches.empty()) return pressed;
  {
    auto list = s.ui.list(s.text("area.results"));
    for (const Match& match : matches.first(shown_count(s, "search", matches.size()))) {
      if (area_button(s, *match.area, place_of(s, match))) pressed = match.area;
    }
  }
  more_button(s, "search", matches.size());
  return pressed;
}

void editing_keys(const Screen& s, bool small) {
  const std::string& query = s.state.query;
  const std::string voice = s.text("kiosk.pad_voice"), marks = s.text("kiosk.pad_marks"), both = marks + " " + voice;
  if (s.ui.button(small ? marks : voice, {.wide = true, .name = small ? both : voice}))
    s.emit(Search{next_kana_form(query)});
  const auto key = [&](const char* name, Icon icon) {
    return s.ui.button(s.text(name), {.icon = small ? icon : Icon::None, .icon_only = small, .wide = true});
  };
  if (key("kiosk.pad_delete", Icon::Left)) s.emit(Search{query.substr(0, last_char_at(query))});
  if (key("kiosk.pad_clear", Icon::Cross)) s.emit(Search{});
}

}  // namespace

void search_field(const Screen& s, std::string_view label) {
  auto search = s.ui.stack({.id = "search", .region = Region::Search});
  const std::string& hint = s.text(s.kiosk ? "kiosk.search_hint" : "area.search_hint");
  s.anchor("search");
  const FieldResult result = s.ui.field(
      label, s.state.query, {.placeholder = hint, .search = true, .show_label = !s.kiosk, .no_keyboard = s.kiosk});
  if (result.edited || result.submitted)
    s.emit(Search{result.edited.value_or(result.committed.value_or(s.state.query)), result.submitted});
}

bool area_button(const Screen& s, const Area& area, std::string place) {
  if (!area.has_table()) {
    const std::string mark =
        s.text(s.library.areas().parts_of(area).empty() ? "area.no_table_mark" : "area.split_mark");
    place = place.empty() ? mark : s.text("app.aside", {{"text", place}, {"aside", mark}});
  }
  return s.ui.button(town_name(s, area.code), {.emphasis = Emphasis::Row, .detail = place, .id = area.code});
}

std::optional<std::string> search_results(const Screen& s, bool only_with_tables) {
  const std::string_view query = trim(s.state.query);
  if (query.empty()) {
    auto status = s.ui.live();
    return std::nullopt;
  }
  auto [asked, found, load] = s.library.found();
  const report::FoundNames none;
  const report::FoundNames& named =
      only_with_tables ? none : s.kept(query, [query] { return report::find_names(query); });
  if (named.spelled_out || named.other_system) keep_those_named(found, query);
  const bool may_pick = (!only_with_tables || keep_those_with_tables(found)) && load.ready;
  std::vector<Match>& matches = found.matches;
  const bool one_town = found.rivals == 1 || (found.rivals == 0 && matches.size() == 1 && named.names.empty());
  const report::WarningName* name = nullptr;
  // Enter waits for the data, or it would open whatever had been found so far.
  if (s.state.query_entered && (load.ready || load.failure)) {
    if (may_pick && one_town && !named.spelled_out) return matches[0].area->code;
    s.emit(Search{s.state.query});
    if (named.names.size() == 1 && (named.spelled_out || matches.empty()) && !named.other_system) {
      name = named.names[0];
    } else if (!matches.empty() || !named.names.empty()) {
      s.emit(JumpTo{"results"});
    }
  }
  search_status(s, found, named, load, only_with_tables);
  if (matches.empty() && named.names.empty() && load.ready && found.nearest != nullptr) {
    s.ui.text(s.text("area.nearest"), {.bold = true});
    matches.push_back({found.nearest});
  }

  if (!matches.empty() || !named.names.empty()) s.anchor("results");
  const Area* area = named.spelled_out ? nullptr : match_list(s, matches);
  if (const report::WarningName* pressed = name_list(s, named)) name = pressed;
  if (named.spelled_out) area = match_list(s, matches);
  if (name != nullptr) {
    if (named.spelled_out && one_town) s.emit(ChooseArea{matches[0].area->code});  // 世田谷区 大雨警報
    s.emit(OpenCard{std::string(name->key)});
  }
  return area != nullptr ? std::optional(area->code) : std::nullopt;
}

std::string next_kana_form(std::string_view text) {
  const size_t at = last_char_at(text);
  const std::string_view last = text.substr(at);
  for (const std::string_view forms : split(kKanaForms, ' ')) {
    const size_t found = last.empty() ? std::string_view::npos : forms.find(last);
    if (found == std::string_view::npos) continue;
    return std::string(text.substr(0, at)) +
           std::string(forms.substr((found + last.size()) % forms.size(), last.size()));
  }
  return std::string(text);
}

void kana_pad(const Screen& s, std::string_view label) {
  const std::string& query = s.state.query;
  const std::string& name = s.text("kiosk.pad");
  // With large text it keeps to six lines, or it would leave no room for what it finds.
  const bool tight = s.state.preferences.text_percent > 125;
  const Size size = tight ? Size::Body : Size::Lead;
  auto pad = s.ui.stack({.id = "pad", .region = Region::Group, .name = name, .gap = 4, .padding = 8});
  {
    auto top = tight ? s.ui.columns({1, 0, 0, 0}, {.gap = 4}) : s.ui.stack();
    search_field(s, label);
    if (tight) editing_keys(s, true);
  }
  for (const std::string_view keys : kKanaRows) {
    auto row = s.ui.columns({1, 1, 1, 1, 1, 1, 1, 1, 1, 1}, {.gap = 4});
    for (size_t at = 0; at < keys.size();) {
      std::string key;
      append_char(key, next_char(keys, at));
      if (key == " ") {
        s.ui.space(0);
      } else if (s.ui.button(key, {.wide = true, .size = size, .lang = s.official_lang()}) &&
                 count_chars(query) < kMaxPadChars) {
        s.emit(Search{query + key});
      }
    }
  }
  if (tight) return;
  auto row = s.ui.columns({1.4F, 1, 1}, {.gap = 4});
  editing_keys(s, false);
}

}  // namespace kijun::ui
