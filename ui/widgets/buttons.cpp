// The widgets that are pressed: buttons, links, check boxes, choices and navigation.
#include <algorithm>
#include <cmath>

#include "ui/widgets/parts.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

void fill_with_accent(Tree& tree, int box) {
  tree[box].fill = tree[box].edge = tree.palette->accent;
  tree[box].ink = tree.palette->on_accent;
  tree[box].on_tier = true;
}

void outline(Tree& tree, int box, Color ink) {
  tree[box].fill = tree.palette->surface;
  tree[box].edge = tree.palette->outline;
  tree[box].ink = ink;
  tree[box].on_tier = false;
}

void add_fitted_text(Tree& tree, int parent, std::string_view text, const TextStyle& style) {
  const int index = tree.add_text(parent, text, style);
  tree[index].share = 0;
}

// The square of a check box or the circle of a radio button.
void add_tick(Tree& tree, int parent, bool checked, bool round) {
  const int index = tree.add_icon(parent, checked ? Icon::Check : Icon::None);
  outline(tree, index, 0);
  if (checked) fill_with_accent(tree, index);
  tree[index].edge_width = 2;
  tree[index].radius = round ? 100 : 4;
}

void name_option(Tree& tree, int box, const Option& option) {
  tree.set(box, "aria-label", option.name.empty() ? option.label : option.name);
  tree.set(box, "lang", option.lang);
}

void add_option_face(Tree& tree, int box, const Option& option, bool bold) {
  if (option.tier) add_swatch(tree, box, *option.tier);
  if (option.icon != Icon::None) tree.add_icon(box, option.icon);
  add_fitted_text(tree, box, option.label, {.bold = bold});
}

bool fit_side_by_side(const Ui& ui, std::span<const Option> options) {
  const float each = (ui.width() + 4) / std::max<size_t>(options.size(), 1) - 4;
  return std::all_of(options.begin(), options.end(), [&](const Option& option) {
    const int pictures = (option.tier ? 1 : 0) + (option.icon != Icon::None ? 1 : 0);
    return ui.text_width(option.label) + pictures * ui.em() * 1.75F + 16 <= each;
  });
}

// The widths of labels side by side, at the largest size at which none is broken.
struct Tabs {
  float size = 0;  // 0: they do not fit even at the usual size
  std::vector<float> widths;
};

Tabs fit_tabs(Tree& tree, std::span<const Option> options, float room) {
  for (int size = static_cast<int>(tree.size_of(Size::Body)); size >= 16 && !options.empty(); --size) {
    Tabs tabs{static_cast<float>(size), {}};
    float spare = room;
    for (const Option& option : options) {
      const Run run{.text = option.label};
      tabs.widths.push_back(std::max(tree.typesetter.set({&run, 1}, tabs.size).widest + (size > 16 ? 10 : 1), kTarget));
      spare -= tabs.widths.back();
    }
    if (spare < 0) continue;
    const float equal = room / options.size();
    const bool roomy = *std::max_element(tabs.widths.begin(), tabs.widths.end()) + 8 <= equal;
    for (float& width : tabs.widths) width = roomy ? equal : width + spare / options.size();
    return tabs;
  }
  return {};
}

void add_tab_face(Tree& tree, int tab, const Option& option, float size) {
  tree[tab].flow = Flow::Stack;
  tree[tab].gap = 0;
  tree[tab].middle = false;
  const int icon = tree.add_icon(tab, option.icon);
  tree[icon].min_width = tree[icon].min_height = std::round(size * 1.375F);
  const int words = tree.add(tab, Flow::Text);
  const Run run{.text = option.label};
  tree[words].text = &tree.typesetter.set({&run, 1}, size);
  tree[words].align = Align::Center;
  tree[words].unbroken = true;
}

}  // namespace

int add_control(Tree& tree, int parent, const char* role, std::string_view key) {
  const int index = tree.add(parent, Flow::Columns);
  tree.identify(index, role, key);
  Box& box = tree[index];
  box.silent = box.focusable = box.lights = box.middle = true;
  box.min_width = box.min_height = kTarget;
  box.radius = kRadius;
  box.gap = 6;
  return index;
}

int add_button(Tree& tree, int parent, std::string_view label, const ButtonStyle& style) {
  const Palette& palette = *tree.palette;
  const bool row = style.emphasis == Emphasis::Row, quiet = style.emphasis == Emphasis::Quiet;
  const int index = add_control(tree, parent, "button",
                                !style.id.empty()     ? style.id
                                : !style.name.empty() ? style.name
                                                      : label);
  std::string content(label);
  if (!style.detail.empty()) content.append(" ").append(style.detail);
  tree.set_content(index, content);
  tree.set(index, "aria-label", style.name);
  tree.set(index, "lang", style.lang);
  tree.set_flag(index, "aria-pressed", style.pressed);
  tree.set_flag(index, "aria-expanded", style.expanded);
  // Not `disabled`, which would drop the focus of whoever has just pressed it for the last time.
  if (style.disabled) tree.set(index, "aria-disabled", "true");

  tree.pad(index,
           style.icon_only                       ? 4
           : quiet                               ? 8
           : style.wide && tree[index].room < 96 ? 4
                                                 : 14,
           style.size == Size::Body ? 6 : 10);
  tree[index].hugs = !style.wide && !row;
  const bool listed = row || (quiet && style.wide);
  tree[index].align = listed ? Align::Start : Align::Center;
  if (!quiet) outline(tree, index, row ? palette.text : palette.accent);
  if (quiet) tree[index].ink = tree.color_of(Tone::Accent, tree[index]);
  if (row) tree[index].edge = palette.rule;
  const bool strong = style.emphasis == Emphasis::Primary || style.pressed == true;
  if (strong) fill_with_accent(tree, index);
  if (style.tier) fill_with(tree, index, *style.tier);
  if (style.tier && style.pressed == true) tree[index].edge_width = 3;
  if (style.disabled) {
    outline(tree, index, palette.outline);
    tree[index].fill = quiet ? 0 : palette.sunken;
    tree[index].edge = quiet ? 0 : palette.rule;
    tree[index].lights = false;
  }

  if (style.icon != Icon::None) tree.add_icon(index, style.icon);
  if (style.icon_only) return index;
  const int words = tree.add(index);
  tree[words].share = row ? 1 : 0;
  tree[words].align = listed || style.icon != Icon::None ? Align::Start : Align::Center;
  tree.add_text(words, label, {.size = style.size, .bold = strong || style.tier});
  if (!style.detail.empty()) tree.add_text(words, style.detail, {.tone = Tone::Muted});
  if (row)
    tree.add_icon(index,
                  !style.expanded   ? Icon::Right
                  : *style.expanded ? Icon::Up
                                    : Icon::Down,
                  tree.color_of(Tone::Accent, tree[index]));
  return index;
}

bool Ui::button(std::string_view label, const ButtonStyle& style) {
  return tree_.pressed(add_button(tree_, tree_.open, label, style)) && !style.disabled;
}

void Ui::link(std::string_view label, std::string_view url) {
  const int index = add_control(tree_, tree_.open, "link", label);
  tree_.set_content(index, label);
  tree_.set(index, "href", url);
  tree_[index].hugs = true;
  tree_[index].ink = tree_.color_of(Tone::Accent, tree_[index]);
  const int words = tree_.add(index, Flow::Text);
  const Run run{.text = label, .kind = Span::Kind::Link};
  tree_[words].text = &tree_.typesetter.set({&run, 1}, em());
  tree_[words].share = 0;
  if (url.starts_with("http")) tree_.add_icon(index, Icon::External);
}

bool Ui::checkbox(std::string_view label, bool checked) {
  const int index = add_control(tree_, tree_.open, "checkbox", label);
  tree_.set(index, "aria-label", label);
  tree_.set_flag(index, "checked", checked);
  tree_.pad(index, 4, 6);
  tree_[index].hugs = true;
  tree_[index].gap = 10;
  add_tick(tree_, index, checked, false);
  add_fitted_text(tree_, index, label, {});
  return tree_.pressed(index);
}

bool Ui::disclosure(std::string_view label, bool open, std::string_view name) {
  const int index = add_button(
      tree_, tree_.open, label,
      {.emphasis = Emphasis::Quiet, .icon = open ? Icon::Down : Icon::Right, .name = name, .expanded = open});
  tree_[index].pad_left = 0;
  tree_[index].align = Align::Start;
  return tree_.pressed(index);
}

std::optional<size_t> Ui::choice(std::string_view label, std::span<const Option> options, int selected,
                                 const ChoiceStyle& style) {
  const bool radios = style.kind == ChoiceKind::Radios;
  const bool segments = style.kind == ChoiceKind::Segments && fit_side_by_side(*this, options);
  const Scope whole = stack({.gap = 6});
  const int group = tree_.open;
  tree_.identify(group, "radiogroup", label);
  tree_.set(group, "aria-label", label);
  tree_.set(group, "lang", style.lang);
  if (style.show_label) add_paragraph(tree_, group, label, {.bold = true});
  const int holder = tree_.add(group, radios ? Flow::Stack : segments ? Flow::Columns : Flow::Row);
  tree_[holder].gap = radios ? 0 : segments ? 4 : 8;

  std::optional<size_t> picked;
  for (size_t i = 0; i < options.size(); ++i) {
    const bool chosen = static_cast<int>(i) == selected;
    const int index = add_control(tree_, holder, "radio", std::to_string(i));
    name_option(tree_, index, options[i]);
    tree_.set(index, "name", std::to_string(tree_[group].id));
    tree_.set_flag(index, "checked", chosen);
    tree_.pad(index, radios ? 4 : segments ? 6 : 14, 6);
    if (radios) {
      tree_[index].gap = 10;
      add_tick(tree_, index, chosen, true);
    } else {
      outline(tree_, index, palette().text);
      if (chosen) fill_with_accent(tree_, index);
      tree_[index].align = Align::Center;
      if (!segments) tree_[index].radius = kTarget / 2;
    }
    add_option_face(tree_, index, options[i], false);
    if (tree_.pressed(index)) picked = i;
  }
  return picked;
}

std::optional<size_t> Ui::navigation(std::string_view name, std::span<const Option> options, int current, bool spread) {
  const Tabs tabs = spread ? fit_tabs(tree_, options, width()) : Tabs{};
  spread = tabs.size > 0;
  const BoxStyle style{.region = Region::Navigation, .name = name, .gap = spread ? 0.F : 4.F};
  const Scope bar = spread ? columns({}, style) : row(style);
  std::optional<size_t> picked;
  for (size_t i = 0; i < options.size(); ++i) {
    const bool here = static_cast<int>(i) == current;
    const int index = add_control(tree_, tree_.open, "button", options[i].label);
    tree_.set_content(index, options[i].label);
    tree_.set(index, "aria-label", options[i].name);
    if (here) tree_.set(index, "aria-current", "page");
    tree_.pad(index, spread ? 0 : 12, 4);
    Box& box = tree_[index];
    box.align = Align::Center;
    box.ink = here ? palette().accent : palette().muted;
    box.fill = here ? palette().accent_soft : 0;
    box.edge = here ? palette().accent : 0;
    if (spread) {
      box.share = tabs.widths[i] / tree_[box.parent].room;
      add_tab_face(tree_, index, options[i], tabs.size);
    } else {
      add_option_face(tree_, index, options[i], here);
    }
    if (tree_.pressed(index)) picked = i;
  }
  return picked;
}

}  // namespace kijun::ui
