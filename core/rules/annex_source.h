// What the evaluator asks of a town's annexes (別紙). core/grid answers it.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/rules/weather.h"

namespace kijun {

enum class Annex : uint8_t {
  Surface,         // 1-1
  Runoff,          // 1-2
  SurfaceTargets,  // 1-3
  RunoffTargets,   // 1-4
  Soil5,           // 2-1
  Soil4,           // 2-2
  Soil2,           // 2-3
  Rivers,          // 3
  Surge,           // 4
};
inline constexpr size_t kAnnexCount = 9;
std::string_view number_of(Annex annex);  // "1-1"
std::optional<Annex> find_annex(std::string_view number);

// One look-up, as a cell's wording states it. Lead times and judgements are the evaluator's business.
struct AnnexTest {
  Annex annex = Annex::Surface;   // where the thresholds are
  uint8_t level = 0;              // which column: 2 to 5
  bool compound = false;          // 複合基準: both indices against their pair in 別紙1-2
  bool targets_only = false;      // only the cells of 別紙1-3, or the rivers and cells of 1-4
  uint8_t percent = 100;          // provisional thresholds: this share of the annex's
  uint16_t cluster = 0;           // this many cells together; 0: one is enough
  uint8_t surface_percent = 100;  // in a 複合基準, the share for the surface index
  bool operator==(const AnnexTest&) const = default;
};

// The weather at one moment: now, or some hours ahead in a series.
struct Moment {
  const Weather& weather;
  int hours_ahead = 0;

  Reading everywhere(Input input) const {
    return hours_ahead == 0 ? weather[input] : weather.history->ahead(hours_ahead, input);
  }
  Reading at(Input input, Name place) const {
    const Reading* own = weather.find(input, place);
    return own != nullptr ? *own : everywhere(input);
  }
};

// How far one input is from meeting a criterion, all else staying as it is.
struct Distance {
  Input input;
  std::string zone;
  Fixed amount;  // signed: add it to the value
  Fixed threshold;
  bool operator==(const Distance&) const = default;
};

struct AnnexFinding {
  Status status = Status::Unknown;
  std::vector<Status> places;  // one for each of places(), NoCriterion where the test does not apply; or empty
  std::vector<Annex> missing_annexes;
  InputSet missing_inputs;           // only those that could still change the status
  std::optional<Distance> distance;  // at the place that is nearest to it, if not met
  int largest_cluster = 0;           // for a cluster test: the most cells together that are known to be at threshold
  bool users_own = false;            // the threshold was typed in by the user, and is not JMA's
  uint32_t cells = 0;                // how many cells of the town the annex that is loaded has
};

// The lowest threshold in the town for one input of a test, for slider tracks and chart lines.
struct AnnexThreshold {
  Input input;
  Fixed value;
};

class AnnexSource {
 public:
  virtual ~AnnexSource() = default;
  // The town's cells ("53342238"), rivers in cells ("53342238/86090001") and stretches of coast.
  virtual std::span<const std::string> places() const = 0;
  virtual Status status(const AnnexTest& test, const Moment& moment) const = 0;  // as explain's, without allocating
  virtual AnnexFinding explain(const AnnexTest& test, const Moment& moment) const = 0;
  virtual std::vector<AnnexThreshold> lowest(const AnnexTest& test, const Moment& moment) const = 0;
};

}  // namespace kijun
