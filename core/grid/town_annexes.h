// One town's annexes, ready to be judged: per cell, river and stretch of coast, and in clusters.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/grid/annex_set.h"
#include "core/grid/coast.h"
#include "core/rules/annex_source.h"

namespace kijun {

// A threshold for the whole town that the user typed in. It counts only while the town lacks that annex, and never for
// a cluster or a 複合基準, which need cells.
struct OwnThreshold {
  Annex annex = Annex::Surface;
  uint8_t level = 0;
  Fixed value = 0;
  bool operator==(const OwnThreshold&) const = default;
};

struct GridCell {
  Mesh mesh;
  Name key = 0;
  int place = -1;  // in places(); -1 for another town's cell
};

// Cells that touch, each known to be at threshold, at least one of them in the town.
using Cluster = std::vector<Mesh>;

// What one test asks at one place. The second is the surface index of a 複合基準, or the water level.
struct PlaceThreshold {
  Fixed first = kNoThreshold;
  Fixed second = kNoThreshold;
};

class ClusterFinder;
struct Lookup;

// The first use of a test prepares it, which allocates; so one of these serves one thread.
class TownAnnexes final : public AnnexSource {
 public:
  // `set` may be a nation's or the town's share, and need not outlive this.
  TownAnnexes(const AnnexSet& set, std::string_view area, std::vector<OwnThreshold> own = {});
  ~TownAnnexes() override;
  TownAnnexes(const TownAnnexes&) = delete;
  TownAnnexes& operator=(const TownAnnexes&) = delete;

  std::span<const std::string> places() const override { return places_; }
  Status status(const AnnexTest& test, const Moment& moment) const override;
  AnnexFinding explain(const AnnexTest& test, const Moment& moment) const override;
  std::vector<AnnexThreshold> lowest(const AnnexTest& test, const Moment& moment) const override;
  std::vector<Cluster> clusters(const AnnexTest& test, const Moment& moment) const;  // the largest first
  // One for each of places(). A cell has the lowest of its rivers', and a curve is read at `rain`.
  std::vector<PlaceThreshold> thresholds(const AnnexTest& test, Fixed rain) const;

  const std::string& area() const { return area_; }
  const AnnexPart* part(Annex annex) const { return share_.find(annex, area_); }  // null: the town lacks it
  const AnnexSet& share() const { return share_; }
  const std::vector<OwnThreshold>& own() const { return own_; }
  const std::vector<GridCell>& cells() const { return cells_; }  // by mesh, other towns' among them
  const GridCell* find_cell(Mesh mesh) const;
  size_t own_cell_count() const { return own_cells_; }  // they are the first of places()
  const Bounds& bounds() const { return bounds_; }      // of the town's own cells
  // The place of a row of the town's 別紙1-2 or 別紙4; a row that is no river has its cell's.
  int place_of(Annex annex, size_t row) const;

  // The soil index at 0 to 150 mm (kNoThreshold where there is none) for a mesh code; the user's own as a flat line;
  // empty if there is neither.
  std::vector<Fixed> curve(Annex annex, std::string_view cell) const;
  // The mesh code of the cell with the lowest Level 4 curve (else Level 2, else 5), or "".
  std::string most_exposed_cell() const;
  std::vector<Coast> coasts() const;

 private:
  const Lookup& lookup(const AnnexTest& test) const;

  std::string area_;
  AnnexSet share_;
  std::vector<OwnThreshold> own_;
  std::vector<GridCell> cells_;
  std::vector<std::string> places_;
  std::vector<int> runoff_places_;
  size_t first_coast_ = 0;
  size_t own_cells_ = 0;
  Bounds bounds_;
  mutable std::vector<std::unique_ptr<Lookup>> lookups_;
  std::unique_ptr<ClusterFinder> finder_;            // scratch space
  mutable std::optional<std::string> most_exposed_;  // finding it unpacks every curve, and each frame asks
};

}  // namespace kijun
