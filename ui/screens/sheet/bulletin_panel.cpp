#include "ui/screens/sheet/bulletin_panel.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/report/sheet.h"
#include "ui/parts/page.h"

namespace kijun::ui {
namespace {

constexpr size_t kMostUnread = 5;

void take_rows(const Screen& s, std::vector<size_t> rows) {
  const Scenario figures = scenario_of(figures_from(*s.state.sheet.bulletin, rows, *s.town));
  s.emit(TakeRows{std::move(rows), figures});
}

// A button for each label, which stands for its rows of every quantity and period.
void row_choice(const Screen& s, const Bulletin& bulletin, const std::vector<size_t>& used) {
  const std::vector<BulletinRow>& rows = bulletin.rows;
  const auto same_place = [&](size_t a, size_t b) {
    return rows[a].label == rows[b].label && rows[a].office == rows[b].office;
  };
  std::vector<size_t> firsts;
  const size_t most = shown_count(s, "sheet:labels", rows.size());
  for (size_t row = 0; row < rows.size() && firsts.size() <= most; ++row) {
    if (std::none_of(firsts.begin(), firsts.end(), [&](size_t first) { return same_place(first, row); }))
      firsts.push_back(row);
  }
  std::vector<std::string> idle;
  {
    auto group = s.ui.row({.region = Region::Group, .name = s.text("sheet.rows_to_use"), .gap = 6});
    for (const size_t first : firsts) {
      const auto is_here = [&](size_t row) { return same_place(first, row); };
      std::vector<size_t> here = used;
      std::erase_if(here, [&](size_t row) { return !is_here(row); });
      if (!here.empty() && figures_from(bulletin, here, *s.town).empty()) idle.push_back(rows[first].label);
      const bool one_office = rows.front().office == rows.back().office;
      const std::string label = one_office ? rows[first].label : rows[first].office + " " + rows[first].label;
      if (!s.ui.button(label, {.icon = here.empty() ? Icon::None : Icon::Check,
                               .id = std::to_string(first),
                               .pressed = !here.empty(),
                               .lang = s.official_lang()})) {
        continue;
      }
      std::vector<size_t> next = used;
      std::erase_if(next, is_here);
      for (size_t row = first; row < rows.size() && here.empty(); ++row) {
        if (is_here(row)) next.push_back(row);
      }
      take_rows(s, std::move(next));
    }
  }
  if (firsts.size() > most) more_button(s, "sheet:labels", rows.size());
  if (!idle.empty()) s.ui.alert(s.text("sheet.not_for_town", {{"labels", join(idle, s.text("app.separator"))}}));
}

// As the bulletin has them: under each heading its rows, with a gust in brackets.
void rows_read(const Screen& s, const Bulletin& bulletin, const std::vector<size_t>& used) {
  const std::vector<BulletinRow>& rows = bulletin.rows;
  auto list = s.ui.stack({.id = "rows", .gap = 0});
  const size_t end = std::min(rows.size(), 4 * shown_count(s, "sheet:rows", rows.size()));
  for (size_t index = 0; index < end; ++index) {
    const BulletinRow& row = rows[index];
    const bool paired =
        index + 1 < rows.size() && rows[index + 1].heading == row.heading && rows[index + 1].label == row.label;
    const auto both = [&](const std::string& own, const std::string& other) {
      return paired ? s.text("app.aside", {{"text", own}, {"aside", other}}) : own;
    };
    const BulletinRow& second = rows[index + (paired ? 1 : 0)];
    if (index == 0 || rows[index - 1].heading != row.heading) {
      s.ui.space(8);
      const std::string quantity =
          both(report::forecast_label(s.text, row.input), report::forecast_label(s.text, second.input));
      s.ui.text(trim(row.period + " " + quantity), {.bold = true});
    }
    const bool in_use = lists(used, index);
    const std::string words =
        row.label + "　" + both(report::row_figure(s.text, row), report::row_figure(s.text, second));
    s.ui.text(in_use ? words + "　" + s.text("sheet.in_use") : words, {.tone = in_use ? Tone::Accent : Tone::Muted});
    if (paired) ++index;
  }
  if (end < rows.size()) more_button(s, "sheet:rows", rows.size());
}

}  // namespace

void paste_field(const Screen& s) {
  const SheetState& sheet = s.state.sheet;
  s.anchor("paste");
  auto box = s.ui.stack({.id = "paste", .region = Region::Group, .gap = 4});
  const FieldResult field =
      s.ui.field(s.text("sheet.paste"), sheet.pasted, {.placeholder = s.text("sheet.paste_hint"), .lines = 2});
  if (field.edited) s.emit(PasteBulletin{*field.edited, false});
  if (field.committed) s.emit(PasteBulletin{*field.committed});
  if (sheet.refusal) s.ui.notice(s.text.describe(*sheet.refusal), Surface::Error);
}

void bulletin_panel(const Screen& s) {
  const Bulletin& bulletin = *s.state.sheet.bulletin;
  const std::vector<size_t> own = own_rows(bulletin, *s.town);
  if (!s.state.sheet.rows) take_rows(s, own);
  const std::vector<size_t> used = s.state.sheet.rows.value_or(own);

  const std::string& title = bulletin.title.empty() ? s.text("sheet.untitled") : bulletin.title;
  s.anchor("bulletin");
  auto well = s.ui.stack(
      {.id = "bulletin", .region = Region::Section, .name = title, .surface = Surface::Well, .gap = 0, .padding = 8});
  const std::string count = s.text("sheet.rows_read", {{"count", bulletin.rows.size()}});
  {
    auto line = s.ui.columns({1, 0}, {.gap = 0, .middle = true});
    s.ui.text(title, {.bold = true, .lang = bulletin.title.empty() ? "" : s.official_lang()});
    auto end = s.ui.row();
    if (cross_button(s, s.text("sheet.drop"))) s.emit(DropBulletin{});
  }
  if (!bulletin.unread.empty()) {
    std::vector<std::string> lines = bulletin.unread;
    if (lines.size() > kMostUnread) lines.resize(kMostUnread + 1), lines.back() = "…";
    s.ui.notice(s.text("sheet.unread", {{"lines", join(lines, " / ")}}), Surface::Unknown);
  }
  if (own.empty()) {
    auto choice = s.ui.stack({.gap = 6});
    s.ui.text(s.text("sheet.pick"));
    row_choice(s, bulletin, used);
  }
  if (!s.unfolded("sheet:read", count)) return;
  if (!own.empty()) {
    s.ui.text(s.text("sheet.rows_to_use"), {.bold = true});
    row_choice(s, bulletin, used);
  }
  rows_read(s, bulletin, used);
}

}  // namespace kijun::ui
