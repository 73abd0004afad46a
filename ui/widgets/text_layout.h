// Sets text: characters and their ruby along one endless line, which is kept from frame to frame and cut to any width.
#pragma once

#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "core/base/line_break.h"
#include "ui/widgets/fonts.h"
#include "ui/widgets/options.h"

namespace kijun::ui {

inline constexpr float kRubyScale = 0.56F;

// A span without its own memory.
struct Run {
  std::string_view text;
  Span::Kind kind = Span::Kind::Text;
  std::optional<Status> status;
  bool bold = false;
  Tone tone = Tone::Normal;
};

struct Line {
  uint32_t begin = 0, end = 0;  // cells, less the spaces at its end
  float width = 0;
};

struct Passage {
  struct Cell {
    char32_t character = 0;  // 0: room for an icon or padding
    float x = 0;
    float lead = 0;  // before the glyph, under ruby that is wider than its base
    uint16_t run = 0;
    Break before = Break::Never;
  };
  struct Ruby {
    char32_t character;
    uint32_t cell;
    float offset;  // from that cell
  };
  std::vector<Cell> cells;  // and one more, where the last ends
  std::vector<Ruby> ruby;
  std::vector<Run> runs;  // without their text
  std::string plain;      // without ruby
  float size = 0, line_height = 0;
  float middle = 0;     // of the characters, from the top of their line
  float widest = 0;     // on as few lines as can be
  float narrowest = 0;  // on as many

  // Cut to `width`; a word that is wider is cut too. Valid until it is asked for another width.
  const std::vector<Line>& lines(float width) const;
  float height(float width) const { return lines(width).size() * line_height; }

  uint32_t key = 0;  // tells it from others, as far as a hash can
  uint32_t last_used = 0;
  mutable std::vector<Line> cut;
  mutable float cut_to = -1;
};

class Typesetter {
 public:
  explicit Typesetter(Fonts& fonts) : fonts_(fonts) {}
  const Passage& set(std::span<const Run> runs, float size);  // valid until the next frame begins
  void begin_frame();

 private:
  Fonts& fonts_;
  std::unordered_map<std::string, Passage> kept_;
  std::string key_;
  uint32_t frame_ = 0;
  size_t used_ = 0;
  int font_files_ = 0;
};

}  // namespace kijun::ui
