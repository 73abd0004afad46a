// Rows of the official table: each product's wording, its marks, its reading, and the way to try it.
#pragma once

#include <span>
#include <string>

#include "ui/parts/screen.h"

namespace kijun::ui {

inline const std::string kAllDetails = "table:details";  // in State::opened: every row shows its reading

struct CriteriaRow {
  const Product* product = nullptr;
  std::string title;  // empty: the product's tier, as a badge
};
void criteria_table(const Screen& s, const std::string& name, std::span<const CriteriaRow> rows);

// Opens ためす at the least weather that meets it. Back returns to the anchor `place`.
void try_criterion(const Screen& s, const Product& product, const Criterion& criterion, const std::string& place);

}  // namespace kijun::ui
