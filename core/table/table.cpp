#include "core/table/table.h"

#include "core/base/fixed.h"
#include "core/base/lists.h"
#include "core/base/text.h"

namespace kijun {

std::string_view key_of(Basis basis) {
  if (basis == Basis::Stated) return "stated";
  return basis == Basis::Inferred ? "inferred" : "lost";
}

const Region* region_of(const Table& table, std::string_view area_code) {
  for (const Region& region : table.regions) {
    for (const TableArea& area : region.areas) {
      if (area.code == area_code) return &region;
    }
  }
  return nullptr;
}

const TableArea* area_of(const Table& table, std::string_view area_code) {
  if (const Region* region = region_of(table, area_code)) {
    for (const TableArea& area : region->areas) {
      if (area.code == area_code) return &area;
    }
  }
  return nullptr;
}

bool is_iso_date(std::string_view text) {
  if (text.size() != 10 || text[4] != '-' || text[7] != '-') return false;
  const int year = parse_digits(text.substr(0, 4)).value_or(0);
  const int month = parse_digits(text.substr(5, 2)).value_or(0);
  const int day = parse_digits(text.substr(8)).value_or(0);
  if (year < 1 || month < 1 || month > 12 || day < 1) return false;
  return day <= (month != 2 ? 30 + (month + month / 8) % 2 : year % 4 == 0 ? 29 : 28);
}

bool has_ended(const Overlay& overlay, std::string_view day) { return !overlay.until.empty() && overlay.until < day; }
bool is_coming(const Overlay& overlay, std::string_view day) { return !day.empty() && day < overlay.since; }

const Zone* find_zone(const std::vector<Zone>& zones, std::string_view name) {
  for (const Zone& zone : zones) {
    if (zone.name == name || lists(zone.aliases, name)) return &zone;
  }
  return nullptr;
}

const Footnote* find_footnote(const Table& table, std::string_view mark) {
  for (const Footnote& footnote : table.footnotes) {
    if (footnote.mark == mark) return &footnote;
  }
  return nullptr;
}

std::vector<FootnoteMark> marks_in(std::string_view text) {
  std::vector<FootnoteMark> marks;
  for (size_t at = 0; at < text.size();) {
    const auto begin = static_cast<uint32_t>(at);
    const char32_t sign = next_char(text, at);
    if (sign != '*' && sign != U'※' && sign != U'＊') continue;
    std::string mark;
    for (size_t after = at; at < text.size(); at = after) {
      const char32_t c = next_char(text, after);
      const char32_t digit = c >= U'０' ? c - U'０' + '0' : c;
      if (!is_digit(digit)) break;
      mark += static_cast<char>(digit);
    }
    if (!mark.empty()) marks.push_back({{begin, static_cast<uint32_t>(at)}, mark});
  }
  return marks;
}

std::string without_marks(std::string_view text) {
  std::string bare;
  size_t at = 0;
  for (const FootnoteMark& mark : marks_in(text)) {
    bare += text.substr(at, mark.span.begin - at);
    at = mark.span.end;
  }
  bare += text.substr(at);
  return std::string(trim(bare));
}

}  // namespace kijun
