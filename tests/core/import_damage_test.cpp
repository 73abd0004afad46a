// JMA's five tables, damaged as extraction and pasting damage them. Every verdict must be the true one or unknown.
// KIJUN_DAMAGED sets how many tables; `./run test --all` gives it 100,000 in the release build.
#include <algorithm>
#include <array>
#include <utility>

#include "core/base/text.h"
#include "core/import/clean.h"
#include "core/import/document.h"
#include "core/import/labels.h"
#include "core/rules/evaluate.h"
#include "core/rules/zones.h"
#include "tests/core/imported.h"
#include "tests/support/sampling.h"
#include "tests/support/support.h"

namespace kijun::test {
namespace {

class DamagedText {
 public:
  DamagedText(std::string_view text, Random& random) : random_(random) {
    for (const std::string_view line : split(text, '\n')) {
      const std::vector<std::string_view> cells = split(line, '\t');
      if (!trim(line).empty()) rows_.emplace_back(cells.begin(), cells.end());
    }
  }

  // A zone's name that leaves its row and is then lost with another is out of reach, so those slip only `alone`.
  void damage(bool alone) {
    const size_t at = random_.below(rows_.size() - 1);
    switch (random_.below(10)) {
      case 0:
        return drop_empty_cells(random_.one_in(2) ? 0 : at, random_.one_in(2) ? rows_.size() : at + 1);
      case 1:
      case 2:
        return drop_tab(rows_[at]);
      case 3:
      case 4:
        return shift(alone && random_.one_in(3) ? is_zone : random_.one_in(5) ? is_tier : is_label);
      case 5:
        return lose_rows(at, random_.one_in(4) ? 1 + random_.below(12) : 1);
      case 6:
        return centre(random_.one_in(2) ? is_label : is_tier);
      case 7:
        return spoil_row(at);
      default:
        return join_rows(at);
    }
  }

  // A line break inside wording, which puts the rest at the start of a line. Last of all, since nothing shows that such
  // a line is lost.
  void break_lines() {
    for (Cells& row : rows_) {
      for (std::string& cell : row) {
        const size_t space = cell.find(' ', random_.below(cell.size() + 1));
        if (space == std::string::npos || !random_.one_in(4)) continue;
        const std::string before = cell.substr(0, space);
        if (!is_label(before) && !is_zone(before)) cell[space] = '\n';
      }
    }
  }

  std::string text() const {
    std::string text;
    for (const Cells& row : rows_) text += join(row, "\t") + "\n";
    return text;
  }

 private:
  using Cells = std::vector<std::string>;
  using Kind = bool (*)(const std::string&);
  static bool is_tier(const std::string& cell) { return read_tier(cell).has_value(); }
  static bool is_label(const std::string& cell) { return read_row_label(cell).has_value(); }
  static bool is_element(const std::string& cell) { return cell.size() < 60 && products_of_element(clean_text(cell)); }
  static bool is_zone(const std::string& cell) { return cell.size() < 30 && looks_like_zone(cell); }

  // Merged cells that were not pasted: those that lead the row, or all.
  void drop_empty_cells(size_t first, size_t end) {
    const bool all = random_.one_in(2);
    for (size_t at = first; at < end; ++at) {
      Cells& row = rows_[at];
      while (row.size() > 1 && row.front().empty()) row.erase(row.begin());
      if (all && !row.front().empty()) std::erase(row, "");
    }
  }

  void drop_tab(Cells& row) {
    if (row.size() < 2) return;
    const auto second = row.begin() + 1 + random_.below(std::min<size_t>(row.size() - 1, 6));
    second[-1] += (random_.one_in(2) ? " " : "") + *second;
    row.erase(second);
  }

  // The row loses all its tabs, or comes twice.
  void spoil_row(size_t at) {
    if (random_.one_in(3)) {
      rows_.insert(rows_.begin() + static_cast<ptrdiff_t>(at), Cells(rows_[at]));
    } else {
      rows_[at] = {join(rows_[at], random_.one_in(2) ? " " : "")};
    }
  }

  // Every label is where it is printed: half-way down its block, or at its foot.
  void centre(Kind kind) {
    const bool foot = random_.one_in(4);
    const bool with_element = kind == is_label && random_.one_in(2);
    size_t end = 0;
    for (size_t at = rows_.size(); at-- > 0;) {
      if (std::none_of(rows_[at].begin(), rows_[at].end(), kind)) continue;
      const size_t size = end == 0 ? 1 : end - at;
      Cells& row = rows_[at + (foot ? size - 1 : size / 2)];
      if (with_element && std::none_of(row.begin(), row.end(), is_element))
        put(row, is_element, take(rows_[at], is_element));
      put(row, kind, take(rows_[at], kind));
      end = at;
    }
  }

  void lose_rows(size_t at, size_t count) {
    const auto first = rows_.begin() + static_cast<ptrdiff_t>(at);
    rows_.erase(first, first + static_cast<ptrdiff_t>(std::min(count, rows_.size() - at - 1)));
  }

  // The line's end becomes a tab, a space or nothing; or the ruling is missed, and each cell takes the one below.
  void join_rows(size_t at) {
    Cells& row = rows_[at];
    Cells& next = rows_[at + 1];
    const std::string gap = random_.one_in(2) ? " " : "";
    const uint32_t way = random_.below(3);
    const size_t offset = way == 0 ? 0 : way == 1 ? row.size() - 1 : row.size();
    row.resize(std::max(row.size(), offset + next.size()));
    for (size_t i = 0; i < next.size(); ++i) row[offset + i] += (row[offset + i].empty() ? "" : gap) + next[i];
    rows_.erase(rows_.begin() + static_cast<ptrdiff_t>(at) + 1);
  }

  static std::string take(Cells& row, Kind kind) {
    const auto cell = std::find_if(row.begin(), row.end(), kind);
    return cell == row.end() ? "" : std::exchange(*cell, "");
  }

  // In its place among the row's tier, label, element, zone and wording; in one cell with its like, if there is one.
  static void put(Cells& row, Kind kind, const std::string& word) {
    if (word.empty()) return;
    const std::array<Kind, 4> order = {is_tier, is_label, is_element, is_zone};
    auto cell = std::find_if(row.begin(), row.end(), [&](const std::string& each) {
      return !each.empty() && std::none_of(order.begin(), std::find(order.begin(), order.end(), kind),
                                           [&](Kind before) { return before(each); });
    });
    if (cell != row.end() && kind(*cell)) {
      *cell += " " + word;
    } else if (cell != row.begin() && cell[-1].empty()) {
      cell[-1] = word;
    } else {
      row.insert(cell, word);
    }
  }

  // A label moves up or down a row, perhaps with its element, and may push the label that is there on to the next.
  void shift(Kind kind) {
    std::vector<size_t> found;
    for (size_t at = 0; at < rows_.size(); ++at) {
      if (std::any_of(rows_[at].begin(), rows_[at].end(), kind)) found.push_back(at);
    }
    if (found.empty()) return;
    size_t at = found[random_.below(found.size())];
    const bool down = random_.one_in(2);
    const bool with_element = kind == is_label && random_.one_in(2);
    const uint32_t pushes = kind == is_label && random_.one_in(2) ? random_.below(8) : 0;
    std::string label = take(rows_[at], kind);
    std::string element = with_element ? take(rows_[at], is_element) : "";
    for (uint32_t step = 0; !label.empty() && (down ? at + 1 < rows_.size() : at > 0); ++step) {
      Cells& row = rows_[down ? ++at : --at];
      const std::string next_label = step < pushes ? take(row, kind) : "";
      const std::string next_element = with_element && !next_label.empty() ? take(row, is_element) : "";
      put(row, kind, std::exchange(label, next_label));
      put(row, is_element, std::exchange(element, next_element));
    }
  }

  Random& random_;
  std::vector<Cells> rows_;
};

// Each look-up is met in a few weathers of its own, so that a row of an annex that is lost or swapped shows.
class CoinAnnexes : public AnnexSource {
 public:
  uint64_t weather = 0;

  std::span<const std::string> places() const override { return {}; }
  Status status(const AnnexTest& test, const Moment&) const override {
    const uint64_t look_up = static_cast<uint64_t>(test.annex) * 16 + test.level * 2U + (test.compound ? 1 : 0);
    return Random(weather * 256 + look_up).one_in(3) ? Status::Met : Status::NotMet;
  }
  AnnexFinding explain(const AnnexTest&, const Moment&) const override { return {}; }
  std::vector<AnnexThreshold> lowest(const AnnexTest&, const Moment&) const override { return {}; }
};

// A table's true verdicts in one of its towns.
struct Truth {
  std::string area;
  std::vector<Name> zones;
  std::vector<Weather> weathers;
  std::vector<Statuses> statuses;
};

struct Original {
  std::string text;
  ImportOptions options = import_options();
  Table table;
  std::vector<Truth> towns;
};

Original original_of(std::string_view name, std::string_view stem, Random& random) {
  Original original;
  original.text = table_text(name);
  original.table = committed_table(stem);
  const auto table = std::make_shared<const Table>(original.table);
  if (table->regional) {
    original.options.maps = {*read_column_map(asset("criteria/" + std::string(stem) + ".columns.json"), "map")};
  } else {
    original.options.areas = {{"", std::string(stem)}};
  }
  CoinAnnexes annexes;
  for (const Region& region : table->regions) {
    Truth& truth = original.towns.emplace_back();
    truth.area = region.areas[0].code;
    const Town town = *compile_town(table, truth.area);
    for (const TownZone& zone : town.zones) truth.zones.push_back(zone.keys.front());
    std::vector<Controls> controls = all_controls(town);
    // A station's reading is refused once its footnote is lost.
    for (Controls& hazard : controls) {
      for (Control& control : hazard.inputs) control.stations.clear();
    }
    for (annexes.weather = 0; annexes.weather < 150; ++annexes.weather) {
      truth.weathers.push_back(weather_of(random_scenario(controls, random)));
      truth.statuses.push_back(judge(town, truth.weathers.back(), &annexes));
    }
  }
  return original;
}

struct Tally {
  int refused = 0;
  int wrong = 0;
  long products = 0;
  long kept = 0;  // of those, the ones whose cells are all as they were
};

bool same_cells(const Table& one, const Table& other, std::string_view code) {
  const auto cells_of = [&](const Table& table) {
    std::vector<const Cell*> cells;
    for (const Cell& cell : table.cells) {
      if (cell.products.front() == code || cell.products.back() == code) cells.push_back(&cell);
    }
    return cells;
  };
  const std::vector<const Cell*> a = cells_of(one);
  const std::vector<const Cell*> b = cells_of(other);
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](const Cell* x, const Cell* y) { return *x == *y; });
}

// A value for a zone that the town no longer has is refused, and so gives no verdict.
bool names_lost_zone(const Truth& truth, size_t weather, const Town& town) {
  const auto& local = truth.weathers[weather].local;
  return std::any_of(local.begin(), local.end(), [&](const LocalReading& value) {
    const auto named = [&](const TownZone& zone) {
      return std::count(zone.keys.begin(), zone.keys.end(), value.zone) > 0;
    };
    return std::count(truth.zones.begin(), truth.zones.end(), value.zone) > 0 &&
           std::none_of(town.zones.begin(), town.zones.end(), named);
  });
}

// The first wrong verdict in one of the table's towns, or "".
std::string wrong_verdict(const Original& original, const Truth& truth, const std::shared_ptr<const Table>& table,
                          RuleCache& cache, Tally& tally) {
  const std::optional<Town> town = compile_town(table, truth.area, &cache);
  CoinAnnexes annexes;
  for (const Product& product : products()) {
    const bool same = same_cells(original.table, *table, product.code);
    ++tally.products;
    tally.kept += same ? 1 : 0;
    // Even a product that is whole may cite one that is not, so it is tried too, in fewer weathers.
    for (annexes.weather = 0; town && annexes.weather < (same ? 8 : truth.weathers.size()); ++annexes.weather) {
      const Status status = judge(*town, product, truth.weathers[annexes.weather], &annexes);
      const Status expected = truth.statuses[annexes.weather][index_of(product)];
      if (status != Status::Unknown && status != expected && !names_lost_zone(truth, annexes.weather, *town))
        return std::string(product.code) + " is " + std::string(key_of(status)) + ", not " +
               std::string(key_of(expected));
    }
  }
  return "";
}

// The lines that one text has and the other lacks.
std::string lines_only_in(std::string_view text, std::string_view other, std::string_view sign) {
  const std::vector<std::string_view> others = split(other, '\n');
  std::string lines;
  for (const std::string_view line : split(text, '\n')) {
    if (!line.empty() && std::find(others.begin(), others.end(), line) == others.end())
      lines += "\n" + std::string(sign) + replace_all(line, "\t", "→");
  }
  return lines;
}

}  // namespace

TEST_CASE("in a damaged table, every verdict is the true one or unknown") {
  const int count = count_from("KIJUN_DAMAGED", 300);
  Random random(20);
  const std::vector<Original> originals = {
      original_of("yoichi", "0140800", random), original_of("fujisato", "0534600", random),
      original_of("iwami", "3130200", random), original_of("kitakyushu", "4010000", random),
      original_of("tokyo", "region-1310100", random)};
  RuleCache cache;
  Tally tally;
  for (int i = 0; i < count && tally.wrong < 20; ++i) {
    const Original& original = originals[i % originals.size()];
    DamagedText damaged(original.text, random);
    const uint32_t times = 1 + random.below(4);
    for (uint32_t time = 0; time < times; ++time) damaged.damage(times == 1);
    if (random.one_in(8)) damaged.break_lines();
    const std::string text = damaged.text();
    Result<Imported> result = std::move(import_document(text, "file", original.options).front());
    if (!result) {
      ++tally.refused;
      continue;
    }
    const Truth& truth = original.towns[random.below(original.towns.size())];
    const std::string wrong =
        wrong_verdict(original, truth, std::make_shared<const Table>(std::move(result->table)), cache, tally);
    if (wrong.empty()) continue;
    ++tally.wrong;
    FAIL_CHECK("table ", i, ", ", truth.area, ": ", wrong, lines_only_in(original.text, text, "- "),
               lines_only_in(text, original.text, "+ "));
  }
  MESSAGE(tally.refused, " of ", count, " refused; in the rest, ", tally.kept, " of ", tally.products,
          " products whole");
  // Refusing every table, or losing every row, would be no answer.
  CHECK(tally.refused < count / 4);
  CHECK(tally.kept > tally.products / 100 * 80);
}

}  // namespace kijun::test
