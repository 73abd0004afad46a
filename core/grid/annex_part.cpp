#include "core/grid/annex_part.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/grid/packing.h"

namespace kijun {

size_t columns_of(Annex annex) {
  if (has_curves(annex)) return kCurveColumns;
  if (annex == Annex::Runoff) return 8;
  return annex == Annex::Surface || annex == Annex::Surge ? 4 : 0;
}

Fixed step_of(Annex annex) {
  if (has_curves(annex)) return kOne;
  return annex == Annex::Surge ? kOne / 100 : kOne / 10;
}

std::string file_name(std::string_view path) {
  std::string name;
  for (size_t at = path.find_last_of("/\\") + 1; at < path.size();) append_char(name, next_char(path, at));
  return name;
}

void AnnexPart::append(Mesh mesh, uint32_t number, const Steps& steps) {
  rows.push_back({mesh, number, static_cast<uint32_t>(packed.size())});
  pack_steps(steps, columns_of(head.annex), packed);
}

void AnnexPart::append_packed(Mesh mesh, uint32_t number, std::string_view bytes) {
  rows.push_back({mesh, number, static_cast<uint32_t>(packed.size())});
  packed += bytes;
}

void AnnexPart::count_rows() {
  head.bounds = {};
  head.count = static_cast<uint32_t>(has_cells(head.annex) ? 0 : names.size());
  if (!has_cells(head.annex)) return;
  for (size_t i = 0; i < rows.size(); ++i) {
    head.bounds = head.bounds.with(Bounds::of(rows[i].mesh));
    if (i == 0 || rows[i].mesh != rows[i - 1].mesh) ++head.count;
  }
}

Steps AnnexPart::steps(const AnnexRow& row) const {
  Steps steps{};
  unpack_steps(bytes(row), columns_of(head.annex), steps);
  return steps;
}

std::string_view AnnexPart::bytes(const AnnexRow& row) const {
  const size_t end = &row == &rows.back() ? packed.size() : (&row + 1)->offset;
  return std::string_view(packed).substr(row.offset, end - row.offset);
}

Fixed AnnexPart::threshold(const Steps& steps, size_t column) const {
  if (steps[column] == kNoSteps) return kNoThreshold;
  const Fixed value = steps[column] * step_of(head.annex);
  return runoff_in_tenths && is_runoff_column(column) ? value / 10 : value;
}

std::span<const AnnexRow> AnnexPart::rows_at(Mesh mesh) const {
  const auto first = std::partition_point(rows.begin(), rows.end(), [&](const AnnexRow& r) { return r.mesh < mesh; });
  const auto end = std::find_if(first, rows.end(), [&](const AnnexRow& row) { return row.mesh != mesh; });
  return {rows.data() + (first - rows.begin()), static_cast<size_t>(end - first)};
}

bool AnnexPart::has(Mesh mesh, uint32_t number) const {
  const auto here = rows_at(mesh);
  return std::any_of(here.begin(), here.end(), [&](const AnnexRow& row) { return row.number == number; });
}

std::string_view AnnexPart::name_of(uint32_t number) const {
  const auto at = std::partition_point(names.begin(), names.end(), [&](const auto& n) { return n.number < number; });
  return at != names.end() && at->number == number ? std::string_view(at->name) : std::string_view();
}

}  // namespace kijun
