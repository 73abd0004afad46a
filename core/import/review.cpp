#include "core/import/review.h"

#include <algorithm>
#include <set>

#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/import/compiled.h"
#include "core/rules/controls.h"

namespace kijun {
namespace {

class Reviewer {
 public:
  explicit Reviewer(const Table& table) : table_(table) {}

  std::vector<Problem> run() {
    for (const CompiledRegion& region : compile_regions(table_)) {
      unread(region);
      for (const Hazard hazard : {Hazard::Wind, Hazard::Snowstorm, Hazard::Snow, Hazard::Wave}) {
        order(region, hazard);
        if (region.overlay < 0) counterparts(region, hazard);
      }
    }
    missing_rows();
    cells(table_.cells, -1);
    for (size_t i = 0; i < table_.overlays.size(); ++i) cells(table_.overlays[i].cells, static_cast<int>(i));
    for (const Footnote& note : table_.footnotes) {
      if (!marks_.contains(note.mark)) add(ProblemKind::Missing, {"review.unused_footnote", {{"mark", note.mark}}});
      if (!note.text.ends_with("。")) add(ProblemKind::Noted, {"review.open_footnote", {{"mark", note.mark}}});
    }
    for (const Region& region : table_.regions) {
      if (region.areas.empty()) add(ProblemKind::Missing, {"review.no_areas", {{"region", region.name}}});
    }
    std::stable_sort(problems_.begin(), problems_.end(), [](const Problem& a, const Problem& b) {
      return std::tie(a.kind, a.overlay, a.cell) < std::tie(b.kind, b.overlay, b.cell);
    });
    return std::move(problems_);
  }

 private:
  // Regions that share a cell would each report it.
  void add(ProblemKind kind, Message message, int overlay = -1, int cell = -1, std::string_view product = "",
           Span span = {}) {
    for (const Problem& other : problems_) {
      if (other.cell == cell && other.overlay == overlay && other.product == product && other.message == message)
        return;
    }
    problems_.push_back({kind, std::move(message), cell, overlay, std::string(product), span, 0});
  }

  void unread(const CompiledRegion& region) {
    for (const Criterion& criterion : region.town.criteria) {
      const int cell = criterion.unread ? region.index_of(criterion) : -1;
      if (cell >= 0)
        add(ProblemKind::Unread, criterion.unread->cause, region.overlay, cell, "", criterion.unread->span);
    }
  }

  static std::vector<const Criterion*> criteria_of(const Town& town, Hazard hazard, Tier tier) {
    std::vector<const Criterion*> criteria;
    for (const uint16_t i : town.products[index_of(*find_product(hazard, tier))].criteria)
      criteria.push_back(&town.criteria[i]);
    return criteria;
  }

  // The cell to blame for a pair of thresholds: the advisory's, or with an overlay, whichever of the two it replaces.
  static int cell_for(const CompiledRegion& region, Hazard hazard, const std::string& zone) {
    const Town& town = region.town;
    for (const Tier tier : {Tier::Advisory, Tier::Warning}) {
      for (const Criterion* criterion : criteria_of(town, hazard, tier)) {
        const bool here =
            zone.empty() || criterion->zone < 0 || town.zones[static_cast<size_t>(criterion->zone)].zone->name == zone;
        if (here && region.index_of(*criterion) >= 0) return region.index_of(*criterion);
      }
    }
    return -1;
  }

  void order(const CompiledRegion& region, Hazard hazard) {
    for (const Control& control : controls_of(region.town, hazard).inputs) {
      for (const Threshold& low : control.thresholds) {
        for (const Threshold& high : control.thresholds) {
          if (low.product->tier != Tier::Advisory || high.product->tier != Tier::Warning) continue;
          if (low.falling || high.falling || low.value < high.value) continue;
          if (!low.zone.empty() && !high.zone.empty() && low.zone != high.zone) continue;
          const int cell = cell_for(region, hazard, low.zone);
          const std::string unit(info_of(control.input).unit);
          if (cell < 0) continue;
          add(ProblemKind::Order,
              {"review.order",
               {{"advisory", format_fixed(low.value) + unit}, {"warning", format_fixed(high.value) + unit}}},
              region.overlay, cell);
        }
      }
    }
  }

  // An advisory and its warning have the same zones, so one without the other points to a line lost on the way.
  void counterparts(const CompiledRegion& region, Hazard hazard) {
    for (const auto& [tier, other] :
         {std::pair(Tier::Advisory, Tier::Warning), std::pair(Tier::Warning, Tier::Advisory)}) {
      const std::vector<const Criterion*> own = criteria_of(region.town, hazard, tier);
      if (own.empty()) continue;
      for (const Criterion* criterion : criteria_of(region.town, hazard, other)) {
        const bool matched = std::any_of(own.begin(), own.end(), [&](const Criterion* candidate) {
          if (candidate->cell->basis == Basis::Lost) return true;
          return !candidate->cell->wording.empty() &&
                 (candidate->zone < 0 || criterion->zone < 0 || candidate->zone == criterion->zone);
        });
        if (matched || !criterion->rule) continue;
        const std::string found(trim(criterion->cell->zone + " " + criterion->cell->wording));
        add(ProblemKind::Missing, {"review.no_counterpart", {{"other", found}}}, -1, region.index_of(*own[0]));
      }
    }
  }

  void missing_rows() {
    for (const Product& product : products()) {
      std::vector<std::string> without;
      for (const Region& region : table_.regions) {
        const auto serves = [&](const Cell& cell) { return applies_to(cell, product.code, region.name); };
        if (std::none_of(table_.cells.begin(), table_.cells.end(), serves)) without.push_back(region.name);
      }
      if (without.size() == table_.regions.size()) {
        add(ProblemKind::Missing, {"review.no_row"}, -1, -1, product.code);
      } else if (!without.empty()) {
        add(ProblemKind::Missing, {"review.no_row_in", {{"regions", join(without, ", ")}}}, -1, -1, product.code);
      }
    }
  }

  void cells(const std::vector<Cell>& list, int overlay) {
    for (size_t i = 0; i < list.size(); ++i) {
      const Cell& cell = list[i];
      const auto report = [&](ProblemKind kind, Message message) {
        add(kind, std::move(message), overlay, static_cast<int>(i));
      };
      for (const FootnoteMark& mark : marks_in(cell.element + " " + cell.wording)) {
        marks_.insert(mark.mark);
        if (find_footnote(table_, mark.mark) == nullptr)
          report(ProblemKind::Missing, {"review.no_footnote", {{"mark", mark.mark}}});
      }
      if (cell.basis == Basis::Lost)
        report(ProblemKind::Lost, {cell.wording.empty() ? "review.lost" : "review.unassigned"});
      if (cell.basis == Basis::Inferred) report(ProblemKind::Inferred, {"review.inferred"});
      for (const Correction& correction : cell.corrections) {
        const char* key = correction.found.empty() ? "review.filled" : "review.corrected";
        report(ProblemKind::Mended, {key, {{"reason", correction.reason}, {"found", correction.found}}});
      }
      if (!cell.note.empty()) report(ProblemKind::Noted, {"review.note", {{"reason", cell.note}}});
    }
  }

  const Table& table_;
  std::set<std::string> marks_;
  std::vector<Problem> problems_;
};

}  // namespace

bool applies_to(const Cell& cell, std::string_view product, std::string_view region) {
  return lists(cell.products, product) && (cell.regions.empty() || lists(cell.regions, region));
}

std::vector<Problem> review(const std::shared_ptr<const Table>& table) { return Reviewer(*table).run(); }

}  // namespace kijun
