#include "core/areas/search.h"

#include "core/areas/finder.h"

namespace kijun {

std::vector<Match> search(const Register& areas, std::string_view query) { return Finder(areas).find(query).matches; }

const Area* nearest_area(const Register& areas, std::string_view query) { return Finder(areas).find(query).nearest; }

Result<const Area*> resolve_area(const Register& areas, std::string_view query, Language language) {
  return Finder(areas).resolve(query, language);
}

}  // namespace kijun
