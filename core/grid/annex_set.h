// Annexes in memory, from one file to a whole nation, and the share of them that one town needs.
#pragma once

#include <array>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/grid/annex_part.h"

namespace kijun {

// Cheap to copy: parts are shared and never change.
class AnnexSet {
 public:
  using Part = std::shared_ptr<const AnnexPart>;

  // A town's part replaces the one that it had of the same annex.
  void add(AnnexPart part);
  void add(const Part& part);
  void add(const AnnexSet& other);

  bool empty() const;
  const std::vector<Part>& parts(Annex annex) const { return parts_[static_cast<size_t>(annex)]; }  // by area
  const AnnexPart* find(Annex annex, std::string_view area) const;
  template <class Visit>
  void for_each(const Visit& visit) const {
    for (const std::vector<Part>& parts : parts_) {
      for (const Part& part : parts) visit(part);
    }
  }
  std::vector<AnnexHead> heads() const;
  std::vector<std::string> areas() const;  // sorted

 private:
  std::array<std::vector<Part>, kAnnexCount> parts_;
};

// The largest cluster that a share can decide: 30 cells for 別紙1-1, 20 for 1-2, 10 for 2-1, and 1 for the others.
int largest_cluster_of(Annex annex);

// Whether a cluster that touches the town's own part could reach into the other.
bool is_needed_by(const AnnexHead& other, const AnnexHead& own);

// The town's parts, or none if no annex has the town. A list of target cells that leaves it out gives an empty part.
AnnexSet own_parts(const AnnexSet& set, std::string_view area);
// Those, and the cells of other towns that are within reach.
AnnexSet share_of(const AnnexSet& set, std::string_view area);

// One loaded file in short, for lists.
struct AnnexFile {
  Annex annex = Annex::Surface;
  std::string file;
  std::string edition;
  size_t towns = 0;
  size_t count = 0;
};
std::vector<AnnexFile> files_of(const std::vector<AnnexHead>& heads);

}  // namespace kijun
