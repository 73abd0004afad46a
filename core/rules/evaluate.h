// Judges weather against a town's rules, in three-valued logic: with reasons, or quickly without.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "core/rules/annex_source.h"
#include "core/rules/town.h"

namespace kijun {

struct Node;  // core/rules/rule.h

// Another input's figure, from which a clause's value follows (core/rules/forecast.h).
struct Ground {
  Input input = Input::End;  // End: there is none
  Fixed figure = 0;
  explicit operator bool() const { return input != Input::End; }
};
struct Grounds {
  Ground low, high;         // of the value's lower and upper bound
  bool contradict = false;  // the input's own figure disagrees with them, so the value spans both
};

// One evaluated clause of the wording. core/report/describe.h puts it into words.
struct Reason {
  const Node* node = nullptr;  // null if the cell is lost or unread
  Status status = Status::Unknown;
  Status own_status = Status::Met;            // of a spell's length or a lead time, apart from the clause under it
  Span span;                                  // in the cell's wording; may be empty
  Reading value;                              // what was compared
  int zone = -1;                              // where that value is from, in Town::zones
  std::vector<Reading> stations;              // the reading of each station with a guide value
  const Product* cited = nullptr;             // set if the clause cites another product's criterion
  std::shared_ptr<const AnnexFinding> annex;  // set for an annex look-up
  const Criterion* cited_cell = nullptr;      // set on each child of a citation
  std::vector<Reason> children;
  Grounds grounds;
};

// The annexes that a look-up still needs.
std::vector<Annex> missing_annexes(const Reason& lookup);

// One cell judged in one zone.
struct Finding {
  const Criterion* criterion = nullptr;
  int zone = -1;  // in Town::zones; -1 is the whole area, or the rest of it
  Status status = Status::Unknown;
  Reason reason;
};

// Something that could still change an unknown answer.
struct Missing {
  enum class Kind : uint8_t { Input, Judgement, Annex, LostCell, UnreadCell, NoRow, Future };
  Kind kind = Kind::Input;
  Input input = Input::Judge;
  std::string detail;  // the input's zone, the judgement's words, or the annex's number
  bool operator==(const Missing&) const = default;
};
std::string key_of(const Missing& missing);  // "wind@海上", "judge@かなりの降雨", "別紙1-1", "lost_cell"

struct ZoneStatus {
  std::string name;
  bool sea = false;
  Status status = Status::Unknown;
};

// It points into the Town, which must outlive it.
struct Verdict {
  const Product* product = nullptr;
  Status status = Status::Unknown;
  Basis basis = Basis::Stated;    // the weakest among its cells and those it cites
  bool provisional = false;       // an overlay is in force
  bool users_own = false;         // rests on a threshold that the user typed in
  std::vector<ZoneStatus> zones;  // the named zones; empty if it is judged for the whole area
  std::vector<Status> places;     // one for each of AnnexSource::places(), or empty
  std::vector<Finding> findings;
  std::vector<Missing> missing;     // empty unless unknown
  std::vector<Distance> distances;  // for each zone that is not met, if moving one value would meet it; nearest first
  uint32_t cells = 0;    // of the town, in the annexes that it rests on. No file says how many the town has in all
  uint16_t assumed = 0;  // what it assumes of a series, beside what its rules do, as bits: see core/rules/assumptions.h
};

using Verdicts = std::array<Verdict, kProductCount>;  // in the order of products()
using Statuses = std::array<Status, kProductCount>;

// `annexes` may be null: annex rules are then unknown, and name the annex.
Verdict explain(const Town& town, const Product& product, const Weather& weather, const AnnexSource* annexes = nullptr);
Verdicts explain(const Town& town, const Weather& weather, const AnnexSource* annexes = nullptr);

// The same statuses without reasons, and without allocating.
enum class Side : uint8_t { Both, Land, Sea };  // zones to judge; the whole area counts as land, but for waves
Status judge(const Town& town, const Product& product, const Weather& weather, const AnnexSource* annexes = nullptr,
             Side side = Side::Both);
Statuses judge(const Town& town, const Weather& weather, const AnnexSource* annexes = nullptr);
Statuses statuses_of(const Verdicts& verdicts);

// One hazard's ladder in short.
struct Standing {
  const Product* highest = nullptr;     // the top tier that is met
  const Product* next = nullptr;        // the tier above that (or the lowest) which has a criterion
  Status status = Status::NoCriterion;  // any tier: so NotMet only if none is unknown
};
Standing standing_of(const Statuses& statuses, Hazard hazard);

// Refuses a setting whose zone, station, place or judgement the town does not have, and suggests the nearest.
std::optional<Error> check_setting(const Town& town, const Setting& setting, const AnnexSource* annexes = nullptr);

}  // namespace kijun
