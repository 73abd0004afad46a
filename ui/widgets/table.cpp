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
  float spare = in.room, wanted = 0, weights = 0;
  for (const Column& column : columns) {
    const auto at = static_cast<int>(widths.size());
    widths.push_back(
        {frame.recall(needs_of(frame, in), Measure::Most, at), frame.recall(needs_of(frame, in), Measure::Least, at)});
    spare -= widths.back().least;
    wanted += widths.back().natural - widths.back().least;
    weights += column.weight;
  }
  std::vector<float> shares;
  for (size_t i = 0; i < columns.size() && (spare >= 0 || columns.size() == 1); ++i) {
    const float wish = widths[i].natural - widths[i].least;
    const float extra = weights > 0      ? spare * columns[i].weight / weights
                        : wanted > spare ? spare * wish / std::max(wanted, 1.F)
                                         : wish + (spare - wanted) / columns.size();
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
  in.parent_node = frame.record(frame.node_id(frame.claim("row")), "row", rect);
}

size_t open_cell(UiFrame& frame, const char* role, BoxStyle style) {
  OpenTable& table = frame.tables.back();
  const size_t at = table.cells++ % table.columns.size();
  if (at == 0) begin_line(frame, table);
  if (style.gap < 0) style.gap = 4;
  if (style.align == Align::Start) style.align = table.columns[at].align;
  const BoxStyle around{.padding = table.blocks ? 0 : kCellPadding, .align = Align::Between, .middle = true};
  const size_t depth = open_container(frame, table.blocks && at > 0 ? Flow::Row : Flow::Stack, around, role);
  if (table.blocks && at > 0) paragraph(frame, frame.set(table.columns[at].title, {.tone = Tone::Muted}), Align::Start);
  open_container(frame, Flow::Stack, style);
  frame.open.back().column = static_cast<int>(at);
  return depth;
}

}  // namespace

void note_cell(UiFrame& frame, int column, Widths content) {
  OpenTable& table = frame.tables.back();
  const float comfortable = frame.size_of(Size::Body) * (table.cells <= static_cast<int>(table.columns.size()) ? 3 : 5);
  Widths& widths = table.widths[column];
  widths.natural = std::max(widths.natural, content.natural + 2 * kCellPadding);
  widths.least =
      std::max(widths.least, std::max(content.least, std::min(content.natural, comfortable)) + 2 * kCellPadding);
}

void end_table(UiFrame& frame) {
  const std::vector<Widths>& widths = frame.tables.back().widths;
  const ImGuiID needs = needs_of(frame, frame.open.back());
  for (int i = 0; i < static_cast<int>(widths.size()); ++i) {
    frame.note(needs, Measure::Most, i, std::max(widths[i].natural, frame.recall(needs, Measure::Most, i)));
    frame.note(needs, Measure::Least, i, std::max(widths[i].least, frame.recall(needs, Measure::Least, i)));
  }
  frame.tables.pop_back();
}

Scope Ui::table(std::string_view name, std::span<const Column> columns) {
  const size_t depth = open_container(frame_, Flow::Stack, {.name = name, .gap = 0}, "table");
  const std::vector<float> shares = shares_of(frame_, frame_.open.back(), columns);
  const bool blocks = shares.empty();
  frame_.tables.push_back({{columns.begin(), columns.end()}, std::vector<Widths>(columns.size()), depth, 0, blocks});
  int titles = -1;
  if (blocks) {
    titles = frame_.record(frame_.node_id(frame_.claim("row")), "row", {});
    frame_.nodes[titles].hidden = true;
  } else {
    frame_.open.back().flow = Flow::Cells;
    divide(frame_, shares, ImGuiTableFlags_BordersInnerH);
    ImGui::TableSetBgColor(ImGuiTableBgTarget_RowBg0, packed(palette().sunken));
  }
  for (const Column& column : columns) {
    const Passage& title = frame_.set(column.title, {.bold = true});
    int node = -1;
    if (blocks) {
      node = frame_.nodes.add(frame_.node_id(frame_.claim("columnheader")), "columnheader", titles, {});
      frame_.nodes[node].hidden = true;
      note_cell(frame_, frame_.tables.back().cells++, {title.widest, title.narrowest});
    } else {
      const Scope cell(frame_, open_cell(frame_, "columnheader", {}));
      node = frame_.open.back().parent_node;
      paragraph(frame_, title, column.align);
    }
    frame_.nodes[node].set_content(column.title);
  }
  return {frame_, depth};
}

Scope Ui::cell(const BoxStyle& style) {
  if (frame_.tables.empty()) return stack(style);
  const OpenTable& table = frame_.tables.back();
  return {frame_, open_cell(frame_, table.cells % table.columns.size() == 0 ? "rowheader" : "cell", style)};
}

void Ui::cell(std::string_view text, const TextStyle& style) {
  const Scope scope = cell();
  this->text(text, style);
}

}  // namespace kijun::ui
