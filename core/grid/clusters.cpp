#include "core/grid/clusters.h"

#include <algorithm>

namespace kijun {

ClusterFinder::ClusterFinder(const std::vector<GridCell>& cells)
    : cells_(cells), contacts_(cells.size()), links_(cells.size()) {
  for (size_t cell = 0; cell < cells.size(); ++cell) {
    const Mesh centre = cells[cell].mesh;
    contacts_[cell].fill(-1);
    size_t found = 0;
    for (int north = -1; north <= 1; ++north) {
      const Mesh west = centre.moved(north, -1);
      auto at = std::partition_point(cells.begin(), cells.end(), [&](const GridCell& c) { return c.mesh < west; });
      for (; at != cells.end() && at->mesh <= centre.moved(north, 1); ++at) {
        if (at->mesh != centre) contacts_[cell][found++] = static_cast<int>(at - cells.begin());
      }
    }
  }
}

void ClusterFinder::clear() {
  std::fill(links_.begin(), links_.end(), Link{});
  largest_ = 0;
}

int ClusterFinder::group_of(int cell) {
  if (cell < 0 || link(cell).parent < 0) return -1;
  while (link(cell).parent != cell) cell = link(cell).parent = link(link(cell).parent).parent;
  return cell;
}

int ClusterFinder::size_at(int cell) {
  const int group = group_of(cell);
  return group >= 0 && link(group).in_town ? link(group).size : 0;
}

void ClusterFinder::add(int cell) {
  if (link(cell).parent >= 0) return;
  link(cell) = {cell, 1, cells_[static_cast<size_t>(cell)].place >= 0};
  int group = cell;
  for (const int contact : contacts_[static_cast<size_t>(cell)]) {
    int other = group_of(contact);
    if (other < 0 || other == group) continue;
    if (link(other).size > link(group).size) std::swap(group, other);
    link(other).parent = group;
    link(group).size += link(other).size;
    link(group).in_town = link(group).in_town || link(other).in_town;
  }
  largest_ = std::max(largest_, size_at(group));
}

}  // namespace kijun
