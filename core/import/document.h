// Tells apart the files that an operator brings, by what is in them and never by their name.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/import/import.h"

namespace kijun {

enum class DocumentKind : uint8_t { Table, Criteria, ColumnMap, Annex, JmaAreas, Settings };
// A table is text, or the geometry of a PDF. So is anything unknown, which the importer then refuses.
DocumentKind kind_of(std::string_view text);

Result<Sheet> read_sheet(std::string_view text, std::string_view file);

// Each table in a Table or Criteria document, or why it cannot be read. Never empty.
std::vector<Result<Imported>> import_document(std::string_view text, std::string_view file,
                                              const ImportOptions& options);

}  // namespace kijun
