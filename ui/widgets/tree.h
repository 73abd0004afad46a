// One frame of the interface, as a tree of boxes. The widgets build it; layout, paint and mirror each read it.
// A box with a role is also a node of the semantic tree.
#pragma once

#include <string>
#include <vector>

#include "ui/widgets/figure.h"
#include "ui/widgets/text_layout.h"

namespace kijun::ui {

using NodeId = uint32_t;  // the same from frame to frame; never 0

inline constexpr float kTarget = 44;  // the least side of anything that can be pressed
inline constexpr float kRadius = 8;
inline constexpr float kStripe = 8;

// Something that the user did to a node. site/js/input.js has the same numbers.
struct Event {
  enum class Kind : uint8_t { None, Press, Edit, Commit, Submit, Key, Down, Move, Up, Dismiss };
  Kind kind = Kind::None;
  NodeId node = 0;
  std::string text;  // a field's content, a slider's value, an option's number or a key's name
  Point at;          // within the node
};

struct Shape {
  enum class Kind : uint8_t { Fill, Stroke, Hatch, Polyline, Dashes, Polygon, Icon, Label };
  Kind kind = Kind::Fill;
  Icon icon = Icon::None;
  Color color = 0;
  Rect rect;
  float thickness = 0, radius = 0;
  uint32_t first_point = 0, points = 0;
  const Passage* text = nullptr;
  int next = 0;
};

enum class Flow : uint8_t {
  Stack,
  Row,
  Columns,
  Tiles,
  Table,
  Text,   // its children stand for runs of its paragraph
  Layer,  // its children lie over each other, each as large as it
};

// Part of Tree::chars.
struct Chars {
  uint32_t at = 0, size = 0;
};

struct Box {
  int parent = 0, first = 0, last = 0, next = 0;  // indices; 0 is none, as the window is nobody's child

  // Meaning.
  const char* role = nullptr;  // ARIA's, or one of ours: see site/js/elements.js
  NodeId id = 0;
  NodeId scope = 0;  // what its children's ids are derived from
  Chars content, attributes;
  bool silent = false;    // its name speaks for the texts inside it
  bool captions = false;  // the label of the control that follows
  bool list = false;
  bool focusable = false;

  // Layout.
  Flow flow = Flow::Stack;
  Align align = Align::Start;
  bool hugs = false;  // as wide as its content, not as its container
  bool middle = false;
  bool scrolls = false;
  bool grows = false;  // takes a share of the height that is left
  bool hidden = false;
  bool unbroken = false;  // its text stays on one line
  bool clips = false;
  float pad_left = 0, pad_right = 0, pad_y = 0, gap = 0;
  float min_width = 0, max_width = 0, min_height = 0, fixed_height = 0;
  float share = 1;                       // as a column: see Ui::columns
  uint32_t first_share = 0, shares = 0;  // of its columns, in Tree::shares
  int children = 0;
  float room = 0;  // for its children, as far as it is known while building
  float natural = -1;
  Rect rect;  // within its parent
  float content_height = 0, scroll = 0;

  // Looks.
  Color fill = 0, edge = 0, stripe = 0, ink = 0;
  float edge_width = 1, radius = 0;
  bool dashed = false;
  bool ruled = false;    // the edge only above and below
  bool on_tier = false;  // every tone is the ink
  bool lights = false;   // under the pointer
  Icon icon = Icon::None;
  const Passage* text = nullptr;
  uint32_t first_line = 0, lines = 0;
  uint16_t run = 0;
  int first_shape = 0, last_shape = 0;
  float drawn_width = 0;  // that its shapes were made for
};

// A figure being typed into a slider's field.
struct Typing {
  NodeId field = 0;
  std::optional<Fixed> before;
  bool open = false, wrong = false;
};

struct Tree {
  explicit Tree(Fonts& fonts) : typesetter(fonts) {}

  static constexpr int kWindow = 0, kPage = 1;
  void begin_frame();

  // Adds a box to `parent`. References to boxes last only until the next is added.
  int add(int parent, Flow flow = Flow::Stack);
  int add_text(int parent, std::string_view text, const TextStyle& style);
  int add_icon(int parent, Icon icon, Color color = 0);
  Box& operator[](int box) { return boxes[box]; }
  const Box& operator[](int box) const { return boxes[box]; }
  void pad(int box, float x, float y);

  // Makes the box a node. `key` tells it from others of its role; those with the same key go by their order.
  void identify(int box, const char* role, std::string_view key);
  void set_content(int box, std::string_view text);
  void set(int box, const char* attribute, std::string_view value);           // an empty value sets nothing
  void set_verbatim(int box, const char* attribute, std::string_view value);  // keeps what looks like ruby
  void set_flag(int box, const char* attribute, std::optional<bool> value);
  std::string_view read(Chars part) const { return std::string_view(chars).substr(part.at, part.size); }
  std::string_view attribute(int box, std::string_view name) const;
  int find(NodeId id) const;  // 0 if absent
  Rect on_screen(int box) const;

  const Event* event_for(int box) const { return event.node == boxes[box].id ? &event : nullptr; }
  bool pressed(int box) const { return event_for(box) && event.kind == Event::Kind::Press; }
  float room_in(int parent) const;  // for its next child
  float size_of(Size size) const;
  Color color_of(Tone tone, const Box& box) const;
  std::string say(std::string_view key, std::initializer_list<Argument> arguments = {}) const;

  // Given from outside.
  Point window_pixels;  // CSS pixels
  Theme browser_theme = Theme::Light;
  Event event;

  // Built in each frame.
  Look look;
  const Palette* palette = &palette_of(Theme::Light);
  std::vector<Box> boxes;
  std::vector<Shape> shapes;
  std::vector<Point> points;
  std::vector<Line> lines;
  std::vector<float> shares;
  std::string chars;
  int open = kPage;  // the container that widgets go into
  IdMap places;      // of the nodes
  IdMap namesakes;
  struct Wish {
    Id token;
    int box;
    bool focus;
  };
  std::vector<Wish> wishes;
  struct Part {
    Id key;
    int box;
    bool built;
  };
  std::vector<Part> parts;

  // Kept between frames.
  Typesetter typesetter;
  IdMap figure_widths;
  IdMap heights_below;  // of the parts that are below the window, during a drag
  Point last_pointer;
  Typing typing;
  bool cramped = false;  // the page scrolls as a whole
};

// Separates a node's attributes and their values. It and other control characters never occur in them.
inline constexpr char kSeparator = '\x1F';

}  // namespace kijun::ui
