// What the setup page can ask of the core. site/js/setup/types.js describes the JSON on both sides.
#pragma once

#include <memory>
#include <string_view>

#include "core/base/json.h"
#include "core/grid/annex_reader.h"
#include "web/setup/work.h"

namespace kijun::setup {

struct Request {
  const Program& program;
  Work& work;  // a copy, which is thrown away if the answer is an error
  const Json& json;
  std::string_view payload;

  std::string text(const char* key) const { return json.value(key, ""); }
  std::vector<std::string> texts(const char* key) const { return json.value(key, std::vector<std::string>()); }
  size_t index(const char* key) const { return json.value(key, size_t{0}); }
  Draft& draft() const { return work.drafts.at(index("draft")); }
};
using Reply = Result<Json>;

// A refusal that the page shows at the form's control of this name.
inline constexpr char kFieldMark = '#';
inline Error at_field(std::string_view name, Message cause) {
  return {kFieldMark + std::string(name), std::move(cause)};
}

// load.cpp
Reply sniff(const Request& request);
Reply load(const Request& request);
Reply load_packed_tables(const Request& request);
Reply load_shares(const Request& request);
Json load_annex(const Request& request, const AnnexSet& annexes);
Reply answer(const Request& request);
Reply open_built_in(const Request& request);

// change.cpp
void set_table(Draft& draft, Table table);  // which somebody has changed
Reply set_cell(const Request& request);
Reply preview_cell(const Request& request);
Reply remove_cell(const Request& request);
Reply set_details(const Request& request);
Reply dismiss_fault(const Request& request);
Reply remove_draft(const Request& request);
Reply add_overlay(const Request& request);
Reply remove_overlay(const Request& request);
Reply set_coasts(const Request& request);
Reply remove_annex(const Request& request);
Reply set_settings(const Request& request);

// view.cpp
Reply overview(const Request& request);
Reply view_draft(const Request& request);
Reply view_town(const Request& request);
Reply view_saving(const Request& request);
Json cells_json(const Strings& strings, const std::shared_ptr<const Table>& table, Json* other_problems = nullptr);
// What a table is about: the same for each of its editions, and different for every draft.
std::string subject_of(const Table& table);
// The row that a part has in the list of annexes: one for each file, and one for each town whose heights were typed.
std::string row_of(const AnnexHead& head);

// save.cpp
Reply save(const Request& request);

}  // namespace kijun::setup
