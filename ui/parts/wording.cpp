#include "ui/parts/wording.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/rules/rule.h"

namespace kijun::ui {
namespace {

void reading_items(const Screen& s, const ReadingItem& item) {
  s.ui.text(item.text);
  if (item.items.empty()) return;
  auto list = s.ui.list({}, 2);
  for (const ReadingItem& part : item.items) {
    auto line = s.ui.columns({s.ui.em(), 1}, {.gap = 0});
    s.ui.text("・", {.tone = Tone::Muted});
    auto words = s.ui.stack({.gap = 2});
    reading_items(s, part);
  }
}

}  // namespace

bool reads_as_list(const Strings& text, const Criterion& criterion) {
  if (!criterion.rule || criterion.rule->root.children.empty()) return false;
  const ReadingItem reading = reading_list(text, criterion);
  const auto has_parts = [](const ReadingItem& item) { return !item.items.empty(); };
  return reading.items.size() > 2 || std::any_of(reading.items.begin(), reading.items.end(), has_parts);
}

void reading_view(const Screen& s, const Criterion& criterion) {
  if (!reads_as_list(s.text, criterion)) return s.ui.text(plain_reading(s.text, criterion));
  auto whole = s.ui.stack({.gap = 2});
  reading_items(s, reading_list(s.text, criterion));
}

void Paragraph::add_official(std::string_view wording, std::span<const Clause> clauses, Tone tone) {
  const std::vector<FootnoteMark> marks = marks_in(wording);
  auto mark = marks.begin();
  for (size_t at = 0; at < wording.size();) {
    if (mark != marks.end() && mark->span.begin <= at) {
      add({.text = "*" + mark->mark,
           .kind = Span::Kind::Note,
           .name = s_.text("table.footnote", {{"mark", mark->mark}}),
           .expanded = s_.state.is_open(note_id(mark->mark))});
      at = mark->span.end;
      ++mark;
      continue;
    }
    Span span;
    size_t end = mark != marks.end() ? mark->span.begin : wording.size();
    for (const Clause& clause : clauses) {
      if (clause.span.begin > at) {
        end = std::min<size_t>(end, clause.span.begin);
      } else if (clause.span.end > at) {
        end = std::min<size_t>(end, clause.span.end);
        span.status = clause.status;
      }
    }
    span.text = replace_all(wording.substr(at, end - at), "~", "〜");  // a font draws ~ as a raised tilde
    if (trim(span.text).empty()) span.status.reset();
    span.tone = tone;
    span.lang = s_.official_lang();
    add(std::move(span));
    at = end;
  }
}

void Paragraph::show() {
  if (spans_.empty()) return;
  const std::optional<size_t> pressed = s_.ui.rich(spans_);
  std::vector<std::string> shown;
  for (size_t index = 0; index < spans_.size(); ++index) {
    const Span& span = spans_[index];
    if (span.kind != Span::Kind::Note) continue;
    const std::string mark = span.text.substr(1);  // without its *
    if (pressed == index) s_.emit(Toggle{note_id(mark)});
    if (span.expanded != true || lists(shown, mark)) continue;
    shown.push_back(mark);
    auto well = s_.ui.stack({.region = Region::Group, .name = span.name, .surface = Surface::Well, .gap = 4});
    if (const Footnote* footnote = find_footnote(*s_.town->table, mark)) {
      footnote_text(s_, *footnote);
    } else {
      s_.ui.text(s_.text("table.footnote_missing"));
    }
  }
}

void footnote_text(const Screen& s, const Footnote& footnote) {
  const std::string lead = "*" + footnote.mark + " ";
  if (s.text.language() == Language::Japanese) return s.ui.text(lead + footnote.text);
  const std::string reading = footnote_reading(s.text, footnote);
  s.ui.text(lead + reading);
  if (!contains(reading, footnote.text)) s.ui.text(footnote.text, {.tone = Tone::Muted, .lang = s.official_lang()});
}

}  // namespace kijun::ui
