// validate_table(), of core/table/table_json.h.
#include <algorithm>

#include "core/base/fixed.h"
#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/table/json_fields.h"
#include "core/table/products.h"
#include "core/table/table_json.h"

namespace kijun {
namespace {

// Far above any real table. They keep the pairwise checks quick, and a town's zones fit the evaluator's 32 bits.
constexpr size_t kMaxAreas = 2000;
constexpr size_t kMaxEntries = 64;
constexpr size_t kMaxZones = 30;
constexpr size_t kMaxOverlays = 16;

using Names = std::vector<std::string>;

bool share(const Names& a, const Names& b) {
  return std::any_of(a.begin(), a.end(), [&](const std::string& name) { return lists(b, name); });
}

std::string item(std::string_view list, size_t index) { return std::string(list) + "[" + std::to_string(index) + "]"; }

class Validator {
 public:
  explicit Validator(const Table& table) : table_(table) {}

  std::optional<Error> run() {
    date("edition", table_.edition);
    text("title", table_.title, false);
    text("office", table_.office, true);
    text("forecast_area", table_.forecast_area, true);
    text("rivers", table_.rivers, false);
    regions();
    zones();
    if (table_.cells.empty()) refuse("cells", "criteria.empty");
    cells("cells", table_.cells);
    footnotes();
    overlays();
    return fault_;
  }

 private:
  void refuse(std::string_view place, std::string_view key, std::string_view value = "") {
    if (!fault_) fault_ = Error{std::string(place), {key, {{"value", value}}}};
  }

  // False once there is any fault, so that nothing long is searched after it.
  bool within(std::string_view place, size_t count, size_t limit) {
    if (count > limit) refuse(place, "criteria.too_many", std::to_string(limit));
    return !fault_;
  }

  void text(std::string_view place, std::string_view value, bool required) {
    if (required && trim(value).empty()) refuse(place, "criteria.empty");
    if (count_chars(value) > kMaxCellChars) refuse(place, "criteria.too_long", std::to_string(kMaxCellChars));
  }

  void date(std::string_view place, std::string_view value) {
    if (!is_iso_date(value) || value < "2000") refuse(place, "criteria.bad_date", value);
  }

  void unique(std::string_view place, const std::string& name, Names& seen) {
    if (fault_) return;
    text(place, name, true);
    if (lists(seen, name)) refuse(place, "criteria.repeated", name);
    seen.push_back(name);
  }

  void codes(const std::string& place, const Names& list) {
    Names seen;
    for (const std::string& code : list) {
      if (find_product(code) == nullptr) refuse(place, "criteria.unknown_product", code);
      unique(place, code, seen);
    }
  }

  void regions() {
    if (table_.regions.empty()) refuse("regions", "criteria.empty");
    Names seen;
    for (size_t r = 0; r < table_.regions.size() && within("regions", r + 1, kMaxEntries); ++r) {
      const Region& region = table_.regions[r];
      const std::string place = item("regions", r);
      unique(place + ".name", region.name, regions_);
      text(place + ".district", region.district, false);
      for (size_t a = 0; a < region.areas.size() && within(place + ".areas", seen.size() + 1, kMaxAreas); ++a) {
        const TableArea& area = region.areas[a];
        const std::string at = item(place + ".areas", a);
        if (area.code.size() != 7 || !parse_digits(area.code)) refuse(at + ".code", "criteria.bad_code", area.code);
        unique(at + ".code", area.code, seen);
        text(at + ".name", area.name, true);
      }
    }
    if (!table_.regional && (table_.regions.size() != 1 || seen.size() != 1)) refuse("regions", "criteria.one_area");
  }

  void zones() {
    Names seen;
    for (size_t z = 0; z < table_.zones.size() && within("zones", z + 1, kMaxZones); ++z) {
      const Zone& zone = table_.zones[z];
      const std::string place = item("zones", z);
      unique(place + ".name", zone.name, seen);
      within(place + ".aliases", zone.aliases.size(), kMaxEntries);
      for (const std::string& alias : zone.aliases) unique(place + ".aliases", alias, seen);
    }
  }

  // Lost cells decide nothing, and a row whose spans are lost has several.
  bool clash(const Cell& a, const Cell& b) const {
    return a.basis != Basis::Lost && b.basis != Basis::Lost && a.element == b.element &&
           share(a.products, b.products) && find_zone(table_.zones, a.zone) == find_zone(table_.zones, b.zone) &&
           (a.regions.empty() || b.regions.empty() || share(a.regions, b.regions));
  }

  void cells(const std::string& list, const std::vector<Cell>& all) {
    cell_count_ += all.size();
    for (size_t c = 0; c < all.size() && within(list, cell_count_, kMaxCells); ++c) {
      const Cell& cell = all[c];
      const std::string place = item(list, c);
      if (cell.products.empty()) refuse(place + ".products", "criteria.empty");
      codes(place + ".products", cell.products);
      Names seen;
      for (const std::string& region : cell.regions) {
        if (!lists(regions_, region)) refuse(place + ".regions", "criteria.unknown_region", region);
        unique(place + ".regions", region, seen);
      }
      if (!cell.zone.empty() && find_zone(table_.zones, cell.zone) == nullptr)
        refuse(place + ".zone", "criteria.unknown_zone", cell.zone);
      text(place + ".element", cell.element, false);
      text(place + ".wording", cell.wording, false);
      text(place + ".note", cell.note, false);
      for (const Correction& correction : cell.corrections) {
        text(place + ".corrections", correction.found, false);
        text(place + ".corrections", correction.reason, true);
      }
      for (size_t other = 0; other < c && !fault_; ++other) {
        if (clash(cell, all[other])) refuse(place, "criteria.repeated_cell", item(list, other));
      }
    }
  }

  void footnotes() {
    Names seen;
    for (size_t f = 0; f < table_.footnotes.size() && within("footnotes", f + 1, kMaxEntries); ++f) {
      const Footnote& footnote = table_.footnotes[f];
      const std::string place = item("footnotes", f);
      if (!parse_digits(footnote.mark)) refuse(place + ".mark", "criteria.bad_mark", footnote.mark);
      unique(place + ".mark", footnote.mark, seen);
      text(place + ".text", footnote.text, true);
    }
  }

  void overlays() {
    for (size_t o = 0; o < table_.overlays.size() && within("overlays", o + 1, kMaxOverlays); ++o) {
      const Overlay& overlay = table_.overlays[o];
      const std::string place = item("overlays", o);
      date(place + ".since", overlay.since);
      if (!overlay.until.empty()) date(place + ".until", overlay.until);
      if (has_ended(overlay, overlay.since)) refuse(place + ".until", "criteria.ends_before_start", overlay.until);
      const bool an_index = overlay.element == kSurfaceElement || overlay.element == kRunoffElement;
      if (!overlay.element.empty() && (!an_index || overlay.scaled.empty()))
        refuse(place + ".element", "criteria.bad_element");
      text(place + ".reason", overlay.reason, true);
      cells(place + ".cells", overlay.cells);
      codes(place + ".scaled", overlay.scaled);
      if (overlay.cells.empty() && overlay.scaled.empty()) refuse(place, "criteria.empty_overlay");
      const bool lowered = overlay.percent >= 1 && overlay.percent < 100;
      if (overlay.scaled.empty() ? overlay.percent != 100 : !lowered)
        refuse(place + ".percent", "criteria.bad_percent");
      for (const std::string& code : overlay.scaled) {
        const Product* product = find_product(code);
        if (product != nullptr && level_of(*product) == 0) refuse(place + ".scaled", "criteria.not_scalable", code);
        if (product != nullptr && an_index && product->hazard != Hazard::Rain)
          refuse(place + ".element", "criteria.bad_element");
      }
    }
  }

  const Table& table_;
  Names regions_;
  size_t cell_count_ = 0;
  std::optional<Error> fault_;
};

}  // namespace

std::optional<Error> validate_table(const Table& table, std::string_view file) {
  if (std::optional<Error> fault = Validator(table).run()) return in_file(file, *fault);
  return std::nullopt;
}

}  // namespace kijun
