// What a revised table keeps of an official's work on the edition before: corrections and provisional criteria.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/strings.h"
#include "core/table/table.h"

namespace kijun {

// A cell that an official has corrected, or provisional criteria. The importer's own mending is no such work.
struct WorkItem {
  bool overlay = false;
  size_t index = 0;  // in Table::overlays or Table::cells
};
bool has_work(const Table& table);

struct Revision {
  Table table;
  size_t kept = 0;
  std::vector<WorkItem> left;  // of the old table: the work that the revised one lacks
};
// Keeps each correction whose cell still has the wording that was corrected, and the provisional criteria that have
// not ended and whose cells are still there. A table with work of its own has been gone through, and takes none.
Revision revise(const Table& revised, const Table& old, std::string_view today);

// Puts one piece of the old table's work into the table, whatever its cell says now.
Result<Table> with_work(Table table, const Table& old, WorkItem item);

// The town's name, or a regional table's forecast area.
std::string name_of(const Table& table);

// These need the staff's texts. `file` is the revised table's.
Message why_left(const Strings& strings, const Table& revised, const Table& old, WorkItem item, std::string_view file);
std::vector<std::string> notes_on(const Strings& strings, const Revision& revision, const Table& old,
                                  std::string_view file);

}  // namespace kijun
