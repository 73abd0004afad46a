// What the widgets of one ImGui frame share: the look, the event, the open containers and the semantic nodes.
// Lengths are the interface's own (CSS pixels before a kiosk's zoom) until they are handed to ImGui.
#pragma once

#include <imgui.h>

#include <string>
#include <unordered_map>
#include <vector>

#include "ui/widgets/container.h"
#include "ui/widgets/event.h"
#include "ui/widgets/nodes.h"
#include "ui/widgets/pen.h"
#include "ui/widgets/text_layout.h"

namespace kijun::ui {

class Stage;

inline constexpr float kTarget = 44;  // the least side of anything that can be pressed
inline constexpr float kRadius = 8;

// A figure being typed into a number field.
struct Typing {
  NodeId field = 0;
  std::optional<Fixed> before, after;
  bool open = false, wrong = false;
};

// One of ImGui's items that has been submitted, and its node.
struct Item {
  SemanticNode& node;  // until the next is recorded
  Rect rect;
  bool pressed;
};

// The table that is being filled with cells.
struct OpenTable {
  std::vector<Column> columns;
  size_t depth = 0;  // of its container
  int cells = 0;
  bool blocks = false;
};

struct UiFrame {
  UiFrame(const Stage& stage, Fonts& fonts) : stage(stage), fonts(fonts), typesetter(fonts) {}
  void begin();  // before ImGui::NewFrame

  // Between the interface's lengths and ImGui's pixels.
  float px(float length) const;
  ImVec2 px(Point point) const { return {px(point.x), px(point.y)}; }
  ImVec2 px_size(Rect rect) const;  // never 0, which ImGui takes for "as you see fit"
  Point cursor() const;
  void move_to(Point point) const { ImGui::SetCursorScreenPos(px(point)); }
  void reserve(Rect rect) const;  // submits an empty item there
  bool is_visible(Rect rect) const;
  void clip(Rect rect);  // what is drawn, until unclip() or the next item
  void unclip();
  void reach(Rect rect) const;  // the next item takes the pointer anywhere in `rect`, though it draws itself smaller
  Pen pen() const { return {fonts, scale}; }

  // The id, on ImGui's stack, of the next item with this role and key. Those with the same go by their order.
  ImGuiID claim(const char* role, ImGuiID key = 0);
  ImGuiID claim(const char* role, std::string_view key) { return claim(role, key_of(key)); }
  static ImGuiID key_of(std::string_view text);
  NodeId node_id(ImGuiID claimed) const { return claimed ^ open.back().pane; }
  SemanticNode& record(const char* role, Rect rect, ImGuiID key = 0);  // for an item that has no id of its own
  // Around one of ImGui's controls. Two with the same id would share their state, so that is noted in `conflicts`.
  void push_control(const char* role, std::string_view key);
  Item pop_control(const char* role, Rect rect, bool clicked);
  bool got(const SemanticNode& node, Event::Kind kind) const { return event.node == node.id && event.kind == kind; }

  // A size that is needed before its item is submitted comes from the frame before, as ImGui's own auto-sizing has
  // it. A frame that recalled a size which then came out differently is not `settled`, and is not shown.
  float recall(ImGuiID owner, Measure what, int index = 0, float otherwise = 0);
  void note(ImGuiID owner, Measure what, int index, float value);

  Point window() const;
  float size_of(Size size) const;
  Color color_of(Tone tone, Ink ink) const;
  const Passage& set(std::string_view text, const TextStyle& style = {});
  std::string say(std::string_view key, std::initializer_list<ArgumentView> arguments = {}) const;

  // Given from outside.
  const Stage& stage;
  Fonts& fonts;
  Browser browser;
  Event event;
  std::unordered_map<NodeId, float> offsets;  // how far the browser has scrolled each pane

  // Built in each frame.
  Look look;
  const Palette* palette = &palette_of(Theme::Light);
  float zoom = 1, scale = 1;  // of the last frame's look, as ImGui's sizes are set before this one's is known
  std::vector<Container> open;
  std::vector<OpenTable> tables;
  Nodes nodes;
  struct Wish {
    ImGuiID token;
    int node;
    bool focus;
  };
  std::vector<Wish> wishes;
  struct Painted {
    const Passage* text;
    Rect rect;
    Ink ink;
  };
  std::vector<Painted> painted;
  std::vector<std::string> conflicts;
  bool settled = true;
  int dialogs = 0, announcements = 0;
  float smallest_pane = 0;  // of those that cannot show all they hold
  float last_rule = 0;      // the foot of the last bar

  // Kept between frames.
  Typesetter typesetter;
  Typing typing;
  Point last_pointer;
  bool cramped = false;  // the page scrolls as a whole

 private:
  struct Memory {
    float value = 0;
    int frame = 0;  // in which it was last used
  };
  std::unordered_map<uint64_t, Memory> sizes_, claims_;
  size_t used_ = 0;
  bool clipped_ = false;
};

}  // namespace kijun::ui
