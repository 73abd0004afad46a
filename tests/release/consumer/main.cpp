// consumer AREA name=value... < criteria.json: prints the code of each product whose criteria are met.
#include <ctime>
#include <iostream>
#include <iterator>

#include "core/rules/evaluate.h"
#include "core/table/table_json.h"

int main(int count, char** words) {
  if (count < 2) return 2;
  const std::string json(std::istreambuf_iterator<char>(std::cin), {});
  const auto table = kijun::read_table(json, "input");
  const auto scenario = kijun::parse_scenario({words + 2, words + count});
  if (!table || !scenario) return 2;
  // The library has no clock, and provisional criteria hold only between their dates.
  const std::time_t now = std::time(nullptr);
  std::string today(11, ' ');
  today.resize(std::strftime(today.data(), today.size(), "%Y-%m-%d", std::localtime(&now)));
  const auto town = kijun::compile_town(std::make_shared<const kijun::Table>(*table), words[1], nullptr, today);
  if (!town) return 2;

  const kijun::Weather weather = kijun::weather_of(*scenario);
  for (const kijun::Product& product : kijun::products()) {
    if (kijun::judge(*town, product, weather) == kijun::Status::Met) std::cout << product.code << '\n';
  }
}
