#include "core/grid/target_lists.h"

#include <set>

namespace kijun {
namespace {

constexpr char kNoTown = '-';

std::string_view prefecture_of(std::string_view area) { return area.substr(0, 2); }

// 北海道, 鹿児島県 and 沖縄県 are each shared among several offices.
bool has_one_office(std::string_view prefecture) {
  return prefecture != "01" && prefecture != "46" && prefecture != "47";
}

// An office has one file of thresholds, so two towns' files tell. Where one is not loaded, the prefecture may.
bool share_office(const AnnexSet& set, Annex thresholds, std::string_view one, std::string_view other) {
  if (prefecture_of(one) != prefecture_of(other)) return false;
  const AnnexPart* first = set.find(thresholds, one);
  const AnnexPart* second = set.find(thresholds, other);
  if (first == nullptr || second == nullptr) return has_one_office(prefecture_of(one));
  return first->head.file == second->head.file;
}

// The newest list with rows that comes from the town's office.
const AnnexHead* list_of_office(const AnnexSet& set, Annex thresholds, std::string_view area) {
  const AnnexHead* newest = nullptr;
  for (const AnnexSet::Part& part : set.parts(targets_of(thresholds))) {
    const AnnexHead& head = part->head;
    if (head.count == 0 || !share_office(set, thresholds, area, head.area)) continue;
    if (newest == nullptr || head.edition > newest->edition) newest = &head;
  }
  return newest;
}

// A list with no rows does not say whose it is. It counts once there is one for every office that has no other list.
const AnnexHead* list_of_no_town(const AnnexSet& set, Annex thresholds, std::string_view area) {
  std::vector<const AnnexHead*> blank;
  for (const AnnexSet::Part& part : set.parts(targets_of(thresholds))) {
    if (!names_town(part->head)) blank.push_back(&part->head);
  }
  if (blank.empty() || set.find(thresholds, area) == nullptr) return nullptr;
  std::set<std::pair<std::string_view, std::string_view>> offices;
  size_t unlisted = 0;
  for (const AnnexSet::Part& part : set.parts(thresholds)) {
    const AnnexHead& head = part->head;
    // The practice town brings its own lists, and so may a town of a site.
    if (set.find(targets_of(thresholds), head.area) != nullptr) continue;
    if (!offices.emplace(prefecture_of(head.area), head.file).second) continue;
    if (list_of_office(set, thresholds, head.area) == nullptr) ++unlisted;
  }
  return unlisted <= blank.size() ? blank.front() : nullptr;
}

}  // namespace

std::string area_of_no_town(const std::string& file) { return kNoTown + file; }

AnnexPart list_without_rows(AnnexHead head) {
  head.area = area_of_no_town(head.file);
  return {.head = std::move(head)};
}

bool names_town(const AnnexHead& head) { return !head.area.starts_with(kNoTown); }

AnnexSet lists_leaving_out(const AnnexSet& set, std::string_view area) {
  AnnexSet lists;
  for (const Annex thresholds : {Annex::Surface, Annex::Runoff}) {
    const AnnexPart* own = set.find(targets_of(thresholds), area);
    const AnnexHead* list = list_of_office(set, thresholds, area);
    if (list == nullptr && own == nullptr) list = list_of_no_town(set, thresholds, area);
    // A town's rows stand until a newer edition leaves them out.
    if (list == nullptr || (own != nullptr && own->head.edition >= list->edition)) continue;
    lists.add(AnnexPart{.head = {list->annex, std::string(area), list->file, list->edition}});
  }
  return lists;
}

}  // namespace kijun
