// A prepared look-up tried against one moment's weather, in three-valued logic.
#pragma once

#include <vector>

#include "core/grid/clusters.h"
#include "core/grid/lookup.h"

namespace kijun {

class Trial {
 public:
  Trial(const Lookup& lookup, const Moment& moment, ClusterFinder& finder);

  Status status() const;
  AnnexFinding explain(const TownAnnexes& town) const;
  std::vector<AnnexThreshold> lowest() const;
  std::vector<Cluster> clusters(const std::vector<GridCell>& cells) const;

 private:
  struct Readings {
    Reading first, second;
  };
  // A curve's lowest and highest figure over what the rain may be.
  struct Band {
    Fixed low, high;
  };

  Readings readings_at(const Spot& spot) const;
  Band band_at(size_t spot, Reading rain) const;
  Status status_at(size_t spot) const;
  std::optional<Status> uniform_status() const;
  Status status_spot_by_spot() const;
  int gather(Status at_least) const;  // fills the finder, and returns the largest cluster
  void note_missing(size_t spot, InputSet& missing) const;
  std::optional<Distance> distance(const TownAnnexes& town) const;

  const Lookup& lookup_;
  const Weather& weather_;
  ClusterFinder& finder_;
  Readings everywhere_;
  bool uniform_;
};

}  // namespace kijun
