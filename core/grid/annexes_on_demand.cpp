#include "core/grid/annexes_on_demand.h"

namespace kijun {

AnnexesOnDemand::AnnexesOnDemand(const AnnexSet& nation, std::string_view area)
    : nation_(nation), alone_(own_parts(nation, area), area) {}

const TownAnnexes& AnnexesOnDemand::with_neighbours() const {
  return with_neighbours_ ? *with_neighbours_ : with_neighbours_.emplace(nation_, alone_.area());
}

// More cells can only make a cluster larger, and it needs one of the town's that is at threshold.
const TownAnnexes& AnnexesOnDemand::enough_for(const AnnexTest& test, const Moment& moment) const {
  if (test.cluster == 0 || alone_.part(test.annex) == nullptr) return alone_;
  const Status together = alone_.status(test, moment);
  if (together == Status::Met) return alone_;
  AnnexTest single = test;
  single.cluster = 0;
  const Status any_cell = alone_.status(single, moment);
  // Where no cell of the town is known to be at threshold, no cluster is known either.
  return any_cell <= Status::NotMet || (any_cell == Status::Unknown && together == Status::Unknown) ? alone_
                                                                                                    : with_neighbours();
}

Status AnnexesOnDemand::status(const AnnexTest& test, const Moment& moment) const {
  return enough_for(test, moment).status(test, moment);
}

AnnexFinding AnnexesOnDemand::explain(const AnnexTest& test, const Moment& moment) const {
  return enough_for(test, moment).explain(test, moment);
}

std::vector<AnnexThreshold> AnnexesOnDemand::lowest(const AnnexTest& test, const Moment& moment) const {
  return with_neighbours().lowest(test, moment);
}

}  // namespace kijun
