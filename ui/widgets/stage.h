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
  void set_window(Point css_pixels, Theme theme, bool reduced_motion);

  void send(Event event);  // builds a frame that sees it; call build() before anything else
  void build();
  void scroll(NodeId pane, float offset);
  Hover hover;

  const Patch& patch();                         // since the last call
  const Picture& paint(int width, int height);  // in device pixels

 private:
  void run_frame();
  bool note_figure_widths();
  void restore_scrolling();
  void hold_anchor();
  void grant_wishes();

  std::function<void(Ui&)> frame_;
  Fonts fonts_;
  Tree tree_{fonts_};
  Pen pen_{fonts_};
  Mirror mirror_;
  Patch patch_, pending_;
  bool laid_out_ = false, mirrored_ = true;
  struct Position {
    NodeId node = 0;
    float y = 0;
  };
  std::vector<Position> offsets_;  // of the panes
  Position anchor_;                // of the control in use, on the screen
  std::vector<Id> granted_;
};

}  // namespace kijun::ui
