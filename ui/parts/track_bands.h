// What a slider's track shows: the tiers' bands for each zone, their figures, and a range that a value lies in.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "ui/widgets/ui.h"

namespace kijun::ui {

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

class TrackBands {
 public:
  // The marks must outlive it.
  TrackBands(const Ui& ui, const SliderStyle& scale, std::span<const Mark> marks, std::optional<Bracket> bracket);

  float height() const;
  std::string description(std::string_view unit) const;  // all that it shows, for a screen reader
  void paint(Figure& figure, std::optional<Fixed> value) const;

 private:
  using Lane = std::vector<const Mark*>;  // from left to right
  float top_of(size_t lane) const;
  std::string figure_of(Fixed value) const { return format_fixed(value, scale_.step % kOne != 0 ? 1 : 0); }
  void paint_lane(Figure& figure, const Lane& lane, float y) const;
  void label_lane(Figure& figure, const Lane& lane, float y) const;
  void paint_bracket(Figure& figure, const Bracket& bracket) const;

  const Ui& ui_;
  SliderStyle scale_;
  std::vector<Lane> lanes_;
  std::optional<Bracket> bracket_;
};

}  // namespace kijun::ui
