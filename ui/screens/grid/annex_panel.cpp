#include "ui/screens/grid/annex_panel.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/grid/practice.h"
#include "core/report/describe.h"
#include "ui/data/annex_loader.h"
#include "ui/parts/stepper.h"
#include "ui/screens/grid/annex_files.h"
#include "ui/screens/grid/grid_model.h"

namespace kijun::ui {
namespace {

const AnnexPart* part_of(const Screen& s, Annex annex) {
  return s.annexes != nullptr ? s.annexes->part(annex) : nullptr;
}

std::vector<Annex> annexes_for(const Town& town, Hazard hazard) {
  std::array<bool, kAnnexCount> used{};
  for (const LevelTest& known : tests_of(town, hazard)) {
    used[static_cast<size_t>(known.test.annex)] = true;
    if (known.test.targets_only) used[static_cast<size_t>(targets_of(known.test.annex))] = true;
  }
  std::vector<Annex> annexes;
  for (size_t annex = 0; annex < used.size(); ++annex) {
    if (used[annex]) annexes.push_back(static_cast<Annex>(annex));
  }
  return annexes;
}

void part_line(const Screen& s, const AnnexPart& part) {
  const AnnexHead& head = part.head;
  std::string line = s.text(has_cells(head.annex) ? "grid.has_cells" : "grid.has_coasts",
                            {{"number", number_of(head.annex)}, {"count", head.count}});
  const std::string date = head.edition.empty() ? "" : format_date(s.text, head.edition);
  const bool fictional = s.town->table->fictional;
  const std::string aside = head.file.empty() ? s.text("app.mark.users_own")
                            : fictional       ? s.text("app.mark.fictional")
                                              : date;
  if (!aside.empty()) line = s.text("app.aside", {{"text", line}, {"aside", aside}});
  s.ui.text(line, {.tone = Tone::Muted});
  if (part.runoff_in_tenths && !fictional) s.ui.text(s.text("grid.tenths"), {.tone = Tone::Muted});
  // JMA revises tables and annexes together.
  if (!fictional && !head.edition.empty() && head.edition < s.town->table->edition) {
    s.ui.notice(s.text("grid.older_edition", {{"number", number_of(head.annex)}}), Surface::Unknown);
  }
}

std::optional<Fixed> typed_in(const Screen& s, const OwnField& field) {
  if (part_of(s, field.annex) != nullptr) return std::nullopt;
  for (const OwnThreshold& typed : s.state.grid.own) {
    if (typed.annex == field.annex && typed.level == field.level) return typed.value;
  }
  return std::nullopt;
}

// Outside the fold, since a link may bring them.
void reversed_thresholds(const Screen& s, Hazard hazard) {
  for (const OwnField& lower : kOwnFields) {
    const std::optional<Fixed> low = lower.hazard == hazard ? typed_in(s, lower) : std::nullopt;
    for (const OwnField& higher : kOwnFields) {
      const std::optional<Fixed> high = typed_in(s, higher);
      if (!low || !high || higher.input != lower.input || higher.level <= lower.level || *high >= *low) continue;
      s.ui.notice(s.text("grid.own_reversed", {{"input", input_label(s.text, lower.input)},
                                               {"lower", lower.level},
                                               {"low", format_fixed(*low)},
                                               {"higher", higher.level},
                                               {"high", format_fixed(*high)}}),
                  Surface::Error);
      break;
    }
  }
}

void own_thresholds(const Screen& s, Hazard hazard) {
  const auto offered = [&](const OwnField& field) {
    return field.hazard == hazard && part_of(s, field.annex) == nullptr;
  };
  if (std::none_of(std::begin(kOwnFields), std::end(kOwnFields), offered)) return;
  if (!s.unfolded("own:" + std::string(key_of(hazard)), s.text("grid.type_own"))) return;
  auto well = s.ui.stack({.surface = Surface::Well});
  s.ui.text(s.text("grid.own_why"));
  for (const OwnField& field : kOwnFields) {
    if (!offered(field)) continue;
    const std::optional<Fixed> value = typed_in(s, field);
    const InputInfo& info = info_of(field.input);
    const std::string label =
        s.text("grid.own_label", {{"level", field.level}, {"input", input_label(s.text, field.input)}});
    const StepperStyle style{
        .low = info.step, .high = info.high, .step = info.step, .most = info.max, .unit = info.unit};
    if (const Stepped set = stepper(s.ui, s.text, label, value, style))
      s.emit(SetOwnThreshold{field.annex, field.level, set.value});
  }
}

}  // namespace

void annex_panel(const Screen& s, Hazard hazard) {
  if (!is_levelled(hazard)) return;
  const AnnexLoader& loader = *s.annex_loader;
  const std::vector<Annex> needed = annexes_for(*s.town, hazard);
  if (needed.empty() && s.state.view != View::Grid) return;
  std::vector<std::string> missing;
  for (const Annex annex : needed) {
    if (part_of(s, annex) == nullptr) missing.emplace_back(number_of(annex));
  }
  const std::string name = s.text("grid.annexes_of", {{"hazard", hazard_name(s.text, hazard)}});
  auto panel = s.ui.stack({.id = "annexes",
                           .region = Region::Group,
                           .name = name,
                           .surface = missing.empty() ? Surface::Card : Surface::Unknown,
                           .gap = 8});
  s.ui.text(name, {.bold = true});
  if (s.state.view != View::Grid) annex_progress(s);
  if (!loader.ready() && !missing.empty()) {
    s.ui.text(s.text("app.loading"));
  } else if (loader.failed()) {
    s.ui.text(s.text("grid.download_failed"));
    if (s.ui.button(s.text("app.retry"), {.icon = Icon::Reset})) s.emit(RetryAnnexes{});
  } else if (!missing.empty()) {
    s.ui.text(s.text("grid.missing", {{"numbers", join(missing, s.text("app.separator"))}}));
  }
  for (const Annex annex : needed) {
    if (const AnnexPart* part = part_of(s, annex)) part_line(s, *part);
  }
  if (missing.size() < needed.size() && s.state.view != View::Grid &&
      s.ui.button(s.text(hazard == Hazard::Surge ? "grid.open_coasts" : "grid.open_map"), {.icon = Icon::Grid})) {
    s.emit(ChooseHazard{hazard});
    s.emit(Navigate{View::Grid});
  }
  const std::string practice(kPracticeArea);
  if (!missing.empty() && !s.town->table->fictional && s.library.has_table(practice) &&
      s.ui.button(s.text("grid.try_practice"), {.emphasis = Emphasis::Primary})) {
    s.emit(ChooseHazard{hazard});
    s.emit(ChooseArea{practice});
  }
  own_thresholds(s, hazard);
  reversed_thresholds(s, hazard);
  if (s.kiosk) return;
  const AnnexPart* coasts = part_of(s, Annex::Surge);
  if (hazard == Hazard::Surge && (coasts == nullptr || coasts->head.file.empty())) coast_form(s, coasts);
  annex_files(s);
  removal_question(s);
}

void rivers_panel(const Screen& s) {
  const AnnexPart* rivers = part_of(s, Annex::Rivers);
  if (rivers == nullptr) {
    return s.ui.notice(s.text(s.annex_loader->ready() ? "grid.rivers_missing" : "app.loading"), Surface::Unknown);
  }
  if (rivers->names.empty()) return s.ui.text(s.text("grid.rivers_none"));
  const Column columns[] = {{s.text("grid.river_name")}, {s.text("grid.gauge")}};
  auto table = s.ui.table(s.text("grid.rivers"), columns);
  for (const AnnexName& river : rivers->names) {
    s.ui.cell(river.name, {.lang = s.official_lang()});
    s.ui.cell(river.gauge.empty() ? s.text("grid.none") : river.gauge, {.lang = s.official_lang()});
  }
}

}  // namespace kijun::ui
