// consumer AREA name=value... < criteria.json: prints the code of each product whose criteria are met.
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
  const auto town = kijun::compile_town(std::make_shared<const kijun::Table>(*table), words[1]);
  if (!town) return 2;

  const kijun::Weather weather = kijun::weather_of(*scenario);
  for (const kijun::Product& product : kijun::products()) {
    if (kijun::judge(*town, product, weather) == kijun::Status::Met) std::cout << product.code << '\n';
  }
}
