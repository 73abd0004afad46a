#include "ui/screens/timeline/sources.h"

#include "core/report/describe.h"
#include "core/series/drawing.h"
#include "core/series/words.h"
#include "ui/data/annex_loader.h"
#include "ui/data/series_loader.h"
#include "ui/parts/choice.h"
#include "ui/parts/stepper.h"

namespace kijun::ui {
namespace {

constexpr size_t kHoursInDay = 24;
constexpr std::array<size_t, 4> kDrawingDays = {1, 2, 4, 10};  // 実効湿度 needs seven

void draw(const Screen& s, Series series) { s.emit(DrawSeries{std::make_shared<const Series>(std::move(series))}); }

}  // namespace

void source_list(const Screen& s) {
  std::vector<Option> options;
  std::vector<ShowSeries> actions;
  int selected = -1;
  const auto offer = [&](const std::string& label, std::string_view source, std::optional<Hazard> hazard) {
    if (source == s.series_loader->source()) selected = static_cast<int>(options.size());
    options.push_back({.label = label});
    actions.push_back({std::string(source), hazard});
  };
  for (const SeriesPreset* preset : s.series_loader->presets_for(*s.town)) {
    offer(s.text("timeline.preset." + preset->key), preset->key, preset->hazard);
  }
  if (s.state.timeline.drawn) offer(s.text("timeline.drawn"), kDrawnSeries, {});
  if (s.state.timeline.loaded) offer(s.state.timeline.loaded->file, kLoadedSeries, {});
  if (options.empty()) return;
  if (const auto picked = s.ui.select(s.text("timeline.source"), options, selected)) {
    s.emit(actions[*picked]);
  }
}

void station_list(const Screen& s) {
  const std::shared_ptr<const Series>& loaded = s.state.timeline.loaded;
  if (s.series_loader->source() != kLoadedSeries || !loaded || s.series_loader->stations().empty()) return;
  std::vector<Option> options;
  int selected = -1;
  for (const std::string& station : s.series_loader->stations()) {
    if (station == loaded->station) selected = static_cast<int>(options.size());
    options.push_back({.label = station, .lang = std::string(s.official_lang())});
  }
  if (const auto picked = s.ui.select(s.text("timeline.station"), options, selected)) {
    s.emit(ChooseStation{options[*picked].label});
  }
}

void drawing_controls(const Screen& s, const Series& drawn) {
  std::vector<Option> options;
  int selected = -1;
  for (const size_t days : kDrawingDays) {
    if (days * kHoursInDay == drawn.steps) selected = static_cast<int>(options.size());
    options.push_back(
        {.label = s.text(days == 1 ? "timeline.one_day" : "timeline.days", {{"days", static_cast<int>(days)}})});
  }
  if (const auto picked = choice(s.ui, s.text("timeline.length"), options, selected, {.kind = ChoiceKind::Segments})) {
    draw(s, drawing_of(kDrawingDays[*picked] * kHoursInDay, &drawn));
  }
  auto row = s.ui.row();
  if (s.ui.button(s.text("timeline.erase"), {.icon = Icon::Reset})) s.emit(EraseDrawing{});
  const std::shared_ptr<const Series>& erased = s.state.timeline.erased;
  if (erased && s.ui.button(s.text("timeline.restore"), {.emphasis = Emphasis::Quiet})) s.emit(DrawSeries{erased});
}

void source_buttons(const Screen& s) {
  const TimelineState& timeline = s.state.timeline;
  const std::string& source = s.series_loader->source();
  auto row = s.ui.row({.id = "sources"});
  // It stays what it is, so that the second tap of a double tap does no harm.
  if (s.ui.button(s.text("timeline.draw"), {.pressed = source == kDrawnSeries}) && source != kDrawnSeries)
    draw(s, timeline.drawn ? *timeline.drawn : drawing_of(2 * kHoursInDay));
  if (!s.kiosk && s.ui.button(s.text("timeline.open"), {.icon = Icon::File})) s.emit(PickFiles{.annexes = false});
  if (source == kLoadedSeries && s.ui.button(s.text("timeline.close"), {.emphasis = Emphasis::Quiet})) {
    s.emit(LoadSeries{});
  }
}

void work_status(const Screen& s) {
  const SeriesLoader& loader = *s.series_loader;
  if (const SeriesFile* file = loader.file(); file != nullptr && file->asks_station()) {
    bool dismissed = false;
    auto dialog = s.ui.dialog(s.text("timeline.which_station"), dismissed);
    s.ui.text(file->name(), {.tone = Tone::Muted});
    {
      auto row = s.ui.row();
      for (const std::string& station : file->stations()) {
        if (s.ui.button(station, {.lang = s.official_lang()})) s.emit(ChooseStation{station});
      }
    }
    if (s.ui.button(s.text("timeline.cancel"), {.emphasis = Emphasis::Quiet}) || dismissed) s.emit(CancelSeriesWork{});
  } else if (const auto progress = loader.progress()) {
    s.ui.reveal_next(progress->key);
    auto card = s.ui.stack({.id = "progress", .surface = Surface::Info});
    s.ui.progress(s.text(progress->key), progress->share);
    if (s.ui.button(s.text("timeline.cancel"))) s.emit(CancelSeriesWork{});
  } else if (const auto& failure = loader.failure()) {
    s.ui.notice(s.text.describe(*failure), Surface::Error);
    if (s.ui.button(s.text("timeline.retry"))) {
      s.emit(RetrySeries{});
      s.emit(RetryAnnexes{});
    }
  } else if (loader.shown() == nullptr) {
    s.ui.text(s.text("app.loading"), {.tone = Tone::Muted});
  } else if (s.annex_loader->failed()) {
    s.ui.notice(s.text("grid.download_failed"), Surface::Unknown);
    if (s.ui.button(s.text("timeline.retry"))) s.emit(RetryAnnexes{});
  }
}

void typing_controls(const Screen& s, const Series& drawn, Input input, size_t step) {
  const InputInfo& info = info_of(input);
  const SeriesColumn* column = drawn.find(input);
  const Fixed value = column != nullptr && step < drawn.steps ? column->at(step) : kGap;
  const std::string label = input_label(s.text, input);
  const Stepped moved = stepper(s.ui, s.text, label, value == kGap ? std::nullopt : std::optional(value),
                                {.low = info.low,
                                 .high = drawn_up_to(input),
                                 .step = info.step,
                                 .least = info.min,
                                 .most = info.max,
                                 .unit = info.unit,
                                 .note = step_name(s.text, drawn, step)});
  if (moved) {
    const DrawnPoint point = {step, moved.value.value_or(kGap)};
    draw(s, with_stroke(drawn, input, point, point));
  }
  if (s.kiosk) return;

  const TypedValues kept = s.state.timeline.typed.input == input ? s.state.timeline.typed : TypedValues{input};
  const FieldResult typed =
      s.ui.field(s.text("timeline.type", {{"input", label}}), kept.text, {.placeholder = "1 2 5 3"});
  if (kept.refusal) s.ui.notice(s.text.describe(*kept.refusal), Surface::Error);
  if (typed.edited) s.emit(TypeValues{{input, *typed.edited, kept.refusal}});
  if (!typed.committed) return;
  auto series = with_typed(drawn, input, step, *typed.committed);
  if (!series) return s.emit(TypeValues{{input, *typed.committed, series.error()}});
  s.emit(TypeValues{});
  draw(s, std::move(*series));
}

}  // namespace kijun::ui
