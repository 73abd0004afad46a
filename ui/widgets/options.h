// What can be said to a widget. Write them with designated initializers, in the order given here.
// Every string_view and span is copied during the call. Any text may hold ruby (漢字《かんじ》) and line ends.
#pragma once

#include <optional>
#include <span>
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

enum class Size : uint8_t { Body, Lead, Title, Display };  // 16, 20, 26 and 40 px
enum class Tone : uint8_t { Normal, Muted, Accent, Error };
enum class Align : uint8_t { Start, Center, End, Between };  // Between: rows only

// clang-format off
enum class Icon : uint8_t {
  None, Check, Cross, Question, Dash, Plus, Minus, Left, Right, Up, Down, External, Search, Menu, Info, Alert,
  Place, Table, Sliders, Bars, Clock, Grid, Book, Globe, Reset, Play, Pause, Download, File, Link,
  Wind, Rain, Snow, Wave, Sun,
};
// clang-format on

struct TextStyle {
  Size size = Size::Body;
  Tone tone = Tone::Normal;
  bool bold = false;
  Align align = Align::Start;
  std::string_view lang;  // "ja", when it differs from the page's
};

// One stretch of a paragraph.
struct Span {
  enum class Kind : uint8_t { Text, Note, Link };  // Note: a footnote mark, as a small button
  std::string text;
  Kind kind = Kind::Text;
  std::optional<Status> status;  // tinted, underlined in its own pattern, led by an icon, and said in words
  bool bold = false;
  Tone tone = Tone::Normal;
  std::string lang;
  std::string name;              // Note, Link: for a screen reader, if more than the text; it must hold the text
  std::string url;               // Link: where it leads; empty if the screen acts on the press
  std::optional<bool> expanded;  // Note
};

// What a container is to a screen reader.
enum class Region : uint8_t { None, Group, Section, Header, Navigation, Main, Footer, Search, List, Item, Live, Alert };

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
  std::string_view lang;
};

struct Option {
  std::string label;
  Icon icon = Icon::None;
  std::optional<Tier> tier;  // a swatch before the label; say the tier in the label or the name too
  std::string name;
  std::string lang;
};

enum class ChoiceKind : uint8_t {
  Chips,     // wrapping
  Segments,  // equal widths in one line; chips if they do not fit
  Radios,    // one under another
};

struct ChoiceStyle {
  ChoiceKind kind = ChoiceKind::Chips;
  bool show_label = true;
  std::string_view lang;  // of the label
};

struct FieldStyle {
  std::string_view placeholder;
  bool search = false;  // role searchbox, with a magnifier
  bool show_label = true;
  bool numeric = false;      // asks for the number pad
  bool no_keyboard = false;  // the kiosk brings its own
  bool read_only = false;    // selected whole on focus, for copying
  int lines = 1;
  std::string_view error;  // shown beneath, and read with the field
};

struct FieldResult {
  std::optional<std::string> edited;     // on each change, an IME's unfinished text included
  std::optional<std::string> committed;  // on leaving a changed field, or Enter
  bool submitted = false;                // Enter
};

// From `value` on (or down, if falling), the track has the tier's colour.
struct Mark {
  Fixed value = 0;
  Tier tier = Tier::Advisory;
  bool falling = false;
  std::string lane;  // the zone: each gets a labelled band of its own
  std::string name;  // 警報, レベル3
};

// A range in which the value lies, where the value itself is not given.
struct Bracket {
  Fixed low = 0, high = 0;
  std::string label;    // 仮定
  bool unsure = false;  // drawn dashed
};

struct SliderStyle {
  Fixed low = 0, high = 0, step = kOne;
  std::optional<Fixed> least, most;  // what may be typed or stepped to; none: low and high
  std::optional<Fixed> start;        // where − and + begin when there is no value; none: 0, kept within the track
  std::string_view unit;
  std::string_view note;  // beside the label, and read with the value: やや強い風
  std::span<const Mark> marks;
  std::optional<Bracket> bracket;
  bool provisional = false;  // the value is only one to start from: muted, and there is none to clear
  bool track = true;         // without: only the figure, with − and +
  bool clearable = true;     // offers "no value"
  std::string_view shown;    // in place of the figure, with no direct entry: a date, a moment
  std::string_view id;
};

struct SliderResult {
  bool changed = false;
  std::optional<Fixed> value;  // none: cleared
  explicit operator bool() const { return changed; }
};

struct Column {
  std::string title;
  Align align = Align::Start;
  float weight = 0;  // its share of the width; if all are 0, the content decides
};

}  // namespace kijun::ui
