#include "core/pdf/lattice.h"

#include <algorithm>

namespace kijun::pdf {
namespace {

constexpr uint32_t kNoCell = UINT32_MAX;

// Which sides of the lattice's squares have a line, for the lines of one direction.
class Walls {
 public:
  Walls(const std::vector<Rule>& rules, size_t lines, const std::vector<int>& stops)
      : length_(stops.size() - 1), drawn_(lines * length_) {
    for (const Rule& rule : rules) {
      for (size_t i = index_at(stops, rule.from); i < length_ && stops[i] < rule.to; ++i) {
        const int covered = std::min(rule.to, stops[i + 1]) - std::max(rule.from, stops[i]);
        if (covered >= (stops[i + 1] - stops[i]) * 3 / 5) drawn_[rule.at * length_ + i] = 1;
      }
    }
  }

  // How many of the sides from `first` up to `end` are drawn on that line.
  size_t count(size_t line, size_t first, size_t end) const {
    const uint8_t* sides = drawn_.data() + line * length_;
    return std::count(sides + first, sides + end, 1);
  }

 private:
  size_t length_;
  std::vector<uint8_t> drawn_;
};

}  // namespace

Lattice::Lattice(const Ruling& ruling) : xs_(ruling.xs), ys_(ruling.ys) {
  const size_t width = xs_.size() - 1;
  const size_t height = ys_.size() - 1;
  const Walls floors(ruling.horizontals, ys_.size(), xs_);
  const Walls sides(ruling.verticals, xs_.size(), ys_);
  const bool has_left = sides.count(0, 0, height) > 0;
  const bool has_right = sides.count(width, 0, height) > 0;
  owners_.assign(width * height, kNoCell);

  for (size_t square = 0; square < owners_.size(); ++square) {
    if (owners_[square] != kNoCell) continue;
    const size_t top = square / width;
    const size_t left = square % width;
    const auto continues = [&](size_t row, size_t column) {
      return owners_[row * width + column] == kNoCell && sides.count(column, row, row + 1) == 0;
    };
    size_t right = left + 1;
    while (right < width && continues(top, right)) ++right;
    size_t bottom = top + 1;
    for (; bottom < height && floors.count(bottom, left, right) == 0; ++bottom) {
      size_t column = left + 1;
      while (column < right && continues(bottom, column)) ++column;
      if (column < right) break;
    }
    for (size_t row = top; row < bottom; ++row) {
      std::fill_n(owners_.data() + row * width + left, right - left, static_cast<uint32_t>(cells_.size()));
    }

    const bool gap_above = floors.count(top, left, right) < right - left;
    const bool gap_below = floors.count(bottom, left, right) < right - left;
    const bool gap_left = sides.count(left, top, bottom) < bottom - top;
    const bool gap_right = sides.count(right, top, bottom) < bottom - top;
    Cell& cell = cells_.emplace_back();
    cell.box = {xs_[left], ys_[top], xs_[right], ys_[bottom]};
    cell.row = top;
    cell.rows = bottom - top;
    cell.open_top = gap_above && top == 0;
    cell.open_bottom = gap_below && bottom == height;
    cell.outside = (cell.open_top || cell.open_bottom) &&
                   ((gap_left && left == 0 && has_left) || (gap_right && right == width && has_right));
    cell.partial = (gap_above && top > 0) || (gap_below && bottom < height) || (gap_left && left > 0) ||
                   (gap_right && right < width);
  }
}

Cell* Lattice::cell_at(const Box& inner) {
  if (!box().holds_middle_of(inner)) return nullptr;
  return &cells_[owners_[index_at(ys_, inner.y()) * (xs_.size() - 1) + index_at(xs_, inner.x())]];
}

}  // namespace kijun::pdf
