#include "core/import/document.h"

#include "core/areas/register.h"
#include "core/base/text.h"
#include "core/grid/annex_reader.h"
#include "core/pdf/pdf.h"
#include "core/table/table_json.h"

namespace kijun {

DocumentKind kind_of(std::string_view text) {
  if (is_pdf_geometry(text) || is_web_page(text)) return DocumentKind::Table;
  // JSON with a comment above it is still told that it is broken JSON.
  if (!trim(text).starts_with('{') && !contains(text, "\"format\":"))
    return looks_like_annex(text) ? DocumentKind::Annex : DocumentKind::Table;
  if (looks_like_jma_areas(text)) return DocumentKind::JmaAreas;
  if (contains(text, "\"assign\"")) return DocumentKind::ColumnMap;
  const bool settings = !contains(text, "\"cells\"") && !contains(text, "\"edition\"") && contains(text, "\"format\"");
  return settings ? DocumentKind::Settings : DocumentKind::Criteria;
}

Result<Sheet> read_sheet(std::string_view text, std::string_view file) {
  return is_pdf_geometry(text) ? sheet_from_pdf(text, file) : sheet_from_text(text, file);
}

std::vector<Result<Imported>> import_document(std::string_view text, std::string_view file,
                                              const ImportOptions& options) {
  if (is_web_page(text)) return {Error{std::string(file), {"file.web_page"}}};
  if (kind_of(text) != DocumentKind::Table) {
    Result<Table> table = read_table(text, file);
    if (!table) return {table.error()};
    return {Imported{std::move(*table), {}}};
  }
  const Result<Sheet> sheet = read_sheet(text, file);
  if (!sheet) return {sheet.error()};
  for (const SheetCell& cell : sheet->cells) {
    if (cell.text.size() > kMaxCellChars && count_chars(cell.text) > kMaxCellChars)
      return {Error{place_of(file, cell.line), {"criteria.too_long", {{"value", kMaxCellChars}}}}};
  }
  constexpr size_t kMaxTables = 2000;  // the country has 1,805
  const std::vector<Sheet> parts = split_tables(*sheet);
  if (parts.size() > kMaxTables) return {Error{std::string(file), {"import.too_many_tables", {{"limit", kMaxTables}}}}};
  std::vector<Result<Imported>> tables;
  for (const Sheet& part : parts) tables.push_back(import_sheet(part, file, options));
  return tables;
}

}  // namespace kijun
