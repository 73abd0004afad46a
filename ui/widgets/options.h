// What can be said to a widget. Write them with designated initializers, in the order given here.
// Every string_view and span is copied during the call. Any text may hold ruby (漢字《かんじ》) and line ends.
#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <string_view>

#include "core/base/fixed.h"
#include "core/base/strings.h"
#include "ui/widgets/geometry.h"
#include "ui/widgets/theme.h"

namespace kijun::ui {

struct Browser {
  Point window;  // in CSS pixels
  Point pixels;  // of the canvas
  Theme theme = Theme::Light;
  bool reduced_motion = false;
};

struct Look {
  const Strings* strings = nullptr;  // for the widgets' own words (the part "widgets")
  std::optional<Theme> theme;        // none: follow the browser
  int text_percent = 100;
  float zoom = 1;  // enlarges everything, for a kiosk; all lengths are before it
};

// 16, 20, 26 and 40 px. Small is 12 px, and only for a kiosk, which enlarges it.
enum class Size : uint8_t { Body, Lead, Title, Display, Small };
enum class Tone : uint8_t { Normal, Muted, Accent, Error };
enum class Align : uint8_t { Start, Center, End, Between };  // Between: rows only
inline float offset_for(Align align, float spare) {
  return align == Align::Center ? std::floor(spare / 2) : align == Align::End ? spare : 0;
}

// clang-format off
enum class Icon : uint8_t {
  None, Check, Cross, Question, Dash, Plus, Minus, Left, Right, Up, Down, External, Search, Menu, Info, Alert,
  Place, Table, Sliders, Bars, Clock, Grid, Book, Globe, Reset, Play, Pause, Download, File, Link,
  Wind, Rain, Snow, Wave,
};
// clang-format on

struct TextStyle {
  Size size = Size::Body;
  Tone tone = Tone::Normal;
  bool bold = false;
  Align align = Align::Start;
  std::string_view lang;  // "ja", when it differs from the page's
  bool unseen = false;    // a heading for screen readers alone, which takes no room
};

// One stretch of a paragraph.
struct Span {
  enum class Kind : uint8_t { Text, Note, Link };  // Note: a footnote mark, as a small button. Link: only its look
  std::string text;
  Kind kind = Kind::Text;
  std::optional<Status> status;  // tinted, underlined in its own pattern, led by an icon, and said in words
  bool bold = false;
  Tone tone = Tone::Normal;
  std::string lang;
  std::string name;              // Note: for a screen reader, if more than the text; it must hold the text
  std::optional<bool> expanded;  // Note
};

// What a container is to a screen reader.
enum class Region : uint8_t {
  None,
  Group,
  Section,
  Header,
  Navigation,
  Main,
  Footer,
  Search,
  List,
  Live,
  Alert,
  Radios
};

enum class Surface : uint8_t {
  None,
  Card,     // raised, with a thin edge
  Well,     // sunken: a note opened in place
  Bar,      // edge to edge with a divider: the header, the navigation, a pinned result
  Info,     // tinted with the accent
  Unknown,  // a dashed edge: something is missing or unsure
  Error,
};

struct BoxStyle {
  std::string_view id;  // tells it from its siblings; a pane whose id changes starts again at its top
  Region region = Region::None;
  std::string_view name;  // of the region
  Surface surface = Surface::None;
  std::optional<Tier> tier;  // a card with a stripe of the tier's colour
  bool filled = false;       // filled with the tier's colour instead; text inside turns readable on it
  float gap = -1;            // between children; below 0: 12 in a stack, 8 in a row, 16 between columns
  float padding = -1;        // below 0: what suits the surface (16 in a pane, 0 with no surface)
  Align align = Align::Start;
  float max_width = 0;   // content is centred in what is left
  float min_height = 0;  // keeps what follows still while the content changes
  float height = 0;      // panes only: this high, instead of a share of what the window has left
  bool middle = false;   // centres children vertically (rows always do)
};

enum class Emphasis : uint8_t {
  Normal,   // outlined
  Primary,  // filled
  Quiet,    // no edge
  Row,      // a line of a list: full width, text at the start, a chevron at the end
};

struct ButtonStyle {
  Emphasis emphasis = Emphasis::Normal;
  Icon icon = Icon::None;
  bool icon_only = false;  // the label is then only its name
  bool wide = false;       // as wide as its container
  Size size = Size::Body;
  std::string_view detail;   // a second, muted line
  std::string_view name;     // for a screen reader, if more than the label; it must hold the label
  std::string_view id;       // keeps the focus on a button whose label changes
  std::optional<Tier> tier;  // filled with the tier's colour
  std::optional<bool> pressed;
  std::optional<bool> expanded;
  bool disabled = false;
  bool repeats = false;  // while it is held
  std::string_view lang;
};

struct Option {
  std::string label;
  std::string name;  // for a screen reader, if more than the label
  std::string lang;
};

enum class RadioLook : uint8_t { Chip, Segment, Round };

struct FieldStyle {
  std::string_view placeholder;
  bool search = false;  // role searchbox, with a magnifier
  bool show_label = true;
  bool numeric = false;      // asks for the number pad
  bool no_keyboard = false;  // the kiosk brings its own
  bool read_only = false;    // selected whole on focus, for copying
  int lines = 1;
};

struct FieldResult {
  std::optional<std::string> edited;     // on each change, an IME's unfinished text included
  std::optional<std::string> committed;  // on leaving a changed field, or Enter
  bool submitted = false;                // Enter
};

struct NumberStyle {
  Fixed least = 0, most = 0;
  int decimals = 0;  // that are always shown
  std::string_view unit;
  bool clearable = true;  // an empty field is "no value"
  bool muted = false;
};

struct NumberResult {
  bool typed = false;
  std::optional<Fixed> value;  // if typed
  std::string error;           // for the caller to show: what was typed is no figure, or out of range
};

struct SliderStyle {
  static constexpr float kThumb = 13, kRailY = 22;  // its radius, and how far down it runs
  Fixed low = 0, high = 0, step = kOne;
  Fixed start = 0;  // where the thumb waits while there is no value
  float height = 2 * kRailY;
  std::string_view said, description;  // the value and the track, for a screen reader

  float x_of(Fixed value, float width) const;
};

struct Column {
  std::string title;
  Align align = Align::Start;
};

}  // namespace kijun::ui
