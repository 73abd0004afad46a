#include "core/site/kiosk_annexes.h"

#include <algorithm>
#include <set>

#include "core/base/text.h"
#include "core/grid/annex_bytes.h"
#include "core/grid/practice.h"
#include "core/grid/target_lists.h"

namespace kijun {
namespace {

// A nation's annexes would make a file that no browser opens.
constexpr size_t kKioskAnnexBytes = size_t{16} << 20;

// An office has a few dozen towns, and a nation's names would fill the page.
std::string first_few(std::vector<std::string> names) {
  constexpr size_t kMostNamed = 60;
  if (names.size() > kMostNamed) {
    names.resize(kMostNamed);
    names.emplace_back("…");
  }
  return join(names, ", ");
}

// A line for each annex: its number, the rows left out, their areas, and their files, with tabs between.
std::string record_of(const AnnexSet& annexes, Annex annex, const std::vector<std::string>& carried) {
  size_t rows = 0;
  std::vector<std::string> areas;
  std::set<std::string> files;
  for (const AnnexSet::Part& part : annexes.parts(annex)) {
    const AnnexHead& head = part->head;
    if (!names_town(head) || std::binary_search(carried.begin(), carried.end(), head.area)) continue;
    rows += has_cells(annex) ? part->rows.size() : std::max<size_t>(part->names.size(), 1);
    areas.push_back(head.area);
    files.insert(replace_all(replace_all(file_name(head.file), "\n", " "), "\t", " "));
  }
  if (areas.empty()) return "";
  return join({std::string(number_of(annex)), std::to_string(rows), join(areas, " "),
               first_few({files.begin(), files.end()})},
              "\t") +
         "\n";
}

}  // namespace

KioskAnnexes kiosk_annexes(const SiteSource& source) {
  const std::string& home = source.settings.home;
  const auto rank_of = [&](const std::string& area) {
    return area == home || area == kPracticeArea ? 0 : area.compare(0, 2, home, 0, 2) == 0 ? 1 : 2;
  };
  const std::vector<std::string> annexed = source.annexes.areas();
  KioskAnnexes kiosk;
  size_t bytes = 0;
  for (const int rank : {0, 1, 2}) {
    for (const std::string& area : annexed) {
      if (rank_of(area) != rank || !source.tables.find(area) || (rank > 0 && bytes >= kKioskAnnexBytes)) continue;
      bytes += pack_annexes(share_of(source.annexes, area)).size();
      kiosk.areas.push_back(area);
    }
  }
  std::sort(kiosk.areas.begin(), kiosk.areas.end());
  for (size_t annex = 0; annex < kAnnexCount; ++annex)
    kiosk.left_out += record_of(source.annexes, static_cast<Annex>(annex), kiosk.areas);
  return kiosk;
}

std::vector<std::string> describe_left_out(const Strings& strings, const Register& areas, std::string_view record) {
  std::vector<std::string> lines;
  for (const std::string_view line : split(record, '\n')) {
    const std::vector<std::string_view> fields = split(line, '\t');
    if (fields.size() != 4) continue;
    std::vector<std::string> names;
    for (const std::string_view code : split(fields[2], ' ')) {
      const Area* area = areas.find(code);
      names.push_back(area != nullptr ? area_name(*area, strings.language()) : std::string(code));
    }
    lines.push_back(strings("data.not_in_kiosk", {{"number", fields[0]},
                                                  {"rows", fields[1]},
                                                  {"towns", names.size()},
                                                  {"names", first_few(names)},
                                                  {"files", fields[3]}}));
  }
  return lines;
}

}  // namespace kijun
