// A table with headings: an ImGui table, or where its columns do not fit, a block of titled values for each line.
#include <algorithm>

#include "ui/widgets/frame.h"
#include "ui/widgets/paragraph.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

constexpr float kCellPadding = 8;

// What a cell holds may depend on its width, and so could send the columns to and fro. For one width of the table and
// one size of text, a column's needs therefore only grow.
ImGuiID needs_of(const UiFrame& frame, const Container& table) {
  return table.id + static_cast<ImGuiID>(table.rect.width) * 1000 + frame.look.text_percent;
}

// Each column gets the least that it needs, and a share of what is left. Empty if they do not fit.
std::vector<float> shares_of(UiFrame& frame, const Container& in, std::span<const Column> columns) {
  std::vector<Widths> widths;
  float spare = in.room, wanted = 0;
  for (int at = 0; at < static_cast<int>(columns.size()); ++at) {
    widths.push_back(
        {frame.recall(needs_of(frame, in), Measure::Most, at), frame.recall(needs_of(frame, in), Measure::Least, at)});
    spare -= widths.back().least;
    wanted += widths.back().natural - widths.back().least;
  }
  std::vector<float> shares;
  for (size_t i = 0; i < columns.size() && (spare >= 0 || columns.size() == 1); ++i) {
    const float wish = widths[i].natural - widths[i].least;
    const float extra =
        wanted > spare ? spare * wish / std::max(wanted, 1.F) : wish + (spare - wanted) / columns.size();
    shares.push_back(std::max(widths[i].least + extra, 1.F) / std::max(in.room, 1.F));
  }
  return shares;
}

void begin_line(UiFrame& frame, OpenTable& table) {
  close_to(frame, table.depth + 1);
  Container& in = frame.open.back();
  if (table.blocks) {
    Ui(frame).divider();
    open_container(frame, Flow::Stack, {.gap = 4, .padding = kCellPadding}, "row");
    return;
  }
  in.parent_node = in.node;
  const Rect rect{in.start.x, in.line.top, in.rect.width, frame.recall(in.id, Measure::LineHeight, in.line.index)};
  frame.record("row", rect);
  in.parent_node = frame.nodes.last();
}

size_t open_cell(UiFrame& frame, const char* role) {
  OpenTable& table = frame.tables.back();
  const size_t at = table.cells++ % table.columns.size();
  if (at == 0) begin_line(frame, table);
  const BoxStyle around{.padding = table.blocks ? 0 : kCellPadding, .align = Align::Between, .middle = true};
  const size_t depth = open_container(frame, table.blocks && at > 0 ? Flow::Row : Flow::Stack, around, role);
  if (table.blocks && at > 0) paragraph(frame, frame.set(table.columns[at].title, {.tone = Tone::Muted}), Align::Start);
  open_container(frame, Flow::Stack, {.gap = 4, .align = table.columns[at].align});
  frame.open.back().column = static_cast<int>(at);
  return depth;
}

}  // namespace

void note_cell(UiFrame& frame, int column, Widths content) {
  const OpenTable& table = frame.tables.back();
  const ImGuiID needs = needs_of(frame, frame.open[table.depth]);
  const auto grow = [&](Measure what, float width) {
    frame.note(needs, what, column, std::max(width + 2 * kCellPadding, frame.recall(needs, what, column)));
  };
  const float comfortable = frame.size_of(Size::Body) * (table.cells <= static_cast<int>(table.columns.size()) ? 3 : 5);
  grow(Measure::Most, content.natural);
  grow(Measure::Least, std::max(content.least, std::min(content.natural, comfortable)));
}

Scope Ui::table(std::string_view name, std::span<const Column> columns) {
  const size_t depth = open_container(frame_, Flow::Stack, {.name = name, .gap = 0}, "table");
  const std::vector<float> shares = shares_of(frame_, frame_.open.back(), columns);
  const bool blocks = shares.empty();
  frame_.tables.push_back({{columns.begin(), columns.end()}, depth, 0, blocks});
  if (blocks) {
    // Each block repeats the titles, so the line of titles is for screen readers alone.
    frame_.record("row", {}).hidden = true;
    const int line = frame_.nodes.last();
    for (const Column& column : columns) {
      SemanticNode& node = frame_.record("columnheader", {});
      node.parent = line;
      node.hidden = true;
      node.set_content(column.title);
      const Passage& title = frame_.set(column.title, {.bold = true});
      note_cell(frame_, frame_.tables.back().cells++, {title.widest, title.narrowest});
    }
    return {frame_, depth};
  }
  frame_.open.back().flow = Flow::Cells;
  divide(frame_, shares, ImGuiTableFlags_BordersInnerH);
  ImGui::TableSetBgColor(ImGuiTableBgTarget_RowBg0, packed(palette().sunken));
  for (const Column& column : columns) {
    const Scope cell(frame_, open_cell(frame_, "columnheader"));
    frame_.nodes[frame_.open.back().parent_node].set_content(column.title);
    paragraph(frame_, frame_.set(column.title, {.bold = true}), column.align);
  }
  return {frame_, depth};
}

Scope Ui::cell() {
  const OpenTable& table = frame_.tables.back();
  return {frame_, open_cell(frame_, table.cells % table.columns.size() == 0 ? "rowheader" : "cell")};
}

void Ui::cell(std::string_view text, const TextStyle& style) {
  const Scope scope = cell();
  this->text(text, style);
}

}  // namespace kijun::ui
