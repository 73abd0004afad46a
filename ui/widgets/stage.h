// Owns the Dear ImGui context and runs its frames: it gives events to the application, and yields ImGui's draw data
// and the semantic nodes.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "ui/widgets/event.h"
#include "ui/widgets/fonts.h"
#include "ui/widgets/ui.h"

struct ImDrawData;
struct ImGuiContext;

namespace kijun::ui {

// What the browser is to do to a node's element, beyond showing it.
struct Request {
  enum Kind : uint8_t { Scroll, Focus, Reveal } kind;
  NodeId node;
  bool operator==(const Request&) const = default;
};

class Stage {
 public:
  explicit Stage(std::function<void(Ui&)> build);
  Stage(const Stage&) = delete;
  Stage& operator=(const Stage&) = delete;
  ~Stage();

  void make_current() const;           // ImGui's calls are for this stage from now on
  std::function<void()> before_frame;  // where the back ends' NewFrame belongs
  Fonts& fonts() { return fonts_; }
  const Fonts& fonts() const { return fonts_; }
  const UiFrame& frame() const { return *frame_; }
  float page_height() const;  // of all that the last frame held
  void set_browser(const Browser& browser);

  // Runs a frame that sees the event; call build() before anything else. A move of the pointer waits for build()
  // instead, whose frame both sees it and is shown: that halves the work of a drag.
  void send(Event event);
  void scroll(NodeId pane, float offset);
  int build();  // runs frames until one is fit to be shown, and returns how many

  std::vector<Request> requests;  // until the mirror takes them
  ImDrawData& render();

  static constexpr int kMostFrames = 10;

 private:
  void run_frame();
  void move_pointer(const Event& event);
  void drop_anchor(NodeId node);
  void request(Request::Kind kind, NodeId node);
  bool settle_scrolling();
  bool hold_anchor();
  void grant_wishes();

  std::function<void(Ui&)> build_;
  ImGuiContext* context_;
  Fonts fonts_;
  std::unique_ptr<UiFrame> frame_;
  std::vector<NodeId> panes_;  // of the last frame
  std::vector<uint32_t> granted_;
  bool shown_ = false;        // the nodes are those of the frame on the screen
  bool input_waits_ = false;  // ImGui has yet to see the pointer's last event
  Point drag_origin_;
  struct Anchor {
    NodeId node = 0;
    float y = 0;
  } anchor_;  // of the control in use, on the screen
};

}  // namespace kijun::ui
