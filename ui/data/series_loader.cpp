#include "ui/data/series_loader.h"

#include <algorithm>
#include <utility>

#include "core/series/drawing.h"
#include "core/series/export.h"

namespace kijun::ui {
namespace {

constexpr std::string_view kPresetsFile = "timelines.json";
constexpr double kSliceMs = 20;
constexpr double kBeatMs = 400;
constexpr size_t kStepsAtOnce = 32;

constexpr size_t kStepsSavedAtOnce = 20'000;

// Answers (judgements, "with snow") can be assumed unless the series has its own. So can the date and the typhoon's
// strength, in made-up weather.
bool holds_throughout(const Series& series, Input input) {
  if (input == Input::Snowing || input == Input::BlowingSnow) {
    return series.find(Input::Snowing) == nullptr && series.find(Input::BlowingSnow) == nullptr;
  }
  const bool of_made_up = input == Input::Date || input == Input::StormPressure || input == Input::StormWind;
  return series.find(input) == nullptr && (input == Input::Judge || (of_made_up && series.made_up));
}

// The first span of the highest tier, of that hazard if it has any.
const MetSpan* worst_span(const std::vector<MetSpan>& spans, std::optional<Hazard> hazard) {
  const auto rank = [&](const MetSpan& span) {
    return static_cast<size_t>(span.lane->product->tier) + (span.lane->product->hazard == hazard ? kTierCount : 0);
  };
  const MetSpan* worst = nullptr;
  for (const MetSpan& span : spans) {
    if (worst == nullptr || rank(span) > rank(*worst)) worst = &span;
  }
  return worst;
}

size_t window_steps(const Series& series, size_t days) {
  const bool hourly = series.clock.pace == Pace::Hourly;
  if (days == 0 && series.made_up) return series.steps;
  if (days == 0) days = hourly ? 3 : 31;
  return std::min(series.steps, days * static_cast<size_t>(series.clock.steps_per_day()));
}

}  // namespace

// The highest tier; where none is met, a hazard that was judged goes before one that was only measured.
const Peak* Replayed::peak(std::optional<Hazard> hazard) const {
  const auto rank = [](const Peak& peak) {
    return peak.met != nullptr ? 2 + static_cast<int>(peak.met->tier) : static_cast<int>(peak.judged);
  };
  const Peak* worst = nullptr;
  for (const Peak& each : peaks) {
    if ((!hazard || each.hazard == hazard) && (worst == nullptr || rank(each) > rank(*worst))) worst = &each;
  }
  return worst;
}

bool SeriesLoader::sync(const State& state, std::shared_ptr<const Town> town,
                        std::shared_ptr<const AnnexSource> annexes) {
  if (state.view != View::Timeline || !town) return false;
  fetch_presets();
  const auto only = state.is_open(kAllHazardsListed) ? std::nullopt : std::optional(state.hazard);
  if (std::exchange(only_, only) != only) export_.reset();
  want(state, {state.timeline.source, nullptr, std::move(town), std::move(annexes), {}});
  const double until = host_.now() + kSliceMs;
  bool more = work();
  while (more && host_.now() < until) more = work();
  if (file_ && file_->outcome) {
    take_file();
    return true;
  }
  if (!shown_) return more;
  follow(state);
  if (!std::exchange(just_loaded_, false) || wanted_.source != kLoadedSeries) return more;
  if (const Peak* worst = shown_->peak({})) dispatch_(ShowSeries{wanted_.source, worst->hazard});
  window_ = {};
  return true;
}

void SeriesLoader::take_file() {
  const std::shared_ptr<SeriesFile> file = std::exchange(file_, nullptr);
  Result<Series>& outcome = *file->outcome;
  if (!outcome) {
    dispatch_(Notify{outcome.error()});
    return;
  }
  just_loaded_ = file != loaded_file_;
  loaded_file_ = file->stations().empty() ? nullptr : file;
  dispatch_(LoadSeries{std::make_shared<const Series>(std::move(*outcome)), !just_loaded_});
}

void SeriesLoader::perform(const Action& action) {
  const auto* asked = std::get_if<TimelineAction>(&action);
  if (asked == nullptr) return;
  if (const auto* choice = std::get_if<ChooseStation>(asked)) {
    if (!file_ || !file_->asks_station()) file_ = loaded_file_;
    if (file_) file_->choose(choice->station);
  } else if (const auto* load = std::get_if<LoadSeries>(asked)) {
    if (!load->series) loaded_file_.reset();
  } else if (const auto* prepare = std::get_if<PrepareExport>(asked)) {
    prepare_export(prepare->strings);
  } else if (std::holds_alternative<CancelSeriesWork>(*asked)) {
    cancel();
  } else if (std::holds_alternative<RetrySeries>(*asked)) {
    presets_asked_ = !presets_failure_;
    presets_failure_.reset();
    wanted_ = {};
  }
}

std::span<const std::string> SeriesLoader::stations() const {
  return loaded_file_ ? loaded_file_->stations() : std::span<const std::string>();
}

void SeriesLoader::fetch_presets() {
  if (std::exchange(presets_asked_, true)) return;
  host_.fetch(kPresetsFile, [this](const std::optional<std::string>& json) {
    auto presets = json ? read_series_presets(*json, kPresetsFile) : Error{"", {"app.download_failed"}};
    if (presets) {
      presets_ = std::move(*presets);
    } else {
      presets_failure_ = presets.error();
    }
  });
}

bool SeriesLoader::can_hold(Input input) const { return wanted_.series && holds_throughout(*wanted_.series, input); }

std::vector<const SeriesPreset*> SeriesLoader::presets_for(const Town& town) const {
  std::vector<const SeriesPreset*> presets;
  for (const bool practice : {true, false}) {
    for (const SeriesPreset& preset : presets_) {
      if (preset.practice == practice && (!practice || town.table->fictional)) presets.push_back(&preset);
    }
  }
  return presets;
}

void SeriesLoader::want(const State& state, Wanted wanted) {
  if (wanted.source == kDrawnSeries) wanted.series = state.timeline.drawn;
  if (wanted.source == kLoadedSeries) wanted.series = state.timeline.loaded;
  const SeriesPreset* preset = nullptr;
  if (!wanted.series) {
    // The one that is named; else the first for the hazard on show; else the first.
    const auto rank = [&](const SeriesPreset* one) {
      return one->key == wanted.source ? 2 : one->hazard == state.hazard;
    };
    for (const SeriesPreset* other : presets_for(*wanted.town)) {
      if (preset == nullptr || rank(other) > rank(preset)) preset = other;
    }
  }
  if (preset != nullptr) {
    if (preset->key != wanted.source && !wanted.source.empty()) dispatch_(Notify{{"", {"timeline.error.no_preset"}}});
    if (preset->key != wanted.source && (!wanted.source.empty() || preset->hazard != state.hazard)) {
      dispatch_(ShowSeries{preset->key, preset->hazard});
    }
    wanted.source = preset->key;
    wanted.series = preset->series;
  }
  if (!wanted.series) {
    shown_.reset();
    running_.reset();
    export_.reset();
    wanted_ = {};
    return;
  }
  // A condition that was set in another town may ask what this one does not.
  for (const Setting& setting : state.timeline.conditions.settings) {
    const bool asked = !check_setting(*wanted.town, setting, wanted.annexes.get());
    if (asked && holds_throughout(*wanted.series, setting.input)) wanted.conditions.set(setting);
  }
  if (wanted == wanted_) return;
  if (wanted.source != wanted_.source) window_ = {};
  // While a drawing or an answer changes, the last result stays under the finger until the next is done.
  const bool same_file = wanted.source != kLoadedSeries || wanted.series == wanted_.series;
  if (wanted.source != wanted_.source || wanted.town != wanted_.town || !same_file) shown_.reset();
  wanted_ = std::move(wanted);
  running_.reset();
  export_.reset();
  failure_.reset();
  auto replay = Replay::start(*wanted_.series, wanted_.town, wanted_.conditions, wanted_.annexes);
  if (replay) {
    running_ = std::make_unique<Replayed>(Replayed{std::move(*replay), {}});
  } else {
    shown_.reset();
    failure_ = replay.error();
  }
}

// Does one small piece of work, if there is any.
bool SeriesLoader::work() {
  if (file_ && file_->has_work()) {
    file_->advance();
  } else if (running_) {
    running_->replay.advance(kStepsAtOnce);
    if (running_->replay.done()) {
      running_->spans = spans_of(running_->replay);
      running_->peaks = peaks_of(running_->replay);
      running_->serial = ++replays_;
      shown_ = std::move(running_);
    }
  } else if (exporting()) {
    const size_t end = std::min(export_->next + 8 * kStepsAtOnce, shown_->replay.series().steps);
    export_->text += steps_csv_rows(export_->strings, shown_->replay, export_->next, end, only_);
    export_->next = end;
  } else {
    return false;
  }
  return true;
}

// Settles the step and the window, and moves on while playing.
void SeriesLoader::follow(const State& state) {
  const Series& series = shown_->replay.series();
  const TimelineState& timeline = state.timeline;
  size_t opening = 0;
  if (const Peak* peak = wanted_.source == kLoadedSeries ? shown_->peak(state.hazard) : nullptr) {
    opening = peak->step;
  } else if (const MetSpan* worst = timeline.step ? nullptr : worst_span(shown_->spans, state.hazard)) {
    opening = worst->first;
  }
  step_ = std::min(timeline.step.value_or(opening), series.steps - 1);

  // The window moves only when the step leaves it, so that it lies still under a finger.
  const size_t count = window_steps(series, timeline.window_days);
  if (count != window_.count || step_ < window_.first || step_ >= window_.end() || window_.end() > series.steps) {
    window_ = {std::min(step_ - std::min(step_, count / 3), series.steps - count), count};
  }

  if (!timeline.playing) {
    next_beat_.reset();
    return;
  }
  const double now = host_.now();
  const bool due = next_beat_ && now >= *next_beat_;
  if (due || !next_beat_) next_beat_ = now + kBeatMs;
  host_.wake_after(due ? 0 : *next_beat_ - now);
  if (due) dispatch_(ShowStep{std::min(step_ + 1, series.steps - 1), step_ + 2 < series.steps});
}

void SeriesLoader::open(const std::vector<PickedFile>& files) {
  if (files.size() == 1) file_ = SeriesFile::open(host_, files.front());
  if (files.size() > 1) dispatch_(Notify{{"", {"timeline.error.one_file"}}});
}

std::optional<SeriesLoader::Progress> SeriesLoader::progress() const {
  if (file_)
    return file_->asks_station() ? std::nullopt : std::optional(Progress{"timeline.reading", file_->progress()});
  if (running_ && wanted_.series->steps > kMaxDrawnHours)
    return Progress{"timeline.judging", running_->replay.progress()};
  if (!exporting()) return std::nullopt;
  return Progress{"timeline.exporting",
                  static_cast<float>(export_->next) / static_cast<float>(shown_->replay.series().steps)};
}

void SeriesLoader::cancel() {
  if (!file_ && running_) {
    running_.reset();
    shown_.reset();
    failure_ = Error{"", {"timeline.cancelled"}};
  }
  file_.reset();
  export_.reset();
}

void SeriesLoader::prepare_export(const Strings& strings) {
  if (running_ || !shown_ || export_) return;
  if (shown_->replay.series().steps > kMaxExportSteps) {
    dispatch_(Notify{{"", {"timeline.error.export_too_long", {{"limit", kMaxExportSteps}}}}});
    return;
  }
  export_ = {strings, steps_csv_head(strings, shown_->replay, only_)};
}

bool SeriesLoader::can_save_steps() const {
  return shown_ && (export_ready() || shown_->replay.series().steps <= kStepsSavedAtOnce);
}

Download SeriesLoader::steps_file(const Strings& strings) const {
  const Replay& replay = shown_->replay;
  if (export_ready()) return csv_file("steps", export_->text);
  return csv_file("steps", steps_csv_head(strings, replay, only_) +
                               steps_csv_rows(strings, replay, 0, replay.series().steps, only_));
}

Download SeriesLoader::spans_file(const Strings& strings) const {
  return csv_file("spans", spans_csv(strings, shown_->replay, only_));
}

Download SeriesLoader::csv_file(std::string_view kind, std::string text) const {
  return {"kijun-simulation-" + wanted_.town->area->code + "-" + std::string(kind) + ".csv", "text/csv",
          std::move(text)};
}

}  // namespace kijun::ui
