#include "ui/parts/marks.h"

namespace kijun::ui {

void mark_tags(const Screen& s, std::span<const report::Mark> marks, bool assumed) {
  for (const std::string& label : report::labels_of(s.text, marks)) s.ui.tag(label);
  if (assumed && !has(marks, report::MarkKind::Assumed)) s.ui.tag(label_of(s.text, report::MarkKind::Assumed));
}

void mark_notes(const Screen& s, std::span<const report::Mark> marks) {
  for (const report::MarkNote& note : report::notes_of(s.text, marks)) mark_note(s, note);
}

void mark_note(const Screen& s, const report::MarkNote& note) {
  s.ui.text(s.text("app.pair", {{"name", note.label}, {"value", note.why}}), {.tone = Tone::Muted});
}

}  // namespace kijun::ui
