// Groups of cells that touch, corners included (まとまって), kept up to date as cells are added.
#pragma once

#include <array>
#include <vector>

#include "core/grid/town_annexes.h"

namespace kijun {

class ClusterFinder {
 public:
  explicit ClusterFinder(const std::vector<GridCell>& cells);  // sorted, and they outlive it

  void clear();
  void add(int cell);
  int group_of(int cell);  // the same for the cells of one group; -1 if the cell was not added
  int size_at(int cell);   // of its group; 0 if it was not added, or the group has no cell in the town
  int largest() const { return largest_; }

 private:
  struct Link {
    int parent = -1;
    int size = 0;
    bool in_town = false;
  };
  Link& link(int cell) { return links_[static_cast<size_t>(cell)]; }

  const std::vector<GridCell>& cells_;
  std::vector<std::array<int, 8>> contacts_;  // of each cell: those around it, or -1
  std::vector<Link> links_;
  int largest_ = 0;
};

}  // namespace kijun
