#include "core/site/table_pack.h"

#include <array>
#include <map>
#include <memory>
#include <utility>

#include "core/base/fixed.h"
#include "core/base/text.h"
#include "core/table/products.h"

// After the header come three sections, each a count and then that many lines: texts, cells and tables. A cell or a
// table is a line of numbers: its fields in the order of its visit_ function, with texts and cells as their line in
// their section.

namespace kijun {
namespace {

// A change to the fields needs a new header, since the setup page reads the packs of kiosks that were saved earlier.
constexpr std::array<std::string_view, 3> kHeaders = {"kijun-tables 1", "kijun-tables 1 with coasts",
                                                      "kijun-tables 1 with surges"};

// One list of fields serves both directions. `Self` is const for a Packer.
template <class Coder, class Self>
void visit_cell(Coder& code, Self& cell) {
  code.list(cell.products, [&](auto& product) { code.text(product); });
  code.list(cell.regions, [&](auto& region) { code.text(region); });
  for (auto* text : {&cell.zone, &cell.element, &cell.wording, &cell.note}) code.text(*text);
  code.number(cell.basis, static_cast<size_t>(Basis::Lost));
  code.list(cell.corrections, [&](auto& correction) {
    code.text(correction.found);
    code.text(correction.reason);
  });
}

template <class Coder, class Self>
void visit_table(Coder& code, Self& table) {
  for (auto* text : {&table.title, &table.edition, &table.office, &table.forecast_area, &table.rivers})
    code.text(*text);
  code.number(table.regional, 1);
  code.number(table.fictional, 1);
  code.list(table.regions, [&](auto& region) {
    code.text(region.name);
    code.text(region.district);
    code.list(region.areas, [&](auto& area) {
      code.text(area.code);
      code.text(area.name);
      if (code.version >= 1) code.answer(area.coast);
      if (code.version >= 2) code.answer(area.surge);
    });
  });
  code.list(table.zones, [&](auto& zone) {
    code.text(zone.name);
    code.number(zone.sea, 1);
    if (code.version >= 2) code.number(zone.known, 1);
    code.list(zone.aliases, [&](auto& alias) { code.text(alias); });
  });
  code.list(table.cells, [&](auto& cell) { code.cell(cell); });
  code.list(table.footnotes, [&](auto& footnote) {
    code.text(footnote.mark);
    code.text(footnote.text);
  });
  code.list(table.overlays, [&](auto& overlay) {
    code.text(overlay.since);
    code.text(overlay.reason);
    code.list(overlay.cells, [&](auto& cell) { code.cell(cell); });
    code.list(overlay.scaled, [&](auto& product) { code.text(product); });
    code.number(overlay.percent, 100);
    if (code.version < 2) return;
    code.text(overlay.until);
    code.text(overlay.element);
  });
}

class Section {
 public:
  size_t add(const std::string& line) {
    const auto [found, added] = numbers_.try_emplace(line, numbers_.size());
    if (added) lines_ += line + "\n";
    return found->second;
  }
  std::string text() const { return std::to_string(numbers_.size()) + "\n" + lines_; }

 private:
  std::map<std::string, size_t> numbers_;
  std::string lines_;
};

class Packer {
 public:
  const size_t version = kHeaders.size() - 1;

  template <class T>
  void number(T value, size_t /*most*/ = 0) {
    line_ += (line_.empty() ? "" : " ") + std::to_string(static_cast<size_t>(value));
  }
  void answer(std::optional<bool> value) { number(value ? 1 + static_cast<size_t>(*value) : 0); }
  void text(const std::string& text) { number(texts_.add(replace_all(replace_all(text, "\\", "\\/"), "\n", "\\n"))); }
  template <class T, class Each>
  void list(const std::vector<T>& items, Each each) {
    number(items.size());
    for (const T& item : items) each(item);
  }
  void cell(const Cell& cell) {
    std::string outer = std::exchange(line_, "");
    visit_cell(*this, cell);
    number(cells_.add(std::exchange(line_, std::move(outer))));
  }
  void table(const Catalog::Entry& entry) {
    text(entry.id);
    visit_table(*this, *entry.table);
    tables_.add(std::exchange(line_, ""));
  }
  std::string finish() const {
    return std::string(kHeaders[version]) + "\n" + texts_.text() + cells_.text() + tables_.text();
  }

 private:
  Section texts_, cells_, tables_;
  std::string line_;
};

// After a fault it yields zeros and empty lists, so that only the end needs a check.
class Unpacker {
 public:
  size_t version = 0;  // its header's place in kHeaders

  explicit Unpacker(std::string_view text) : rest_(text) {
    const std::string_view header = take_line();
    while (version < kHeaders.size() && kHeaders[version] != header) ++version;
    broken_ = version == kHeaders.size();
  }

  template <class T>
  void number(T& value, size_t most) {
    const size_t end = std::min(line_.find(' '), line_.size());
    const std::optional<int> read = parse_digits(line_.substr(0, end));
    line_.remove_prefix(std::min(end + 1, line_.size()));
    broken_ = broken_ || !read || static_cast<size_t>(*read) > most;
    value = static_cast<T>(broken_ || !read ? 0 : *read);
  }
  void answer(std::optional<bool>& value) {
    size_t read = 0;
    number(read, 2);
    value = read == 0 ? std::nullopt : std::optional(read == 2);
  }
  void text(std::string& text) { pick(texts_, text); }
  void cell(Cell& cell) { pick(cells_, cell); }
  template <class T, class Each>
  void list(std::vector<T>& items, Each each) {
    size_t count = 0;
    number(count, line_.size());
    items.resize(count);
    for (T& item : items) each(item);
  }

  std::optional<std::vector<Catalog::Entry>> read() {
    std::vector<Catalog::Entry> entries;
    section([&] { texts_.push_back(replace_all(replace_all(std::exchange(line_, ""), "\\n", "\n"), "\\/", "\\")); });
    section([&] {
      visit_cell(*this, cells_.emplace_back());
      for (const std::string& product : cells_.back().products) broken_ = broken_ || find_product(product) == nullptr;
    });
    section([&] {
      auto table = std::make_shared<Table>();
      text(entries.emplace_back().id);
      visit_table(*this, *table);
      entries.back().table = std::move(table);
    });
    if (broken_ || !rest_.empty()) return std::nullopt;
    return entries;
  }

 private:
  std::string_view take_line() {
    const size_t end = rest_.find('\n');
    broken_ = broken_ || end == std::string_view::npos;
    if (broken_) return {};
    return std::exchange(rest_, rest_.substr(end + 1)).substr(0, end);
  }

  template <class Each>
  void section(Each each) {
    size_t count = 0;
    line_ = take_line();
    number(count, rest_.size());
    for (; count > 0 && !broken_; --count) {
      line_ = take_line();
      each();
      broken_ = broken_ || !line_.empty();
    }
  }

  template <class T>
  void pick(const std::vector<T>& pool, T& value) {
    size_t at = 0;
    broken_ = broken_ || pool.empty();
    number(at, pool.size() - 1);
    if (!broken_) value = pool[at];
  }

  bool broken_ = false;
  std::string_view rest_;
  std::string_view line_;
  std::vector<std::string> texts_;
  std::vector<Cell> cells_;
};

}  // namespace

std::string pack_tables(const std::vector<Catalog::Entry>& tables) {
  Packer packer;
  for (const Catalog::Entry& entry : tables) packer.table(entry);
  return packer.finish();
}

Result<std::vector<Catalog::Entry>> unpack_tables(std::string_view text, std::string_view file) {
  std::optional<std::vector<Catalog::Entry>> entries = Unpacker(text).read();
  if (!entries) return Error{std::string(file), {"areas.broken_file"}};
  return std::move(*entries);
}

}  // namespace kijun
