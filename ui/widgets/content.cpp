// The widgets that are only read: text, badges, notices and progress.
#include <algorithm>

#include "ui/widgets/parts.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {
namespace {

int add_badge(Tree& tree, Swatch swatch, Color edge, std::string_view label) {
  const int index = tree.add(tree.open, Flow::Columns);
  tree.identify(index, "text", label);
  tree.set_content(index, label);
  tree.pad(index, 8, 2);
  Box& box = tree[index];
  box.hugs = box.middle = box.silent = true;
  box.align = Align::Center;
  box.gap = 4;
  box.radius = 6;
  box.fill = swatch.fill;
  box.ink = swatch.text;
  box.edge = edge;
  return index;
}

void add_label(Tree& tree, int badge, std::string_view label, bool bold) {
  const int text = tree.add_text(badge, label, {.bold = bold});
  tree[text].share = 0;
}

// Whether the span was pressed.
bool add_span(Tree& tree, int paragraph, const Span& span, uint16_t run) {
  const int index = tree.add(paragraph);
  const bool control = span.kind != Span::Kind::Text;
  tree.identify(index, !control ? "span" : span.url.empty() ? "button" : "link", span.text);
  tree[index].run = run;
  tree[index].focusable = tree[index].lights = control;
  tree[index].radius = 6;
  tree.set_content(index, span.text);
  tree.set(index, "lang", span.lang);
  if (span.status) {
    tree.set(index, "data-status", key_of(*span.status));
    tree.set(index, "data-said", tree.say("widgets.said." + std::string(key_of(*span.status))));
  }
  if (!control) return false;
  tree.set(index, "aria-label", span.name);
  tree.set(index, "href", span.url);
  tree.set(index, "data-inline", "true");
  tree.set_flag(index, "aria-expanded", span.expanded);
  return tree.pressed(index);
}

}  // namespace

void fill_with(Tree& tree, int box, Tier tier) {
  tree[box].fill = swatch_of(tier).fill;
  tree[box].ink = swatch_of(tier).text;
  tree[box].edge = tree.palette->text;
  tree[box].on_tier = true;
}

int add_swatch(Tree& tree, int parent, Tier tier) {
  const int index = tree.add_icon(parent, Icon::None);
  fill_with(tree, index, tier);
  tree[index].edge = tree.color_of(Tone::Normal, tree[parent]);
  tree[index].min_width = tree[index].min_height = tree.size_of(Size::Body);
  tree[index].radius = 3;
  return index;
}

Icon icon_of(Status status) {
  constexpr Icon kIcons[] = {Icon::Dash, Icon::Cross, Icon::Question, Icon::Check};
  return kIcons[static_cast<size_t>(status)];
}

int add_paragraph(Tree& tree, int parent, std::string_view text, const TextStyle& style) {
  const int index = tree.add_text(parent, text, style);
  if (tree[index].silent || text.empty()) return index;
  tree.identify(index, "text", text);
  tree.set_content(index, tree[index].text->plain);
  tree.set(index, "lang", style.lang);
  return index;
}

float Ui::text_width(std::string_view text, Size size) const {
  const Run run{.text = text};
  return tree_.typesetter.set({&run, 1}, tree_.size_of(size)).widest;
}

void Ui::space(float height) {
  const int index = tree_.add(tree_.open);
  tree_[index].min_height = height;
}

void Ui::divider() {
  const int index = tree_.add(tree_.open);
  tree_[index].fixed_height = 1;
  tree_[index].fill = tree_.palette->rule;
}

void Ui::heading(int level, std::string_view text, const TextStyle& style) {
  TextStyle look = style;
  look.bold = true;
  if (look.size == Size::Body) look.size = level == 1 ? Size::Title : level == 2 ? Size::Lead : Size::Body;
  const int index = tree_.add_text(tree_.open, text, look);
  tree_.identify(index, "heading", text);
  tree_.set_content(index, tree_[index].text->plain);
  tree_.set(index, "aria-level", std::to_string(level));
  tree_.set(index, "lang", style.lang);
}

void Ui::text(std::string_view text, const TextStyle& style) { add_paragraph(tree_, tree_.open, text, style); }

std::optional<size_t> Ui::rich(std::span<const Span> spans, const TextStyle& style) {
  std::vector<Run> runs;
  runs.reserve(spans.size());
  bool plain = true;
  for (const Span& span : spans) {
    runs.push_back({span.text, span.kind, span.status, span.bold || style.bold,
                    span.tone == Tone::Normal ? style.tone : span.tone});
    plain &= span.kind == Span::Kind::Text && !span.status && span.lang.empty();
  }
  const int index = tree_.add_text(tree_.open, {}, style);
  const Passage& paragraph = tree_.typesetter.set(runs, tree_.size_of(style.size));
  tree_[index].text = &paragraph;
  if (paragraph.plain.empty()) return {};
  tree_.identify(index, plain ? "text" : "rich", paragraph.plain);
  tree_.set(index, "lang", style.lang);
  if (plain) tree_.set_content(index, paragraph.plain);
  std::optional<size_t> pressed;
  for (size_t i = 0; i < spans.size() && !plain; ++i) {
    if (!spans[i].text.empty() && add_span(tree_, index, spans[i], static_cast<uint16_t>(i))) pressed = i;
  }
  return pressed;
}

void Ui::badge(Tier tier, std::string_view label, bool lit) {
  const int badge = add_badge(tree_, {palette().surface, palette().muted}, palette().rule, label);
  tree_.set(badge, lit ? "data-tier" : "data-unlit", key_of(tier));
  if (lit) {
    fill_with(tree_, badge, tier);
  } else {
    add_swatch(tree_, badge, tier);
  }
  add_label(tree_, badge, label, lit);
}

void Ui::badge(Status status, std::string_view label) {
  const Swatch swatch = palette().status(status);
  const int badge = add_badge(tree_, swatch, status >= Status::Unknown ? swatch.text : palette().rule, label);
  tree_.set(badge, "data-status", key_of(status));
  tree_[badge].dashed = status == Status::Unknown;
  tree_[badge].pad_left = 4;
  tree_.add_icon(badge, icon_of(status));
  add_label(tree_, badge, label, status == Status::Met);
}

void Ui::tag(std::string_view label, Icon icon) {
  const int badge = add_badge(tree_, {palette().sunken, palette().muted}, palette().rule, label);
  if (icon != Icon::None) tree_.add_icon(badge, icon);
  add_label(tree_, badge, label, false);
}

void Ui::notice(std::string_view text, Surface surface) {
  const bool error = surface == Surface::Error, unknown = surface == Surface::Unknown;
  const Scope box = columns({0, 1}, {.region = error ? Region::Alert : Region::None, .surface = surface, .gap = 8});
  const int icon = tree_.add_icon(tree_.open,
                                  error     ? Icon::Alert
                                  : unknown ? Icon::Question
                                            : Icon::Info,
                                  error     ? palette().error.text
                                  : unknown ? palette().unknown.text
                                            : palette().accent);
  const int words = add_paragraph(tree_, tree_.open, text, {});
  tree_[icon].min_height = tree_[words].text->middle * 2;
}

void Ui::progress(std::string_view label, float share) {
  share = share > 0 ? std::min(share, 1.F) : 0;
  const Scope box = stack({.gap = 4});
  const int index = tree_.open;
  tree_.identify(index, "progressbar", {});
  tree_.set(index, "aria-label", label);
  tree_.set(index, "aria-valuenow", std::to_string(static_cast<int>(share * 100)));
  tree_[index].silent = true;
  text(label);
  const int track = tree_.add(index);
  tree_.identify(track, "track", {});
  Figure bar = figure_in(tree_, track, 12, 0, Drag::None);
  bar.fill({0, 0, bar.width, 12}, palette().sunken, 6);
  bar.fill({0, 0, bar.width * share, 12}, palette().accent, 6);
  bar.stroke({0, 0, bar.width, 12}, palette().outline, 1, 6);
}

void Ui::announce(std::string_view text) {
  const int index = tree_.add(Tree::kPage);
  tree_.identify(index, "status", "announcement");
  tree_.set_content(index, text);
  tree_[index].hidden = true;
}

}  // namespace kijun::ui
