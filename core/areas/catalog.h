// The tables that are loaded, and which of them holds for each area.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/table/table.h"

namespace kijun {

class Catalog {
 public:
  // For all its areas, or for one. Choosing among editions is the job of core/editions.
  void add(const std::shared_ptr<const Table>& table);
  void set(std::string_view area_code, const std::shared_ptr<const Table>& table);

  std::shared_ptr<const Table> find(std::string_view area_code) const;  // null if there is none
  const std::map<std::string, std::shared_ptr<const Table>, std::less<>>& by_area() const { return by_area_; }

  struct Entry {
    std::string id;  // the lowest code among the areas that it holds for
    std::shared_ptr<const Table> table;
  };
  // Each table that still holds for some area, once, by id. Adding them in this order need not give the same catalog
  // where regional tables overlap: ask by_area.
  std::vector<Entry> tables() const;

 private:
  std::map<std::string, std::shared_ptr<const Table>, std::less<>> by_area_;
};

}  // namespace kijun
