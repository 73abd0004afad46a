#include "ui/widgets/stage.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "ui/widgets/layout.h"

namespace kijun::ui {
namespace {

constexpr int kLargestAtlas = 4096;

float within(const Box& pane, float offset) {
  return std::clamp(offset, 0.F, std::max(pane.content_height - pane.rect.height, 0.F));
}

}  // namespace

void Stage::set_window(Point css_pixels, Theme theme) {
  tree_.window_pixels = css_pixels;
  tree_.browser_theme = theme;
}

void Stage::run_frame() {
  tree_.begin_frame();
  Ui ui(tree_);
  ui.set_look(tree_.look);
  frame_(ui);
  tree_.event = {};
  laid_out_ = false;
}

void Stage::drop_anchor(NodeId node) {
  if (const int box = laid_out_ ? tree_.find(node) : 0) anchor_ = {node, tree_.on_screen(box).y};
}

void Stage::request(Patch::Command command, NodeId node) {
  std::erase(requests_, Request{command, node});
  requests_.push_back({command, node});
}

void Stage::send(Event event) {
  drop_anchor(event.node);
  dragging_ = event.kind == Event::Kind::Down || event.kind == Event::Kind::Move;
  if (!dragging_) tree_.heights_below.clear();
  if (tree_.event.kind != Event::Kind::None) run_frame();
  tree_.event = std::move(event);
  if (tree_.event.kind != Event::Kind::Move) run_frame();
}

bool Stage::build() {
  const NodeId dragged = tree_.event.node;
  // A figure is drawn before its width is certain; if the guess was wrong, the next round knows.
  for (int round = 0; round < 2; ++round) {
    run_frame();
    lay_out(tree_);
    if (note_figure_widths()) break;
  }
  laid_out_ = true;
  mirrored_ = false;
  restore_scrolling();
  hold_anchor();
  grant_wishes();
  drop_anchor(dragged);
  return !note_parts_below() || dragged != 0;
}

// Returns whether all that can be seen has been built.
bool Stage::note_parts_below() {
  bool whole = true;
  tree_.heights_below.clear();
  for (const Tree::Part& part : tree_.parts) {
    const Rect rect = tree_.on_screen(part.box);
    const float bottom = tree_[Tree::kWindow].rect.height;
    // With a margin, a part is there before a change above it brings it into view.
    if (dragging_ && rect.y > bottom + kTarget) tree_.heights_below[part.key] = static_cast<uint32_t>(rect.height);
    whole &= part.built || rect.y >= bottom;
  }
  return whole;
}

bool Stage::lacks_parts() const {
  return std::any_of(tree_.parts.begin(), tree_.parts.end(), [](const Tree::Part& part) { return !part.built; });
}

bool Stage::note_figure_widths() {
  bool right = true;
  tree_.figure_widths.clear();
  for (const Box& box : tree_.boxes) {
    if (box.drawn_width == 0 || box.hugs || box.rect.width < 1) continue;
    tree_.figure_widths[box.id] = static_cast<uint32_t>(box.rect.width);
    right &= std::abs(box.drawn_width - box.rect.width) < 1;
  }
  return right;
}

void Stage::restore_scrolling() {
  std::vector<Position> offsets;
  bool new_pane = false;
  for (Box& box : tree_.boxes) {
    if (!box.scrolls) continue;
    const auto old =
        std::find_if(offsets_.begin(), offsets_.end(), [&](const Position& p) { return p.node == box.id; });
    if (old != offsets_.end()) box.scroll = within(box, old->y);
    new_pane |= old == offsets_.end() && tree_.attribute(tree_.find(box.id), "aria-modal").empty();
    offsets.push_back({box.id, box.scroll});
  }
  offsets_ = std::move(offsets);
  // Where the page scrolls as a whole, it is the page that starts again at the top.
  if (new_pane && tree_[Tree::kPage].scroll > 0) {
    anchor_ = {};
    scroll(tree_[Tree::kPage].id, 0);
    request(Patch::Scroll, tree_[Tree::kPage].id);
  }
}

// Keeps the control in use under the finger when what is above it changes height.
void Stage::hold_anchor() {
  const Position anchor = std::exchange(anchor_, {});
  const int box = tree_.find(anchor.node);
  if (!box) return;
  const float drift = tree_.on_screen(box).y - anchor.y;
  int pane = tree_[box].parent;
  while (pane && !(tree_[pane].scrolls && tree_[pane].content_height > tree_[pane].rect.height))
    pane = tree_[pane].parent;
  if (!pane || std::abs(drift) < 1 || std::abs(drift) > tree_[pane].rect.height / 2) return;
  scroll(tree_[pane].id, std::round(tree_[pane].scroll + drift));
  request(Patch::Scroll, tree_[pane].id);
}

void Stage::grant_wishes() {
  std::vector<Id> asked = lacks_parts() ? granted_ : std::vector<Id>();
  const int count = static_cast<int>(tree_.boxes.size());
  for (const Tree::Wish& wish : tree_.wishes) {
    if (std::find(asked.begin(), asked.end(), wish.token) == asked.end()) asked.push_back(wish.token);
    if (std::find(granted_.begin(), granted_.end(), wish.token) != granted_.end()) continue;
    int box = wish.box;
    while (box < count && (!tree_[box].role || (wish.focus && tree_[box].captions))) ++box;
    if (box < count) request(wish.focus ? Patch::Focus : Patch::Reveal, tree_[box].id);
  }
  granted_ = std::move(asked);
}

void Stage::scroll(NodeId pane, float offset) {
  if (const int box = laid_out_ ? tree_.find(pane) : 0) tree_[box].scroll = offset = within(tree_[box], offset);
  for (Position& position : offsets_) {
    if (position.node == pane) position.y = offset;
  }
}

const Patch& Stage::patch() {
  if (lacks_parts()) {
    tree_.heights_below.clear();
    build();
  }
  patch_.numbers.clear();
  patch_.texts.clear();
  if (!std::exchange(mirrored_, true)) mirror_.update(tree_, patch_);
  for (const Request& request : requests_) {
    const int box = tree_.find(request.node);
    if (!box) continue;
    patch_.add({request.command, static_cast<int32_t>(request.node)});
    if (request.command == Patch::Scroll) patch_.add({static_cast<int32_t>(tree_[box].scroll)});
  }
  requests_.clear();
  return patch_;
}

const Picture& Stage::paint(int width, int height) {
  const float scale = width / std::max(tree_.window_pixels.x, 1.F) * tree_.look.zoom;
  const int suitable = scale * tree_.look.text_percent > 150 ? 2048 : 1024;
  if (fonts_.atlas().side < suitable) fonts_.reset_atlas(suitable);
  // A full atlas is emptied; only if this one frame fills it again does it grow.
  for (int attempt = 0;; ++attempt) {
    pen_.begin(width, height, scale, tree_.palette->page);
    ui::paint(tree_, hover, pen_);
    const int side = fonts_.atlas().side * (attempt > 0 ? 2 : 1);
    if (!fonts_.overflowed() || side > kLargestAtlas) return pen_.finish();
    fonts_.reset_atlas(side);
  }
}

}  // namespace kijun::ui
