// Criteria JSON.
#include "core/table/table_json.h"
#include "tests/fuzz/fuzz.h"

void kijun::fuzzing::fuzz(std::string_view input) {
  const Result<Table> table = read_table(input, "input.json");
  table ? check_table(*table) : check_refusal(table.error());
}
