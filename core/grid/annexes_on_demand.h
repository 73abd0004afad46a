// A town's annexes for judging a whole nation once. Only a Level 5 cluster looks at other towns' cells, and gathering
// them takes longer than all the rest, so it is done only where the town's own cells leave the answer open.
#pragma once

#include <optional>

#include "core/grid/town_annexes.h"

namespace kijun {

// It gives the same statuses as TownAnnexes. A distance to a cluster counts the cells that were needed for those.
class AnnexesOnDemand final : public AnnexSource {
 public:
  AnnexesOnDemand(const AnnexSet& nation, std::string_view area);  // the set must outlive it

  bool empty() const { return alone_.share().empty(); }
  std::span<const std::string> places() const override { return alone_.places(); }
  Status status(const AnnexTest& test, const Moment& moment) const override;
  AnnexFinding explain(const AnnexTest& test, const Moment& moment) const override;
  std::vector<AnnexThreshold> lowest(const AnnexTest& test, const Moment& moment) const override;

 private:
  const TownAnnexes& with_neighbours() const;
  const TownAnnexes& enough_for(const AnnexTest& test, const Moment& moment) const;

  const AnnexSet& nation_;
  TownAnnexes alone_;
  mutable std::optional<TownAnnexes> with_neighbours_;
};

}  // namespace kijun
