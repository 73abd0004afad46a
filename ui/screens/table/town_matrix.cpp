#include "ui/screens/table/town_matrix.h"

#include "ui/widgets/matrix.h"

namespace kijun::ui {

void town_matrix(const Screen& s) {
  const report::Matrix& matrix = s.kept("", [&] { return report::matrix_of(s.text, *s.town); });
  const std::string token = std::to_string(s.state.focus_moves);
  MatrixStyle style{.token = token};
  for (const report::MatrixCell* cell : cells_of(matrix)) {
    // A link names no zone, and so means the product's first cell.
    if (cell->key == s.state.card && (style.chosen == nullptr || cell->zone == s.state.card_zone)) style.chosen = cell;
    if (!s.state.focus.starts_with(opener_anchor(cell->key))) continue;
    if (style.focused == nullptr || s.state.focus == opener_anchor(cell->key, cell->zone)) style.focused = cell;
  }
  if (const report::MatrixCell* cell = s.ui.matrix(matrix, style)) s.emit(OpenCard{cell->key, cell->zone});

  auto notes = s.ui.stack({.gap = 4, .padding = 4});
  for (const report::MatrixNote& note : matrix.notes) {
    const Span spans[] = {{.text = note.label.empty() ? "" : note.label + " ", .tone = Tone::Accent},
                          {.text = note.text, .tone = Tone::Muted}};
    s.ui.rich(spans);
  }
}

}  // namespace kijun::ui
