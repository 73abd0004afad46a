// The pages that need no script: a town's whole table, and the list of towns. Each lies in area/, in
// Japanese or in English as the strings are.
#pragma once

#include <string>

#include "core/areas/register.h"
#include "core/rules/town.h"
#include "core/site/settings.h"

namespace kijun {

// What goes into site/templates/plain.html.
struct PlainPage {
  std::string title;             // text
  std::string main;              // HTML
  std::string description = {};  // text, for a link's preview
};

PlainPage town_page(const Strings& strings, const Register& areas, const Town& town, const Settings& settings);
PlainPage list_page(const Strings& strings, const Register& areas);

}  // namespace kijun
