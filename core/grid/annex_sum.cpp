#include "core/grid/annex_sum.h"

#include <algorithm>

#include "core/grid/coast.h"

namespace kijun {
namespace {

// Each of these gives the first place at which the two disagree, or "".

std::string add_up_cells(const AnnexPart& first, const AnnexPart& second, AnnexPart& sum) {
  const auto before = [](const AnnexRow& a, const AnnexRow& b) {
    return a.mesh != b.mesh ? a.mesh < b.mesh : a.number < b.number;
  };
  std::string place;
  auto next = first.rows.begin();
  const auto take_first_until = [&](const AnnexRow* row) {
    for (; next != first.rows.end() && (row == nullptr || before(*next, *row)); ++next)
      sum.append_packed(next->mesh, next->number, first.bytes(*next));
  };
  for (const AnnexRow& row : second.rows) {
    take_first_until(&row);
    sum.append_packed(row.mesh, row.number, second.bytes(row));
    if (next == first.rows.end() || before(row, *next)) continue;
    if (first.bytes(*next++) != second.bytes(row) && place.empty())
      place = has_rivers(sum.head.annex) ? river_place(row.mesh, row.number) : code_of(row.mesh);
  }
  take_first_until(nullptr);
  // The rivers of 別紙3 have no numbers, so they go by name and gauge.
  const bool numbered = has_cells(sum.head.annex);
  for (const AnnexPart* part : {&second, &first}) {
    for (const AnnexName& name : part->names) {
      const auto at = std::find_if(sum.names.begin(), sum.names.end(), [&](const AnnexName& known) {
        return numbered ? known.number >= name.number : known.name + known.gauge >= name.name + name.gauge;
      });
      if (at == sum.names.end() || (numbered ? at->number != name.number : *at != name)) sum.names.insert(at, name);
    }
  }
  sum.count_rows();
  return place;
}

std::string add_up_coasts(const AnnexPart& first, const AnnexPart& second, AnnexPart& sum) {
  std::string place;
  std::vector<Coast> coasts;
  for (const AnnexPart* part : {&second, &first}) {
    for (const Coast& coast : coasts_of(*part)) {
      const auto at =
          std::find_if(coasts.begin(), coasts.end(), [&](const Coast& known) { return known.name >= coast.name; });
      if (at == coasts.end() || at->name != coast.name) {
        coasts.insert(at, coast);
      } else if (*at != coast && place.empty()) {
        place = coast.name;
      }
    }
  }
  sum = surge_part(second.head.area, coasts, "");
  sum.head.edition = second.head.edition;
  return place;
}

}  // namespace

AnnexSum add_up(const AnnexPart& first, const AnnexPart& second) {
  const auto both = [&](std::string_view key, std::string_view place) {
    return Message(key, {{"file", first.head.file}, {"other", second.head.file}, {"place", place}});
  };
  if (first.runoff_in_tenths != second.runoff_in_tenths) return {second, both("annex.units_differ", "")};
  AnnexSum sum{{.head = second.head, .runoff_in_tenths = second.runoff_in_tenths}};
  const std::string place = (second.head.annex == Annex::Surge ? add_up_coasts : add_up_cells)(first, second, sum.part);
  if (!place.empty()) sum.disagreement = both("annex.files_disagree", place);
  const auto has_all = [&](const AnnexPart& part) {
    return part.rows.size() == sum.part.rows.size() && part.names.size() == sum.part.names.size();
  };
  if (place.empty() && has_all(first)) {
    sum.part = first;
  } else if (has_all(second)) {
    sum.part = second;
  } else {
    // Only the first name keeps its folder, so that file_name finds one folder to take off.
    sum.part.head.file = first.head.file + " + " + file_name(second.head.file);
  }
  return sum;
}

}  // namespace kijun
