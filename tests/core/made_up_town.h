// Made-up towns for the rule tests, and their verdicts from settings as they are typed.
#pragma once

#include <string>
#include <vector>

#include "core/rules/evaluate.h"

namespace kijun::test {

struct Row {
  std::string code;
  std::string wording;
  std::string element = {};
  std::string zone = {};
};

Table table_of(const std::vector<Row>& rows, const std::vector<Footnote>& footnotes = {});
Town first_town(const Table& table);
Town town_of(const std::vector<Row>& rows, const std::vector<Footnote>& footnotes = {});

// `settings` is as on the command line: "wind=20 wind@海上=25".
Weather weather_from(std::string_view settings);
Verdict verdict_of(const Town& town, std::string_view code, std::string_view settings);
// The status as its key, after checking that both passes agree. With a zone, that zone's.
std::string status_in(const Town& town, std::string_view code, std::string_view settings, std::string_view zone = {});
std::string missing_in(const Town& town, std::string_view code, std::string_view settings);

}  // namespace kijun::test
