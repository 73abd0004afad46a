// The one search for towns that the page and the command share: names, addresses, codes and neighbourhoods.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "core/areas/postal.h"
#include "core/areas/search.h"
#include "core/areas/spelling.h"

namespace kijun {

// Japan Post's data is large, so each part is asked for only by a query that needs it. Null means that it is not at
// hand.
struct PostalSource {
  std::function<const PostalCodes*()> codes;
  std::function<const Neighbourhoods*()> neighbourhoods;
};

struct Found {
  std::vector<Match> matches;     // the likeliest first
  size_t rivals = 0;              // how many of them the query may mean as it stands; one, if it leaves no doubt
  const Area* nearest = nullptr;  // where nothing matches, what it may be a slip for
  std::optional<Message> hint;    // about a code that is not as it should be, or a former name
};

class Finder {
 public:
  // The register must outlive it, unchanged.
  explicit Finder(const Register& areas, PostalSource postal = {}) : areas_(areas), postal_(std::move(postal)) {}

  Found find(std::string_view query);

  // The one area that the query means. The error lists the candidates, or suggests the nearest.
  Result<const Area*> resolve(std::string_view query, Language language);

 private:
  const SpelledAreas& spelled(bool latin);
  Found by_digits(const std::string& digits);
  Found by_postal_code(const std::string& digits);
  Found by_japanese(std::string_view text);
  Found by_latin(std::string_view text);
  Found by_address(std::string_view key, std::string_view text);
  void add_neighbourhoods(Found& found, std::string_view key);
  Found ranked(std::vector<Match> matches, bool latin);

  const Register& areas_;
  PostalSource postal_;
  std::array<SpelledAreas, 2> spelled_;  // in Japanese and in Latin letters, each made when it is first needed
};

}  // namespace kijun
