#include "ui/widgets/text_layout.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/ruby.h"
#include "core/base/text.h"

namespace kijun::ui {
namespace {

constexpr float kTolerance = 0.01F;
constexpr size_t kSparePassages = 256;

bool is_blank(char32_t c) { return c == ' ' || c == U'　' || c == '\n'; }
bool is_invisible(char32_t c) {
  return c < ' ' || (c >= 0x200B && c <= 0x200F) || (c >= 0xFE00 && c <= 0xFE0F) || c >= 0xE0000;
}

struct Reading {
  size_t begin, end;  // of its base
  std::u32string text;
};

std::u32string characters_of(std::string_view source) {
  std::u32string text;
  for (size_t at = 0; at < source.size();) {
    const char32_t c = next_char(source, at);
    if (c == '\n' || c == '\t' || !is_invisible(c)) text += c == '\t' ? U' ' : c;
  }
  return text;
}

class Setter {
 public:
  Setter(Fonts& fonts, Passage& passage) : fonts_(fonts), passage_(passage) {}

  void set(std::span<const Run> runs) {
    std::vector<size_t> ends;
    for (const Run& run : runs) {
      for (std::string_view rest = run.text; !rest.empty();) {
        const RubyPiece piece = take_ruby(rest);
        const size_t begin = (text_ += characters_of(piece.before)).size();
        text_ += characters_of(piece.base);
        if (text_.size() > begin) readings_.push_back({begin, text_.size(), characters_of(piece.reading)});
      }
      ends.push_back(text_.size());
    }
    for (const char32_t c : text_) append_char(passage_.plain, c);
    // The tables write ranges with an ASCII tilde, which the font draws high and tiny.
    for (size_t i = 1; i + 1 < text_.size(); ++i) {
      if (text_[i] == '~' && (is_digit(text_[i - 1]) || text_[i - 1] > 0x7F)) text_[i] = U'〜';
    }
    passage_.cells.reserve(text_.size() + 1);
    for (size_t i = 0; i < runs.size(); ++i) add_run(runs[i], static_cast<uint16_t>(i), ends[i]);
    passage_.cells.push_back({.x = x_, .before = Break::Forced});
  }

 private:
  void add(char32_t character, float lead, float width) {
    passage_.cells.push_back({character, x_, lead, run_, pending_});
    pending_ = Break::Never;
    x_ += lead + width;
  }

  float advance(char32_t c, bool bold) const {
    return c == '\n' ? 0 : (fonts_.advance(c) + (bold ? 0.03F : 0)) * passage_.size;
  }

  void add_run(const Run& run, uint16_t index, size_t end) {
    passage_.runs.push_back({{}, run.kind, run.status, run.bold, run.tone});
    if (at_ == end) return;
    run_ = index;
    const float size = passage_.size;
    const bool note = run.kind == Span::Kind::Note;
    pending_ = at_ == 0 ? Break::Never : break_before(text_, at_);
    if (note && pending_ != Break::Forced) pending_ = Break::Never;
    const float padding = note ? size * 0.6F : run.status ? size * 0.2F : 0;
    if (padding > 0) add(0, 0, padding + (run.status ? size * 1.05F : 0));
    for (const size_t begin = at_; at_ < end;) {
      if (at_ > begin && !note) pending_ = break_before(text_, at_);
      if (reading_ < readings_.size() && readings_[reading_].begin == at_) {
        add_with_ruby(readings_[reading_++], run.bold);
      } else {
        add(text_[at_], 0, advance(text_[at_], run.bold));
        ++at_;
      }
    }
    if (padding > 0) add(0, 0, padding);
  }

  // Ruby may hang a little over the kana beside it; past that, its base is spread.
  void add_with_ruby(const Reading& reading, bool bold) {
    float base = 0, ruby = 0;
    for (size_t i = reading.begin; i < reading.end; ++i) base += advance(text_[i], bold);
    for (const char32_t c : reading.text) ruby += advance(c, false) * kRubyScale;
    const bool between_kana = reading.begin > 0 && is_hiragana(text_[reading.begin - 1]) &&
                              reading.end < text_.size() && is_hiragana(text_[reading.end]);
    const float extra = std::max(0.F, ruby - base - (between_kana ? passage_.size * 0.5F : 0));
    float offset = (base + extra - ruby) / 2;
    for (const char32_t c : reading.text) {
      passage_.ruby.push_back({c, static_cast<uint32_t>(passage_.cells.size()), offset});
      offset += advance(c, false) * kRubyScale;
    }
    const float margin = extra / (reading.end - reading.begin) / 2;
    for (; at_ < reading.end; ++at_) add(text_[at_], margin, advance(text_[at_], bold) + margin);
  }

  Fonts& fonts_;
  Passage& passage_;
  std::u32string text_;
  std::vector<Reading> readings_;
  size_t at_ = 0, reading_ = 0;
  float x_ = 0;
  uint16_t run_ = 0;
  Break pending_ = Break::Never;
};

Line line_of(const Passage& passage, uint32_t begin, uint32_t end) {
  while (end > begin && is_blank(passage.cells[end - 1].character)) --end;
  return {begin, end, passage.cells[end].x - passage.cells[begin].x};
}

float widest_between(const Passage& passage, Break least) {
  float widest = 0;
  for (uint32_t begin = 0, at = 1; at < passage.cells.size(); ++at) {
    if (passage.cells[at].before < least) continue;
    widest = std::max(widest, line_of(passage, begin, at).width);
    begin = at;
  }
  return std::ceil(widest);
}

void measure(Passage& passage) {
  const bool marked = std::any_of(passage.runs.begin(), passage.runs.end(),
                                  [](const Run& run) { return run.status || run.kind != Span::Kind::Text; });
  const float plain_height = std::round(passage.size * (marked ? 1.875F : 1.5F));
  const float ruby_height = passage.ruby.empty() ? 0 : std::round(passage.size * (marked ? 0.4F : 0.45F));
  passage.line_height = plain_height + ruby_height;
  passage.middle = ruby_height + plain_height / 2;
  passage.widest = widest_between(passage, Break::Forced);
  passage.narrowest = widest_between(passage, Break::Allowed);
}

void wrap(const Passage& passage, float width, std::vector<Line>& lines) {
  const auto& cells = passage.cells;
  const auto count = static_cast<uint32_t>(cells.size() - 1);
  width += kTolerance;
  for (uint32_t begin = 0; begin < count;) {
    uint32_t end = begin + 1, allowed = 0, good = 0;
    for (; cells[end].before != Break::Forced; ++end) {
      if (cells[end].before >= Break::Allowed) allowed = end;
      if (cells[end].before == Break::Good) good = end;
      if (is_blank(cells[end].character) || cells[end + 1].x - cells[begin].x <= width) continue;
      // A break between phrases is worth a hole of a few characters, and more if it saves a stub of a last line.
      const float hole = width - (cells[good].x - cells[begin].x);
      uint32_t last = end;
      while (cells[last].before != Break::Forced) ++last;
      const bool stub = cells[last].x - cells[allowed].x < passage.size * 3.5F;
      end = good && hole <= std::min(passage.size * (stub ? 9 : 4.5F), width * 0.45F) ? good : allowed ? allowed : end;
      break;
    }
    lines.push_back(line_of(passage, begin, end));
    begin = end;
  }
}

}  // namespace

const std::vector<Line>& Passage::lines(float width) const {
  if (std::exchange(cut_to, width) == width) return cut;
  cut.clear();
  wrap(*this, width, cut);
  return cut;
}

const Passage& Typesetter::set(std::span<const Run> runs, float size) {
  key_.assign(1, static_cast<char>(size));
  for (const Run& run : runs) {
    const int status = run.status ? 1 + static_cast<int>(*run.status) : 0;
    const char look[] = {'\0', static_cast<char>(static_cast<int>(run.kind) | status << 2),
                         static_cast<char>(static_cast<int>(run.tone) << 1 | (run.bold ? 1 : 0))};
    key_.append(look, sizeof look).append(run.text);
  }
  const auto [place, fresh] = kept_.try_emplace(key_);
  Passage& passage = place->second;
  if (fresh) {
    passage.size = size;
    Setter(fonts_, passage).set(runs);
    measure(passage);
    passage.key = static_cast<uint32_t>(std::hash<std::string>()(passage.plain));
  }
  if (std::exchange(passage.last_used, frame_) != frame_) ++used_;
  return passage;
}

void Typesetter::begin_frame() {
  if (std::exchange(font_files_, fonts_.files()) != fonts_.files()) kept_.clear();
  if (kept_.size() > used_ + kSparePassages) {
    std::erase_if(kept_, [&](const auto& entry) { return entry.second.last_used != frame_; });
  }
  used_ = 0;
  ++frame_;
}

}  // namespace kijun::ui
