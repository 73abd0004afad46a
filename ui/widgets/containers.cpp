// The widgets that hold others.
#include <algorithm>
#include <cmath>
#include <utility>

#include "ui/widgets/parts.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

const char* role_of(Region region) {
  constexpr const char* kRoles[] = {nullptr,       "group",  "region", "banner", "navigation", "main",
                                    "contentinfo", "search", "list",   nullptr,  "status",     "alert"};
  return kRoles[static_cast<size_t>(region)];  // a list makes its own items
}

void dress(Tree& tree, int index, const BoxStyle& style) {
  Box& box = tree[index];
  const Palette& palette = *tree.palette;
  const Surface surface = style.tier && style.surface == Surface::None ? Surface::Card : style.surface;
  if (surface == Surface::None) return;
  const Swatch swatches[] = {{},
                             {palette.surface, palette.rule},
                             {palette.sunken, palette.rule},
                             {palette.surface, palette.rule},
                             {palette.accent_soft, mix(palette.accent_soft, palette.accent, 0.35F)},
                             palette.unknown,
                             palette.error};
  box.fill = swatches[static_cast<size_t>(surface)].fill;
  box.edge = swatches[static_cast<size_t>(surface)].text;
  box.dashed = surface == Surface::Unknown;
  box.ruled = surface == Surface::Bar;
  box.radius = box.ruled ? 0 : surface == Surface::Card ? 12 : kRadius;
  box.ink = 0;
  box.on_tier = false;
  if (!style.tier) return;
  if (style.filled) {
    fill_with(tree, index, *style.tier);
  } else {
    box.stripe = swatch_of(*style.tier).fill;
    box.radius = box.ruled ? 0 : kRadius;
    if (!box.dashed) box.edge = palette.outline;
  }
}

int add_container(Tree& tree, int parent, Flow flow, const BoxStyle& style, bool pane = false) {
  const int index = tree.add(parent, flow);
  dress(tree, index, style);
  Box& box = tree[index];
  const float roomy = box.room < 340 ? 12 : 16;
  const float padding = style.padding >= 0                       ? style.padding
                        : pane || style.surface == Surface::Card ? roomy
                        : box.fill                               ? 12
                                                                 : 0;
  tree.pad(index, padding, box.ruled && style.padding < 0 && !pane ? 8 : padding);
  if (box.stripe) {
    box.pad_left += kStripe;
    box.room -= kStripe;
  }
  if (style.max_width > 0) box.room = std::min(box.room, style.max_width);
  box.gap = style.gap >= 0 ? style.gap : flow == Flow::Row ? 8 : flow == Flow::Columns ? 16 : 12;
  box.align = style.align;
  box.max_width = style.max_width;
  box.min_height = style.min_height;
  box.middle = style.middle;
  box.list = style.region == Region::List;
  const char* role = role_of(style.region);
  if (role || pane) {
    tree.identify(index, role ? role : "pane", style.id.empty() ? style.name : style.id);
    if (role) tree.set(index, "aria-label", style.name);
    if (style.region == Region::Live) tree[index].scope = tree[index].id;
  } else if (!style.id.empty()) {
    box.scope = static_cast<NodeId>(hash_of(box.scope, style.id));
  }
  if (style.tier && tree[index].role) tree.set(index, "data-tier", key_of(*style.tier));
  return index;
}

Scope enter(Tree& tree, int box) { return {tree, std::exchange(tree.open, box)}; }

void set_shares(Tree& tree, int box, std::initializer_list<float> shares) {
  tree[box].first_share = static_cast<uint32_t>(tree.shares.size());
  tree[box].shares = static_cast<uint32_t>(shares.size());
  for (const float share : shares) tree.shares.push_back(share);
}

int add_line(Tree& tree, int table) {
  const int line = tree.add(table, Flow::Columns);
  tree.identify(line, "row", {});
  tree[line].edge = tree.palette->rule;
  tree[line].ruled = true;
  return line;
}

int add_cell(Tree& tree, int line, const char* role) {
  const int cell = tree.add(line);
  tree.identify(cell, role, {});
  tree.pad(cell, 8, 8);
  tree[cell].gap = 8;
  tree[cell].middle = true;
  return cell;
}

}  // namespace

Scope::~Scope() { tree_.open = parent_; }

void Ui::set_look(const Look& look) {
  tree_.look = look;
  tree_.palette = &palette_of(look.theme.value_or(tree_.browser_theme));
  tree_[Tree::kWindow].room = tree_[Tree::kPage].room = window().x;
}

const Palette& Ui::palette() const { return *tree_.palette; }
Point Ui::window() const {
  return {std::floor(tree_.window_pixels.x / tree_.look.zoom), std::floor(tree_.window_pixels.y / tree_.look.zoom)};
}
float Ui::width() const { return tree_.room_in(tree_.open); }
float Ui::em() const { return tree_.size_of(Size::Body); }

Scope Ui::pane(const BoxStyle& style) {
  const int pane = add_container(tree_, tree_.open, Flow::Stack, style, true);
  tree_[pane].scrolls = true;
  tree_[pane].fixed_height = style.height;
  for (int box = pane; style.height == 0 && tree_[box].parent != Tree::kWindow; box = tree_[box].parent) {
    tree_[box].grows = true;
  }
  return enter(tree_, pane);
}

Scope Ui::stack(const BoxStyle& style) { return enter(tree_, add_container(tree_, tree_.open, Flow::Stack, style)); }
Scope Ui::row(const BoxStyle& style) { return enter(tree_, add_container(tree_, tree_.open, Flow::Row, style)); }
Scope Ui::card(std::optional<Tier> tier) { return stack({.surface = Surface::Card, .tier = tier}); }
Scope Ui::list(std::string_view name, float gap) { return stack({.region = Region::List, .name = name, .gap = gap}); }
Scope Ui::live() { return stack({.region = Region::Live, .gap = 8}); }

void Ui::part(std::string_view id, const std::function<void()>& build) {
  const Id key = hash_of(1, id);
  const uint32_t height = tree_.heights_below.get(key);
  auto part = stack({.min_height = static_cast<float>(height)});
  tree_.parts.push_back({key, tree_.open, height == 0});
  if (height == 0) build();
}

Scope Ui::columns(std::initializer_list<float> widths, const BoxStyle& style) {
  const int box = add_container(tree_, tree_.open, Flow::Columns, style);
  set_shares(tree_, box, widths);
  return enter(tree_, box);
}

Scope Ui::tiles(float min_width, const BoxStyle& style) {
  const int box = add_container(tree_, tree_.open, Flow::Tiles, style);
  set_shares(tree_, box, {std::max(min_width, 1.F)});
  return enter(tree_, box);
}

Scope Ui::dialog(std::string_view title, bool& dismissed, bool alert) {
  const int scrim = tree_.add(Tree::kWindow);
  tree_[scrim].fill = 0xA0000000;
  const float width = tree_[scrim].room = std::min(window().x - 24, em() * 34);
  const int box = add_container(tree_, scrim, Flow::Stack, {.surface = Surface::Card, .gap = 16, .padding = 20});
  tree_.identify(box, alert ? "alertdialog" : "dialog", title);
  tree_.set(box, "aria-label", title);
  tree_.set(box, "aria-modal", "true");
  tree_[box].scrolls = true;
  tree_[box].min_width = width;
  tree_[box].edge = tree_.palette->outline;
  if (tree_.event_for(box) && tree_.event.kind == Event::Kind::Dismiss) dismissed = true;
  const int outer = std::exchange(tree_.open, box);
  heading(2, title);
  return {tree_, outer};
}

Scope Ui::table(std::string_view name, std::span<const Column> columns) {
  const int table = tree_.add(tree_.open, Flow::Table);
  tree_.identify(table, "table", name);
  tree_.set(table, "aria-label", name);
  set_shares(tree_, table, {});
  tree_[table].shares = static_cast<uint32_t>(columns.size());
  for (const Column& column : columns) tree_.shares.push_back(column.weight);
  const int line = add_line(tree_, table);
  tree_[line].fill = tree_.palette->sunken;
  for (const Column& column : columns) {
    const int cell = add_cell(tree_, line, "columnheader");
    tree_.set_content(cell, column.title);
    tree_[cell].silent = true;
    tree_.add_text(cell, column.title, {.bold = true, .align = column.align});
  }
  return enter(tree_, table);
}

Scope Ui::cell(const BoxStyle& style) {
  const int table = tree_.open;
  if (tree_[table].flow != Flow::Table) return stack(style);
  int line = tree_[table].last;
  if (static_cast<uint32_t>(tree_[line].children) >= tree_[table].shares) line = add_line(tree_, table);
  int header = tree_[tree_[table].first].first;
  for (int column = 0; column < tree_[line].children; ++column) header = tree_[header].next;
  const bool first = tree_[line].children == 0;
  const int cell = add_cell(tree_, line, first ? "rowheader" : "cell");
  if (!first) {
    const int title = tree_.add(cell, Flow::Text);
    tree_[title].text = tree_[tree_[header].first].text;
    tree_[title].ink = tree_.palette->muted;
  }
  BoxStyle inner = style;
  if (inner.gap < 0) inner.gap = 4;
  if (inner.align == Align::Start) inner.align = tree_[tree_[header].first].align;
  return enter(tree_, add_container(tree_, cell, Flow::Stack, inner));
}

void Ui::cell(std::string_view text, const TextStyle& style) {
  const Scope scope = cell();
  this->text(text, style);
}

void Ui::focus_next(std::string_view token) {
  tree_.wishes.push_back({hash_of(1, token), static_cast<int>(tree_.boxes.size()), true});
}

void Ui::reveal_next(std::string_view token) {
  tree_.wishes.push_back({hash_of(2, token), static_cast<int>(tree_.boxes.size()), false});
}

}  // namespace kijun::ui
