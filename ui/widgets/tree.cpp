#include "ui/widgets/tree.h"

#include <algorithm>
#include <cmath>

namespace kijun::ui {
namespace {

bool has_ruby(std::string_view text) { return text.find("《") != std::string_view::npos; }

void append_clean(std::string& to, std::string_view text) {
  const size_t start = to.size();
  to += text;
  for (char *c = to.data() + start, *end = to.data() + to.size(); c < end; ++c) {
    if (static_cast<uint8_t>(*c) < ' ' && *c != '\n') *c = ' ';
  }
}

}  // namespace

void Tree::begin_frame() {
  typesetter.begin_frame();
  boxes.assign(1, {.id = 1, .scope = 1, .flow = Flow::Layer});
  shapes.resize(1);
  points.clear();
  shares.clear();
  chars.clear();
  places.clear();
  namesakes.clear();
  wishes.clear();
  parts.clear();
  open = add(kWindow);
  identify(kPage, "pane", "page");
  boxes[kPage].scrolls = true;
}

float Tree::room_in(int parent) const {
  const Box& box = boxes[parent];
  if (box.flow == Flow::Tiles) {
    const float count = std::max(1.F, std::floor((box.room + box.gap) / (shares[box.first_share] + box.gap)));
    return (box.room + box.gap) / count - box.gap;
  }
  if (box.flow != Flow::Columns || static_cast<uint32_t>(box.children) >= box.shares) return box.room;
  float left = box.room - box.gap * (box.shares - 1), total = 0;
  for (uint32_t i = 0; i < box.shares; ++i) {
    const float share = shares[box.first_share + i];
    if (share > 10) left -= share;
    if (share <= 10) total += share;
  }
  const float share = shares[box.first_share + box.children];
  return share > 10 ? share : share > 0 ? left * share / total : left;
}

int Tree::add(int parent, Flow flow) {
  const int index = static_cast<int>(boxes.size());
  const float room = room_in(parent);
  boxes.emplace_back();
  Box &box = boxes.back(), &above = boxes[parent];
  box.parent = parent;
  box.flow = above.list ? Flow::Stack : flow;
  box.room = room;
  box.scope = above.scope;
  box.silent = above.silent;
  box.ink = above.ink;
  box.on_tier = above.on_tier;
  if (static_cast<uint32_t>(above.children) < above.shares) box.share = shares[above.first_share + above.children];
  (above.last ? boxes[above.last].next : above.first) = index;
  above.last = index;
  ++above.children;
  if (!above.list) return index;
  identify(index, "listitem", {});
  return add(index, flow);
}

int Tree::add_text(int parent, std::string_view text, const TextStyle& style) {
  const int index = add(parent, Flow::Text);
  const Run run{.text = text, .bold = style.bold, .tone = style.tone};
  Box& box = boxes[index];
  box.text = &typesetter.set({&run, 1}, size_of(style.size));
  box.align = style.align == Align::Start && boxes[parent].flow == Flow::Stack ? boxes[parent].align : style.align;
  return index;
}

int Tree::add_icon(int parent, Icon icon, Color color) {
  const int index = add(parent);
  Box& box = boxes[index];
  box.icon = icon;
  box.hugs = true;
  box.share = 0;
  box.min_width = box.min_height = std::round(size_of(Size::Body) * 1.375F);
  if (color) box.ink = color;
  return index;
}

void Tree::pad(int box, float x, float y) {
  boxes[box].pad_left = boxes[box].pad_right = x;
  boxes[box].pad_y = y;
  boxes[box].room -= 2 * x;
}

void Tree::identify(int box, const char* role, std::string_view key) {
  Id hash = hash_of(hash_of(boxes[boxes[box].parent].scope, role), key);
  hash = hash_of(hash, namesakes[hash]++);
  NodeId id = 0;
  for (; id < 2 || places.get(id); hash = hash_of(hash, 1)) id = hash & 0x7FFFFFFF;
  places[id] = box;
  boxes[box].role = role;
  boxes[box].id = id;
  // What has no key may change places with its namesakes, and must not take the ids of its children along.
  if (!key.empty()) boxes[box].scope = id;
}

void Tree::set_content(int box, std::string_view text) {
  const auto at = static_cast<uint32_t>(chars.size());
  append_clean(chars, has_ruby(text) ? strip_ruby(text) : text);
  boxes[box].content = {at, static_cast<uint32_t>(chars.size() - at)};
}

void Tree::set(int box, const char* attribute, std::string_view value) {
  set_verbatim(box, attribute, has_ruby(value) ? strip_ruby(value) : value);
}

void Tree::set_verbatim(int box, const char* attribute, std::string_view value) {
  if (value.empty()) return;
  Chars& part = boxes[box].attributes;
  if (part.at + part.size != chars.size()) {
    const auto at = static_cast<uint32_t>(chars.size());
    chars.append(chars, part.at, part.size);
    part.at = at;
  }
  chars += attribute;
  chars += kSeparator;
  append_clean(chars, value);
  chars += kSeparator;
  part.size = static_cast<uint32_t>(chars.size() - part.at);
}

void Tree::set_flag(int box, const char* attribute, std::optional<bool> value) {
  if (value) set(box, attribute, *value ? "true" : "false");
}

std::string_view Tree::attribute(int box, std::string_view name) const {
  for (std::string_view rest = read(boxes[box].attributes); !rest.empty();) {
    const size_t middle = rest.find(kSeparator), end = rest.find(kSeparator, middle + 1);
    if (rest.substr(0, middle) == name) return rest.substr(middle + 1, end - middle - 1);
    rest.remove_prefix(end + 1);
  }
  return {};
}

int Tree::find(NodeId id) const { return id ? static_cast<int>(places.get(id)) : 0; }

Rect Tree::on_screen(int box) const {
  Rect rect = boxes[box].rect;
  for (int above = boxes[box].parent; above; above = boxes[above].parent) {
    rect = rect.moved({boxes[above].rect.x, boxes[above].rect.y - boxes[above].scroll});
  }
  return rect;
}

float Tree::size_of(Size size) const {
  constexpr float kSizes[] = {16, 20, 26, 40};
  return std::round(kSizes[static_cast<size_t>(size)] * look.text_percent / 100);
}

Color Tree::color_of(Tone tone, const Box& box) const {
  if (tone == Tone::Normal || box.on_tier) return box.ink ? box.ink : palette->text;
  return tone == Tone::Muted ? palette->muted : tone == Tone::Accent ? palette->accent : palette->error.text;
}

std::string Tree::say(std::string_view key, std::initializer_list<Argument> arguments) const {
  return look.strings ? (*look.strings)(key, arguments) : std::string(key);
}

}  // namespace kijun::ui
