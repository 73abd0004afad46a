// How a table, settings or annexes enter the work. Whatever would replace somebody's work waits as a question.
// Each gives the outcomes that the page shows (site/js/setup/types.js). `replace` is the answer that gives that work
// up.
#pragma once

#include "web/setup/requests.h"

namespace kijun::setup {

Json outcome(std::string_view kind, std::string text);
void append(Json& outcomes, const Json& more);
Json ask(const Request& request, Question question);
Draft* draft_about(Work& work, const Table& table);

Json offer_table(const Request& request, Draft draft, bool replace = false);
Json offer_settings(const Request& request, const std::string& file, std::string_view json, bool replace = false);
Json offer_annexes(const Request& request, const std::string& file, const AnnexSet& annexes, bool replace = false);

// A newer edition ends a question about older ones, so that the order of the files decides nothing.
Json reconsider_questions(const Request& request);

}  // namespace kijun::setup
