#include "ui/widgets/container.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "ui/widgets/frame.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

constexpr float kStripe = 8;
constexpr float kUnknownWidth = 1e6F;
constexpr float kMostShare = 10;  // see Ui::columns

const char* role_of(Region region) {
  constexpr const char* kRoles[] = {nullptr,       "group",  "region", "banner", "navigation", "main",
                                    "contentinfo", "search", "list",   "status", "alert",      "radiogroup"};
  return kRoles[static_cast<size_t>(region)];
}

Surface surface_of(const BoxStyle& style) {
  return style.tier && style.surface == Surface::None ? Surface::Card : style.surface;
}

void end_line(UiFrame& frame, Container& in) {
  const Container::Line& line = in.line;
  frame.note(in.id, Measure::LineHeight, line.index, line.height);
  if (in.flow == Flow::Row) {
    frame.note(in.id, Measure::LineWidth, line.index, line.widths.natural);
    frame.note(in.id, Measure::LineCount, line.index, line.count * kTarget);
  } else if (in.flow == Flow::Cells) {
    in.widths = {std::max(in.widths.natural, line.widths.natural), std::max(in.widths.least, line.widths.least)};
  }
  in.line = {.index = line.index + 1, .top = line.top + line.height + std::min(in.gap, 8.F)};
}

void next_cell(UiFrame& frame, Container& in) {
  if (in.line.count == in.columns) end_line(frame, in);
  ImGui::TableNextColumn();
  in.room = ImGui::GetContentRegionAvail().x / frame.scale;
  if (in.line.count == 0) in.line.top = frame.cursor().y + (in.line.index > 0 ? in.gap : 0);
}

// Returns the height of what it holds.
float end_flow(UiFrame& frame, Container& in) {
  const float bottom = in.line.top + in.line.height;
  if (in.flow != Flow::Stack && in.line.count > 0) end_line(frame, in);
  if (in.columns > 0) {
    ImGui::PushID(std::to_string(in.table).c_str());
    ImGui::EndTable();
  }
  return (in.flow == Flow::Row ? bottom : frame.cursor().y) - in.start.y;
}

void close_one(UiFrame& frame) {
  if (!frame.tables.empty() && frame.tables.back().depth + 1 == frame.open.size()) frame.tables.pop_back();
  const float content = end_flow(frame, frame.open.back());
  const Container in = frame.open.back();
  const float height = content + 2 * in.pad_y, needed = std::max(height, in.min_height);
  const Widths widths{in.widths.natural + in.pad_x, in.widths.least + in.pad_x};
  frame.note(in.id, Measure::Height, 0, height);
  frame.note(in.id, Measure::Filled, 0, needed > 0 ? kTarget : 0);
  frame.note(in.id, Measure::Width, 0, widths.natural);
  if (in.column >= 0) note_cell(frame, in.column, widths);
  if (in.grows)
    frame.note(in.id, Measure::Tail, 0, in.pad_y + (in.flow == Flow::Stack ? in.start.y + content - in.grown_to : 0));

  Rect rect = in.rect;
  rect.height = std::max(needed, in.rect.height);
  frame.reserve(rect);
  ImGui::EndGroup();
  if (in.scoped) ImGui::PopID();
  frame.open.pop_back();
  if (in.kind != Container::Kind::Plain) return close_window(frame, in, height);
  if (in.node >= 0) frame.nodes[in.node].rect = rect;
  placed(frame, {rect.x, rect.y, rect.width, needed}, widths);
  if (in.grows) frame.open.back().grown_to = rect.bottom();
}

float room_at_most(const Container& in) {
  return in.room + in.slack + (in.line.count < 64 && (in.fitted >> in.line.count & 1) != 0 ? in.spare : 0);
}

}  // namespace

float offer(UiFrame& frame, float natural, bool hugs) {
  frame.unclip();
  Container& in = frame.open.back();
  const bool fits = in.flow == Flow::Row || (in.flow == Flow::Stack && hugs);
  const float width = fits ? std::min(natural, in.room) : in.room;
  if (in.flow == Flow::Row && in.line.count > 0 && in.line.widths.natural + in.gap + width > in.room + 0.5F) {
    end_line(frame, in);
  }
  if (in.list) {
    frame.record("listitem", {});
    in.parent_node = in.item = frame.nodes.last();
  }
  return width;
}

Rect place(UiFrame& frame, float width, float height, bool stretches) {
  const Container& in = frame.open.back();
  const Container::Line& line = in.line;
  const auto recall = [&](Measure what) { return frame.recall(in.id, what, line.index); };
  Point at = frame.cursor();
  if (in.flow == Flow::Stack) {
    at = {at.x + offset_for(in.align, in.room - width), at.y + (line.height > 0 && height > 0 ? in.gap : 0)};
  } else if (in.flow == Flow::Row) {
    const float spare = in.align == Align::Start ? 0 : std::max(in.room - recall(Measure::LineWidth), 0.F);
    const float gaps = in.align == Align::Between ? std::round(recall(Measure::LineCount) / kTarget) - 1 : 0;
    if (line.count > 0) ImGui::SameLine(0, std::floor((in.gap + (gaps > 0 ? spare / gaps : 0)) * frame.scale));
    at.x = line.count > 0 ? frame.cursor().x : in.start.x + offset_for(in.align, spare);
  }
  if (in.flow != Flow::Stack) {
    const bool centred = in.flow == Flow::Row || in.middle;
    const float extra = centred || stretches ? std::max(recall(Measure::LineHeight) - height, 0.F) : 0;
    at.y = line.top + (centred ? std::floor(extra / 2 + 0.25F) : 0);
    if (!centred) height += extra;
  }
  frame.move_to(at);
  at = frame.cursor();
  return {at.x, at.y, width, height};
}

void placed(UiFrame& frame, Rect rect, Widths widths) {
  Container& in = frame.open.back();
  Container::Line& line = in.line;
  if (in.item >= 0) {
    frame.nodes[in.item].rect = rect;
    in.parent_node = frame.nodes[std::exchange(in.item, -1)].parent;
  }
  const float gap = line.count > 0 ? in.gap : 0;
  line.height = std::max(line.height, rect.height);
  if (in.flow == Flow::Cells) {
    frame.note(in.id, Measure::Column, line.count, widths.natural);
    line.widths = {line.widths.natural + gap + widths.natural, line.widths.least + gap + widths.least};
    ++line.count;
    return next_cell(frame, in);
  }
  if (in.flow == Flow::Row) {
    line.widths.natural += gap + rect.width;
    widths.natural += in.widths.natural + (line.index + line.count > 0 ? in.gap : 0);
  }
  ++line.count;
  in.widths = {std::max(in.widths.natural, widths.natural), std::max(in.widths.least, widths.least)};
}

void paint_surface(UiFrame& frame, Rect rect, const BoxStyle& style) {
  const Surface surface = surface_of(style);
  if (surface == Surface::None || !frame.is_visible(rect)) return;
  const Palette& palette = *frame.palette;
  const Swatch swatches[] = {{},
                             {palette.surface, palette.rule},
                             {palette.sunken, palette.rule},
                             {palette.surface, palette.rule},
                             {palette.accent_soft, mix(palette.accent_soft, palette.accent, 0.35F)},
                             palette.unknown,
                             palette.error};
  auto [fill, edge] = swatches[static_cast<size_t>(surface)];
  const bool bar = surface == Surface::Bar, dashed = surface == Surface::Unknown, striped = style.tier && !style.filled;
  if (style.tier && style.filled) fill = swatch_of(*style.tier).fill, edge = palette.text;
  if (striped && !dashed) edge = palette.outline;
  const float radius = bar ? 0 : surface == Surface::Card && !striped ? 12 : kRadius;
  Pen pen = frame.pen();
  pen.fill(rect, fill, radius);
  if (striped) {
    frame.clip({rect.x, rect.y, kStripe, rect.height});
    pen.fill(rect, swatch_of(*style.tier).fill, radius);
    frame.unclip();
    pen.fill({rect.x + kStripe, rect.y, 1, rect.height}, edge);
  }
  if (!bar) return pen.stroke(rect, edge, 1, radius, dashed);
  if (std::abs(rect.y - frame.last_rule) > 1) pen.fill({rect.x, rect.y, rect.width, 1}, edge);
  pen.fill({rect.x, rect.bottom() - 1, rect.width, 1}, edge);
  frame.last_rule = rect.bottom();
}

void open_in(UiFrame& frame, ImGuiID id, Rect rect, Flow flow, const BoxStyle& style, const char* role, bool pane) {
  const Container outer = frame.open.empty() ? Container{} : frame.open.back();
  const Surface surface = surface_of(style);
  const float roomy = rect.width < 340 ? 12 : 16;
  const float padding = style.padding >= 0                       ? style.padding
                        : pane || style.surface == Surface::Card ? roomy
                        : surface != Surface::None               ? 12
                                                                 : 0;
  const float stripe = style.tier && !style.filled ? kStripe : 0;
  const float inner = std::max(rect.width - 2 * padding - stripe, 1.F);
  Container in{.id = id ^ outer.pane,
               .pane = pane ? id ^ outer.pane : outer.pane,
               .flow = flow,
               .parent_node = outer.parent_node,
               .rect = rect,
               .pad_x = 2 * padding + stripe,
               .pad_y = surface == Surface::Bar && style.padding < 0 && !pane ? 8 : padding,
               .min_height = style.min_height,
               .room = style.max_width > 0 ? std::min(inner, style.max_width) : inner,
               .slack = style.max_width > 0 || pane ? 0 : std::max(room_at_most(outer) - rect.width, 0.F),
               .gap = style.gap >= 0        ? style.gap
                      : flow == Flow::Row   ? 8
                      : flow == Flow::Cells ? 16
                                            : 12,
               .align = style.align,
               .middle = style.middle,
               .list = style.region == Region::List,
               .ink = style.tier && style.filled ? Ink{swatch_of(*style.tier).text, true}
                      : surface == Surface::None ? outer.ink
                                                 : Ink{}};
  if (!role) role = role_of(style.region);
  if (role) {
    SemanticNode& node = frame.nodes.add(in.id, role, outer.parent_node, rect);
    in.parent_node = in.node = frame.nodes.last();
    if (style.region != Region::None || !pane) node.set("aria-label", style.name);
    if (style.tier) node.set("data-tier", key_of(*style.tier));
  }
  // What has no key may change places with its namesakes, and must not take the ids of its items along.
  in.scoped = !pane && (!style.id.empty() || !style.name.empty() || style.region == Region::Live);
  if (in.scoped) ImGui::PushID(static_cast<int>(id));

  const bool centres = style.middle || flow == Flow::Row;
  const float spare = centres && rect.height > 0 ? rect.height - frame.recall(in.id, Measure::Height) : 0;
  ImGui::BeginGroup();
  // After SameLine, ImGui would count the first item as part of its neighbour's line, which may lie lower.
  if (outer.flow == Flow::Row) ImGui::Dummy({});
  ImGui::Indent(frame.px(padding + stripe + std::floor((inner - in.room) / 2)));
  frame.move_to({frame.cursor().x, rect.y + in.pad_y + std::floor(std::max(spare, 0.F) / 2 + 0.25F)});
  in.start = frame.cursor();
  in.line.top = in.start.y;
  frame.open.push_back(in);
}

size_t open_container(UiFrame& frame, Flow flow, const BoxStyle& style, const char* role) {
  const size_t depth = frame.open.size();
  if (!role) role = role_of(style.region);
  const ImGuiID id = frame.claim(role ? role : "box", style.id.empty() ? style.name : style.id);
  const ImGuiID own = frame.node_id(id);
  const Container& outer = frame.open.back();
  const bool in_row = outer.flow == Flow::Row, painted = surface_of(style) != Surface::None;
  const bool measured = painted || in_row || (outer.flow == Flow::Cells && (outer.middle || style.middle));
  const float width = offer(frame, in_row ? frame.recall(own, Measure::Width, 0, kUnknownWidth) : 0, false);
  const float height = measured ? frame.recall(own, Measure::Height) : frame.recall(own, Measure::Filled, 0, kTarget);
  Rect rect = place(frame, width, std::max(height, style.min_height), painted || style.middle);
  paint_surface(frame, rect, style);
  // Only a height that its neighbours or its style gave it is kept; otherwise its items decide.
  if (!measured || rect.height <= height) rect.height = style.min_height;
  open_in(frame, id, rect, flow, style, role, false);
  return depth;
}

void divide(UiFrame& frame, std::span<const float> widths, ImGuiTableFlags flags) {
  Container& in = frame.open.back();
  in.columns = static_cast<int>(widths.size());
  const auto content = [&](int column) { return frame.recall(in.id, Measure::Column, column, kTarget); };
  float left = in.room - in.gap * (in.columns - 1), fitted = 0, needed = 0;
  for (int i = 0; i < in.columns; ++i) {
    if (widths[i] > kMostShare) left -= widths[i];
    if (widths[i] == 0) fitted += content(i), in.fitted |= uint64_t{1} << i;
    if (widths[i] > 0 && widths[i] <= kMostShare) needed += frame.size_of(Size::Body) * 4;
  }
  // Columns that fit their content give way before the others vanish.
  const float squeeze = fitted > 0 ? std::clamp(std::max(left - needed, left / 2) / fitted, 0.F, 1.F) : 1;
  in.spare = std::max(left - fitted * squeeze, 0.F);

  // A table's id tells only its place among others, so it is taken off the stack until the table ends.
  in.table = frame.claim("cells");
  ImGui::PushStyleVarX(ImGuiStyleVar_CellPadding, std::floor(in.gap * frame.scale / 2));
  ImGui::BeginTable(std::to_string(in.table).c_str(), in.columns,
                    flags | ImGuiTableFlags_NoClip | ImGuiTableFlags_NoSavedSettings | ImGuiTableFlags_NoPadOuterX,
                    {std::max(frame.px(in.room), 1.F), 0});
  ImGui::PopStyleVar();
  ImGui::PopID();
  for (int i = 0; i < in.columns; ++i) {
    const bool shares = widths[i] > 0 && widths[i] <= kMostShare;
    const float pixels = std::max(std::ceil((widths[i] > 0 ? widths[i] : content(i) * squeeze) * frame.scale), 1.F);
    ImGui::TableSetupColumn(nullptr, shares ? ImGuiTableColumnFlags_WidthStretch : ImGuiTableColumnFlags_WidthFixed,
                            shares ? widths[i] : pixels);
  }
  next_cell(frame, in);
}

void close_to(UiFrame& frame, size_t depth) {
  frame.unclip();
  while (frame.open.size() > depth) close_one(frame);
}

Scope::~Scope() { close_to(frame_, depth_); }

float Ui::width() const { return room_at_most(frame_.open.back()); }

Scope Ui::stack(const BoxStyle& style) { return {frame_, open_container(frame_, Flow::Stack, style)}; }
Scope Ui::row(const BoxStyle& style) { return {frame_, open_container(frame_, Flow::Row, style)}; }
Scope Ui::card() { return stack({.surface = Surface::Card}); }
Scope Ui::list(std::string_view name, float gap) { return stack({.region = Region::List, .name = name, .gap = gap}); }
Scope Ui::live() { return stack({.region = Region::Live, .gap = 8}); }

Scope Ui::columns(std::initializer_list<float> widths, const BoxStyle& style) {
  return columns(std::span(widths.begin(), widths.size()), style);
}

Scope Ui::columns(std::span<const float> widths, const BoxStyle& style) {
  const size_t depth = open_container(frame_, Flow::Cells, style);
  divide(frame_, widths);
  return {frame_, depth};
}

Scope Ui::tiles(float min_width, const BoxStyle& style) {
  const size_t depth = open_container(frame_, Flow::Cells, style);
  const Container& in = frame_.open.back();
  const float count = std::floor((in.room + in.gap) / (std::max(min_width, 1.F) + in.gap));
  divide(frame_, std::vector<float>(static_cast<size_t>(std::clamp(count, 1.F, 64.F)), 1));
  return {frame_, depth};
}

}  // namespace kijun::ui
