#include "core/grid/annex_set.h"

#include <algorithm>

#include "core/base/lists.h"
#include "core/grid/target_lists.h"

namespace kijun {
namespace {

size_t position_of(const std::vector<AnnexSet::Part>& parts, std::string_view area) {
  const auto before = [&](const AnnexSet::Part& part) { return part->head.area < area; };
  return static_cast<size_t>(std::partition_point(parts.begin(), parts.end(), before) - parts.begin());
}

// What a cluster needs of another town: the cells within reach that have a threshold, and of 別紙1-x only Level 5.
AnnexPart cropped(const AnnexPart& whole, const Bounds& reach) {
  AnnexPart part{.head = whole.head, .runoff_in_tenths = whole.runoff_in_tenths};
  for (const AnnexRow& row : whole.rows) {
    if (!reach.holds(row.mesh)) continue;
    if (has_curves(whole.head.annex)) {
      part.append_packed(row.mesh, row.number, whole.bytes(row));
      continue;
    }
    Steps steps = whole.steps(row);
    const int32_t level5 = steps[level_column(5)];
    if (level5 == kNoSteps) continue;
    steps.fill(kNoSteps);
    steps[level_column(5)] = level5;
    part.append(row.mesh, row.number, steps);
  }
  part.count_rows();
  return part;
}

}  // namespace

void AnnexSet::add(AnnexPart part) { add(std::make_shared<const AnnexPart>(std::move(part))); }

void AnnexSet::add(const Part& part) {
  std::vector<Part>& parts = parts_[static_cast<size_t>(part->head.annex)];
  const size_t at = position_of(parts, part->head.area);
  if (at < parts.size() && parts[at]->head.area == part->head.area) {
    parts[at] = part;
  } else {
    parts.insert(parts.begin() + static_cast<ptrdiff_t>(at), part);
  }
}

void AnnexSet::add(const AnnexSet& other) {
  other.for_each([&](const Part& part) { add(part); });
}

bool AnnexSet::empty() const {
  return std::all_of(parts_.begin(), parts_.end(), [](const std::vector<Part>& parts) { return parts.empty(); });
}

const AnnexPart* AnnexSet::find(Annex annex, std::string_view area) const {
  const std::vector<Part>& list = parts(annex);
  const size_t at = position_of(list, area);
  return at < list.size() && list[at]->head.area == area ? list[at].get() : nullptr;
}

std::vector<AnnexHead> AnnexSet::heads() const {
  std::vector<AnnexHead> heads;
  for_each([&](const Part& part) { heads.push_back(part->head); });
  return heads;
}

std::vector<std::string> AnnexSet::areas() const {
  std::vector<std::string> areas;
  for_each([&](const Part& part) {
    if (names_town(part->head)) areas.push_back(part->head.area);
  });
  put_in_order(areas);
  areas.erase(std::unique(areas.begin(), areas.end()), areas.end());
  return areas;
}

int largest_cluster_of(Annex annex) {
  if (annex == Annex::Surface) return 30;
  if (annex == Annex::Runoff) return 20;
  return annex == Annex::Soil5 ? 10 : 1;
}

bool is_needed_by(const AnnexHead& other, const AnnexHead& own) {
  const int reach = largest_cluster_of(own.annex) - 1;
  return other.annex == own.annex && reach > 0 && own.bounds.widened(reach).meets(other.bounds);
}

AnnexSet own_parts(const AnnexSet& set, std::string_view area) {
  AnnexSet own;
  for (size_t index = 0; index < kAnnexCount; ++index) {
    const auto annex = static_cast<Annex>(index);
    if (set.find(annex, area) != nullptr) own.add(set.parts(annex)[position_of(set.parts(annex), area)]);
  }
  if (!own.empty()) own.add(lists_leaving_out(set, area));
  return own;
}

AnnexSet share_of(const AnnexSet& set, std::string_view area) {
  AnnexSet share = own_parts(set, area);
  for (const AnnexHead& own : share.heads()) {
    if (largest_cluster_of(own.annex) == 1) continue;
    for (const AnnexSet::Part& other : set.parts(own.annex)) {
      if (!is_needed_by(other->head, own) || other->head.area == area) continue;
      AnnexPart near = cropped(*other, own.bounds.widened(largest_cluster_of(own.annex) - 1));
      if (!near.rows.empty()) share.add(std::move(near));
    }
  }
  return share;
}

std::vector<AnnexFile> files_of(const std::vector<AnnexHead>& heads) {
  std::vector<AnnexFile> files;
  for (const AnnexHead& head : heads) {
    auto file = std::find_if(files.rbegin(), files.rend(), [&](const AnnexFile& known) {
      return known.annex == head.annex && known.file == head.file && known.edition == head.edition;
    });
    AnnexFile& entry =
        file != files.rend() ? *file : files.emplace_back(AnnexFile{head.annex, head.file, head.edition});
    if (names_town(head)) ++entry.towns;
    entry.count += head.count;
  }
  return files;
}

}  // namespace kijun
