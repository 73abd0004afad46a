// A container is an ImGui group with padding and a background. Its items follow ImGui's cursor (a stack), SameLine
// (a row), or the cells of an ImGui table (columns). Every item goes through three steps:
//
//   const float width = offer(frame, natural_width, hugs);
//   const Rect rect = place(frame, width, height_at(width));  // the cursor is now there
//   ImGui::Button("##", frame.px_size(rect));
//   placed(frame, rect, widths);
#pragma once

#include <imgui.h>

#include <span>

#include "ui/widgets/geometry.h"
#include "ui/widgets/options.h"

namespace kijun::ui {

struct UiFrame;

// The sizes that UiFrame::recall keeps.
enum class Measure : uint8_t { Width, Height, Filled, Tail, LineHeight, LineWidth, LineCount, Column, Least, Most };

// The colour of text. On a strong fill, every tone is `only` this.
struct Ink {
  Color color = 0;
  bool only = false;
};

// How wide an item is with no line broken, and with every line broken.
struct Widths {
  float natural = 0, least = 0;
};

enum class Flow : uint8_t { Stack, Row, Cells };

struct Container {
  ImGuiID id = 0;
  ImGuiID pane = 0;  // of the pane that holds it, which makes the nodes inside that pane's own
  Flow flow = Flow::Stack;
  int node = -1, parent_node = -1;  // its own, and the one that its items' nodes go under
  bool scoped = false;              // its id is on ImGui's stack
  Rect rect;                        // the height is the least that it takes
  Point start;                      // of its content
  float pad_x = 0, pad_y = 0, min_height = 0;
  float room = 0;   // for the next item
  float slack = 0;  // what it could have had beyond that, had it not been fitted to its content
  float gap = 0;
  Align align = Align::Start;
  bool middle = false, list = false;
  Ink ink;

  struct Line {
    int index = 0, count = 0;
    float top = 0, height = 0;
    Widths widths;
  } line;
  Widths widths;  // of all that it holds
  int item = -1;  // the node of the list item that is being submitted

  int column = -1;  // in the open table, if it is what one of its cells holds

  // Cells only.
  ImGuiID table = 0;
  int columns = 0;
  uint64_t fitted = 0;  // a bit for each column that fits its content
  float spare = 0;      // what such a column could take

  // A pane takes the height that is left, so each container around it measures what comes after it.
  int panes = 0;
  bool grows = false;
  float grown_to = 0;
  std::optional<float> height_left;  // of such a pane

  enum class Kind : uint8_t { Plain, Page, Pane, Dialog } kind = Kind::Plain;
};

float offer(UiFrame& frame, float natural, bool hugs);  // `hugs`: in a stack, it is as wide as it needs and no wider
Rect place(UiFrame& frame, float width, float height, bool stretches = false);  // to its neighbours' height
void placed(UiFrame& frame, Rect rect, Widths widths);                          // with the height that it needs

// Opens a container as the next item of the one that is open, and returns the depth to close back to.
size_t open_container(UiFrame& frame, Flow flow, const BoxStyle& style, const char* role = nullptr);
// Makes cells of the container that was just opened. See Ui::columns for the widths.
void divide(UiFrame& frame, std::span<const float> widths, ImGuiTableFlags flags = 0);
void close_to(UiFrame& frame, size_t depth);

// For the open table, which sizes its columns by what they hold.
void note_cell(UiFrame& frame, int column, Widths content);

// For containers that are windows: they have their rectangle already.
void open_in(UiFrame& frame, ImGuiID id, Rect rect, Flow flow, const BoxStyle& style, const char* role, bool pane);
void paint_surface(UiFrame& frame, Rect rect, const BoxStyle& style);
void open_page(UiFrame& frame);
void close_window(UiFrame& frame, const Container& closed, float content_height);

}  // namespace kijun::ui
