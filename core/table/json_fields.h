// Strict reading of the objects in our JSON files, for source files only: the first fault is kept with its place.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/json.h"
#include "core/table/table.h"

namespace kijun {

// One object. A key outside `keys` (space-separated; those ending in "!" are required) is a fault.
// After a fault every read gives an empty value, so callers read on and look at `fault` once.
class Fields {
 public:
  Fields(const Json& object, std::string path, std::string_view keys, std::optional<Error>& fault);

  std::string text(std::string_view key);
  bool flag(std::string_view key);
  std::optional<bool> optional_flag(std::string_view key);
  int number(std::string_view key, int fallback);
  std::vector<std::string> texts(std::string_view key);
  std::vector<Fields> objects(std::string_view key, std::string_view keys);
  void refuse(std::string_view key, Message cause);

 private:
  const Json* find(std::string_view key, Json::value_t type, std::string_view expected);
  std::string path_of(std::string_view key) const;

  const Json* object_;
  std::string path_;
  std::optional<Error>* fault_;
};

// Parses a file and checks its size and "format", before any key that a newer format may have added.
Result<Json> parse_versioned(std::string_view json, std::string_view file);
// Puts the file's name before the place.
Error in_file(std::string_view file, Error error);

std::vector<Region> read_regions(Fields& owner);
Basis read_basis(Fields& owner);

}  // namespace kijun
