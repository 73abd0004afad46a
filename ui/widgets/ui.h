// The widgets that screens are written in: a thin layer over Dear ImGui. Each call submits ImGui items, records what
// they mean for the HTML mirror, and returns what the user did to them. The caller holds all state.
//
//   auto card = ui.stack({.surface = Surface::Card});  // open until `card` goes out of scope
//   ui.heading(2, text("try.wind"));
//   if (ui.button(text("try.reset"))) emit(Reset{});
//
// A frame in which the user did something is not shown: another is built at once, from the new state. The pointer's
// moves are the exception (see Stage::send). A frame is also built again until the sizes in it have settled.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string_view>

#include "ui/widgets/figure.h"
#include "ui/widgets/options.h"

namespace kijun::report {
struct Matrix;
struct MatrixCell;
}  // namespace kijun::report

namespace kijun::ui {

class Stage;
struct MatrixStyle;

// Keeps a container open.
class [[nodiscard]] Scope {
 public:
  Scope(UiFrame& frame, size_t depth) : frame_(frame), depth_(depth) {}
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;
  ~Scope();

 private:
  UiFrame& frame_;
  size_t depth_;
};

class Ui {
 public:
  explicit Ui(UiFrame& frame) : frame_(frame) {}

  void set_look(const Look& look);  // first in every frame
  const Palette& palette() const;
  const Browser& browser() const;
  const Stage& stage() const;  // that runs this frame
  bool reduced_motion() const { return browser().reduced_motion; }
  Point window() const;  // its width and height, after the look's zoom
  float width() const;   // of the next widget (in a row or a table: at most)
  float height() const;  // that the open pane has in view; outside one, the window's
  float em() const;      // the size of body text: choose layouts by width() / em()
  float text_width(std::string_view text, const TextStyle& style = {}) const;
  float text_height(std::string_view text, float width, const TextStyle& style = {}) const;

  // The window is a stack with no gaps. What lies directly in it is pinned, and a pane (or several side by side) takes
  // the height that is left. If too little is left (large text, a phone on its side), all scrolls as one page.
  Scope pane(const BoxStyle& style = {});   // a stack that scrolls
  Scope stack(const BoxStyle& style = {});  // one under another
  Scope row(const BoxStyle& style = {});    // side by side at their own widths, wrapping
  // Each child is one column, all equally high. Up to 10 is a share of the width, more is pixels, 0 fits the content.
  Scope columns(std::initializer_list<float> widths, const BoxStyle& style = {});
  Scope columns(std::span<const float> widths, const BoxStyle& style);
  Scope tiles(float min_width, const BoxStyle& style = {});  // as many equal columns as fit, line after line
  Scope card();
  Scope tile(std::string_view name, bool& pressed);       // a card that is one button; what it holds is only its face
  Scope list(std::string_view name = {}, float gap = 8);  // each child becomes an item
  Scope live();  // a change of what is inside is announced politely; keep it present from frame to frame
  // Modal, over everything, with the title as its heading. Escape sets `dismissed`.
  Scope dialog(std::string_view title, bool& dismissed, bool alert = false);
  // Fill it with cell(), line by line; the first of each line is its header. Where the columns do not fit, each line
  // becomes a block of titled values.
  Scope table(std::string_view name, std::span<const Column> columns);
  Scope cell();
  void cell(std::string_view text, const TextStyle& style = {});
  // Returns the cell that was pressed: see matrix.h.
  const report::MatrixCell* matrix(const report::Matrix& matrix, const MatrixStyle& style);

  void space(float height);
  void divider();
  void heading(int level, std::string_view text, const TextStyle& style = {});  // Body size: what suits the level
  void text(std::string_view text, const TextStyle& style = {});
  std::optional<size_t> rich(std::span<const Span> spans);         // the span that was pressed
  void badge(Tier tier, std::string_view label, bool lit = true);  // unlit: only a swatch has the colour
  void badge(Status status, std::string_view label);
  void tag(std::string_view label, Icon icon = Icon::None);             // a neutral badge: 推定, 架空
  void notice(std::string_view text, Surface surface = Surface::Info);  // Error is an alert
  void alert(std::string_view text);  // what is wrong with an entry; nothing if it is empty
  void progress(std::string_view label, float share);
  void announce(std::string_view text);  // for screen readers only, politely, each time it changes
  Figure figure(std::string_view name, const FigureStyle& style);

  bool button(std::string_view label, const ButtonStyle& style = {});
  void link(std::string_view label, std::string_view url);                         // another site opens in a new tab
  bool checkbox(std::string_view label, bool checked);                             // true if toggled
  bool disclosure(std::string_view label, bool open, std::string_view name = {});  // true if toggled
  bool radio(const Option& option, bool chosen, RadioLook look);  // within Region::Radios: see parts/choice.h
  // A way to a view. With a `stacked_size`, the label has that size in pixels and the icon stands above it.
  bool tab(std::string_view label, Icon icon, bool current, float stacked_size = 0);
  // A drop-down list. Returns the option that was picked; a `selected` below 0 is none.
  std::optional<size_t> select(std::string_view label, std::span<const Option> options, int selected);
  FieldResult field(std::string_view label, std::string_view value, const FieldStyle& style = {});
  NumberResult number(std::string_view label, std::optional<Fixed> value,
                      const NumberStyle& style);  // a figure's field
  // Returns where it was moved to. `paint` draws the track, under the thumb. Screens use it through parts/stepper.h.
  std::optional<Fixed> slider(std::string_view label, std::optional<Fixed> value, const SliderStyle& style,
                              const std::function<void(Figure&)>& paint);

  // These act on the next widget or container, once: in the first frame of a run of frames that ask with this `token`.
  void focus_next(std::string_view token);   // moves the keyboard's focus there, which also brings it into view
  void reveal_next(std::string_view token);  // scrolls it into view

 private:
  UiFrame& frame_;
};

}  // namespace kijun::ui
