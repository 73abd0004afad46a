#include "ui/parts/track_bands.h"

#include <algorithm>
#include <utility>

#include "core/report/bands.h"

namespace kijun::ui {
namespace {

constexpr float kThumb = SliderStyle::kThumb, kRailY = SliderStyle::kRailY, kBand = 12;

}  // namespace

TrackBands::TrackBands(const Ui& ui, const SliderStyle& scale, std::span<const Mark> marks,
                       std::optional<Bracket> bracket)
    : ui_(ui), scale_(scale), bracket_(std::move(bracket)) {
  for (const Mark& mark : marks) {
    const auto known =
        std::find_if(lanes_.begin(), lanes_.end(), [&](const Lane& l) { return l[0]->lane == mark.lane; });
    Lane& lane = known == lanes_.end() ? lanes_.emplace_back() : *known;
    lane.insert(std::find_if(lane.begin(), lane.end(), [&](const Mark* m) { return m->value > mark.value; }), &mark);
  }
}

// A single band is the rail itself. Several lie beneath it.
float TrackBands::top_of(size_t lane) const {
  const float pitch = kBand + ui_.em() * 1.5F + 2;
  if (lanes_.size() == 1) return kRailY - kBand / 2 + (lane > 0 ? pitch + kThumb - kBand / 2 : 0);
  return kRailY + kThumb + 4 + pitch * static_cast<float>(lane);
}

float TrackBands::height() const { return std::max(scale_.height, top_of(lanes_.size())); }

std::string TrackBands::description(std::string_view unit) const {
  std::string words;
  for (const Lane& lane : lanes_) {
    for (const Mark* mark : lane) {
      if (!mark->lane.empty()) words.append(mark->lane).append(" ");
      words.append(mark->name).append(" ").append(figure_of(mark->value)).append(unit).append("; ");
    }
  }
  if (!bracket_) return words;
  return words + bracket_->label + " " + figure_of(bracket_->low) + "-" + figure_of(bracket_->high).append(unit) + "; ";
}

void TrackBands::paint(Figure& figure, std::optional<Fixed> value) const {
  const Palette& palette = ui_.palette();
  const bool single = lanes_.size() == 1;
  const float x = scale_.x_of(value.value_or(0), figure.width);
  if (!single) figure.fill({kThumb, kRailY - 3, figure.width - 2 * kThumb, 6}, palette.outline, 3);
  if (!single && value) figure.fill({kThumb, kRailY - 3, x - kThumb, 6}, palette.accent, 3);
  for (size_t i = 0; i < lanes_.size(); ++i) {
    const float y = top_of(i);
    paint_lane(figure, lanes_[i], y);
    if (!single && value) figure.circle({x, y + kBand / 2}, 6, palette.accent, palette.surface, 2);
    label_lane(figure, lanes_[i], top_of(i + 1) - ui_.em() * 0.75F - 1);
  }
  if (bracket_) paint_bracket(figure, *bracket_);
}

void TrackBands::paint_lane(Figure& figure, const Lane& lane, float y) const {
  const auto x_of = [&](const Mark* mark) { return scale_.x_of(mark->value, figure.width); };
  const Rect band{kThumb, y, figure.width - 2 * kThumb, kBand};
  figure.fill(band, ui_.palette().sunken);
  std::vector<report::Edge> edges;
  for (const Mark* mark : lane) edges.push_back({mark->tier, mark->value, mark->falling});
  for (const report::Band& met : report::bands_of(edges)) {
    const float from = met.rises() ? scale_.x_of(met.low, figure.width) : band.x;
    const float to = met.falls() ? scale_.x_of(met.high, figure.width) : band.right();
    figure.fill({from, y, to - from, kBand}, swatch_of(met.tier).fill);
  }
  figure.stroke(band, ui_.palette().outline);
  for (const Mark* mark : lane) figure.fill({x_of(mark) - 1, y, 2, kBand + 3}, ui_.palette().text);
}

// The figures come first, then the lane's name in the widest gap at an end, then the tiers' names where they fit.
void TrackBands::label_lane(Figure& figure, const Lane& lane, float y) const {
  const auto x_of = [&](const Mark* mark) { return scale_.x_of(mark->value, figure.width); };
  const Color muted = ui_.palette().muted;
  const std::string& zone = lane[0]->lane;
  const float name_width = zone.empty() ? 0 : ui_.text_width(zone) + 8;
  const bool name_first = x_of(lane.front()) - 12 >= std::min(name_width, figure.width - x_of(lane.back()));
  float left = name_first ? name_width : 0;
  const float right = figure.width - (name_first ? 0 : name_width);
  figure.label({name_first ? 0 : figure.width, y}, zone, {muted, name_first ? Align::Start : Align::End});
  for (size_t i = 0; i < lane.size(); ++i) {
    const Mark& mark = *lane[i];
    if (i > 0 && lane[i - 1]->value == mark.value) continue;
    const std::string tier = strip_ruby(mark.name), text = figure_of(mark.value);
    const float width = ui_.text_width(text) + 2;
    const float x = std::max(left, std::min(x_of(&mark) - width / 2, right - width));
    if (x + width > right + 1) continue;
    figure.label({x, y}, text, {.bold = true});
    const float name = ui_.text_width(tier) + 3;
    const float limit = i + 1 < lane.size() ? x_of(lane[i + 1]) - ui_.em() * 1.2F : right;
    const float at = mark.falling ? x - name : x + width + 2;
    const bool named = mark.falling ? at >= left : at + name <= limit;
    if (named) figure.label({at, y}, tier, {muted});
    left = x + width + 6 + (named && !mark.falling ? name : 0);
  }
}

void TrackBands::paint_bracket(Figure& figure, const Bracket& bracket) const {
  const Palette& palette = ui_.palette();
  const float left = scale_.x_of(bracket.low, figure.width) - 1;
  const float right = std::max(scale_.x_of(bracket.high, figure.width) + 1, left + 6);
  const Rect box{left, kRailY - kThumb, right - left, 2 * kThumb};
  figure.box(box, with_alpha(palette.accent, 0x38), palette.text, 4, 2, bracket.unsure);
  // After it, or else before it and clear of the thumb that waits at the start. The result says it too.
  const float width = ui_.text_width(bracket.label) + 4;
  const float x = right + width <= figure.width ? right + 4 : left - width;
  if (x < 2 * kThumb) return;
  figure.label({x, kRailY}, bracket.label, {.backing = palette.surface});
}

}  // namespace kijun::ui
