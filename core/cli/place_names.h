// Gives a command's English texts the names of one town's office, regions and stations.
#pragma once

#include "core/cli/command.h"
#include "core/report/place_names.h"
#include "core/rules/town.h"

namespace kijun::cli {

inline Invocation with_place_names(Invocation call, const Register& areas, const Town& town) {
  if (call.strings.language() != Language::English) return call;
  report::PlaceNames names(call.strings, areas);
  names.add(*town.table);
  names.lay_over(call.strings);
  return call;
}

}  // namespace kijun::cli
