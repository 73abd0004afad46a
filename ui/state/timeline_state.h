// What a visitor has chosen in the time line view, and what can happen to it.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <variant>

#include "core/base/strings.h"
#include "core/rules/scenario.h"
#include "core/table/products.h"
#include "ui/state/address_keys.h"

namespace kijun {
struct Series;
}

namespace kijun::ui {

// The steps that the charts show.
struct Window {
  size_t first = 0;
  size_t count = 0;
  size_t end() const { return first + count; }
};

struct State;

// Sources that are no preset.
inline constexpr std::string_view kDrawnSeries = "drawn";
inline constexpr std::string_view kLoadedSeries = "file";

inline constexpr std::string_view kAllHazardsListed = "timeline:all_hazards";  // in State::opened

// A list of values that is being typed. It stays in its field until all of it can be read.
struct TypedValues {
  Input input = Input::Wind;
  std::string text;
  std::optional<Error> refusal;
  bool operator==(const TypedValues&) const = default;
};

// Whether an input can be assumed to hold throughout a series: answers, the date and a typhoon's strength.
bool is_assumable(Input input);

struct TimelineState {
  std::string source;  // a preset's key or one of the two above; empty: the town's first preset
  std::shared_ptr<const Series> drawn;
  std::shared_ptr<const Series> erased;  // the drawing before it was erased, until the next stroke
  std::shared_ptr<const Series> loaded;
  Scenario conditions;  // assumed at every step. The values of the other views never enter a series
  TypedValues typed;
  std::optional<size_t> step;  // nothing: a file's peak, or else the first moment of the highest tier
  size_t window_days = 0;      // how much the charts show around the step; 0: as much as suits
  bool playing = false;
  std::string cell;       // whose curves the snake line meets; empty: the one with the lowest
  size_t first_span = 0;  // of the page of spans on show
  unsigned jumps = 0;     // to a span, a drawing or a file: each brings the charts into view
  bool operator==(const TimelineState&) const = default;
};

struct ShowSeries {
  std::string source;
  std::optional<Hazard> hazard;
};
struct DrawSeries {
  std::shared_ptr<const Series> series;
};
struct EraseDrawing {};
struct TypeValues {
  TypedValues typed;
};
struct Assume {
  Scenario conditions;
};
// Null forgets the file.
struct LoadSeries {
  std::shared_ptr<const Series> series;
  bool same_file = false;  // another station of it, which is shown at the same moment
};
struct ShowStep {
  size_t step;
  bool playing = false;
};
struct ShowSpan {
  size_t step;
  Hazard hazard;
};
struct ListSpans {
  size_t first;
};
struct ShowWindow {
  size_t days;
};
struct ShowCurves {
  std::string cell;
};

// What ui/data/series_loader.h is asked to do.
struct ChooseStation {
  std::string station;
};
struct PrepareExport {
  Strings strings;
};
struct CancelSeriesWork {};
struct RetrySeries {};

using TimelineAction =
    std::variant<ShowSeries, DrawSeries, EraseDrawing, TypeValues, Assume, LoadSeries, ShowStep, ShowSpan, ListSpans,
                 ShowWindow, ShowCurves, ChooseStation, PrepareExport, CancelSeriesWork, RetrySeries>;

void update_timeline(State& state, const TimelineAction& action);
void leave_town(TimelineState& state);
void write_keys(const TimelineState& state, AddressKeys& keys);
KeyRead read_key(TimelineState& state, std::string_view key, std::string_view value);
void keep_unaddressed(TimelineState& next, const TimelineState& previous, bool shows_timeline);

// Links of release 1 give the time line's conditions as plain values. So an address of this view that has such values,
// meant for the other views, says "assume=none"; and one that says nothing of conditions takes them from its values.
void mark_conditions(const State& state, AddressKeys& keys);
void adopt_conditions(State& state, const AddressKeys& read);

}  // namespace kijun::ui
