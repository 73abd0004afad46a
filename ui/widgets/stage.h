// Runs frames: gives events to the application, lays out what it builds, and yields a picture and a patch for the
// mirror.
#pragma once

#include <functional>

#include "ui/widgets/mirror.h"
#include "ui/widgets/paint.h"
#include "ui/widgets/ui.h"

namespace kijun::ui {

class Stage {
 public:
  explicit Stage(std::function<void(Ui&)> frame) : frame_(std::move(frame)) {}

  Fonts& fonts() { return fonts_; }
  const Tree& tree() const { return tree_; }
  void set_window(Point css_pixels, Theme theme);

  // Builds a frame that sees the event; call build() before anything else. A drag's move waits for build() instead,
  // whose frame both sees it and is shown: that halves the work, and the picture is one frame behind the finger.
  void send(Event event);
  bool build();  // true if another frame is due, as after such a move
  void scroll(NodeId pane, float offset);
  Hover hover;

  const Patch& patch();                         // since the last call
  const Picture& paint(int width, int height);  // in device pixels

 private:
  void run_frame();
  void drop_anchor(NodeId node);
  void request(Patch::Command command, NodeId node);
  bool note_figure_widths();
  bool note_parts_below();
  bool lacks_parts() const;
  void restore_scrolling();
  void hold_anchor();
  void grant_wishes();

  std::function<void(Ui&)> frame_;
  Fonts fonts_;
  Tree tree_{fonts_};
  Pen pen_{fonts_};
  Mirror mirror_;
  Patch patch_;
  struct Request {
    Patch::Command command;
    NodeId node;
    bool operator==(const Request&) const = default;
  };
  std::vector<Request> requests_;  // for the next patch
  bool laid_out_ = false, mirrored_ = true, dragging_ = false;
  struct Position {
    NodeId node = 0;
    float y = 0;
  };
  std::vector<Position> offsets_;  // of the panes
  Position anchor_;                // of the control in use, on the screen
  std::vector<Id> granted_;
};

}  // namespace kijun::ui
