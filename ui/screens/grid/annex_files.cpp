#include "ui/screens/grid/annex_files.h"

#include <algorithm>

#include "core/rules/describe.h"
#include "ui/data/annex_loader.h"

namespace kijun::ui {
namespace {

constexpr std::string_view kJmaAnnexes = "https://www.jma.go.jp/jma/kishou/know/kijun/";
constexpr std::string_view kRefusedForm = "coast:refused";

bool removable_line(const Screen& s, const std::string& text, const std::string& name) {
  auto line = s.ui.columns({1, 0}, {.gap = 8, .middle = true});
  s.ui.text(text);
  return s.ui.button(s.text("grid.remove"), {.name = s.text("grid.remove_named", {{"name", name}})});
}

}  // namespace

void annex_progress(const Screen& s) {
  AnnexLoader& loader = *s.annex_loader;
  if (const auto& progress = loader.progress()) {
    auto line = s.ui.columns({1, 0}, {.gap = 8, .middle = true});
    s.ui.progress(s.text("grid.reading", {{"file", progress->file}}), progress->share);
    if (s.ui.button(s.text("grid.cancel"))) loader.cancel();
  }
  s.ui.announce(loader.news().empty() ? "" : s.text.format(loader.news().back()));
  for (const Message& news : loader.news()) s.ui.notice(s.text.format(news));
}

void annex_files(const Screen& s) {
  AnnexLoader& loader = *s.annex_loader;
  if (!s.unfolded("annex:files", s.text("grid.files"))) return;
  auto well = s.ui.stack({.surface = Surface::Well});
  s.ui.text(s.text("grid.files_why"));
  if (s.ui.button(s.text("grid.pick"), {.icon = Icon::File})) loader.pick_files();
  s.ui.link(s.text("grid.jma_annexes"), kJmaAnnexes);
  if (loader.files().empty()) return;
  auto list = s.ui.list(s.text("grid.loaded_files"));
  for (const AnnexFile& file : loader.files()) {
    const std::string name = file.file.empty() ? s.text("app.mark.users_own") : file.file;
    const std::string line =
        s.text("grid.file",
               {{"file", name}, {"number", number_of(file.annex)}, {"towns", static_cast<long long>(file.towns)}});
    // The list changes only once storage has answered, never during this loop.
    if (removable_line(s, line, name)) loader.remove(file);
  }
}

void coast_form(const Screen& s, const AnnexPart* typed) {
  if (!s.unfolded("annex:coasts", s.text("grid.coast_form"))) return;
  auto well = s.ui.stack({.surface = Surface::Well});
  s.ui.text(s.text("grid.coast_form_why"));
  std::vector<Coast> coasts = typed != nullptr ? coasts_of(*typed) : std::vector<Coast>();
  for (size_t i = 0; i < coasts.size(); ++i) {
    if (!removable_line(s, coasts[i].name, coasts[i].name)) continue;
    std::vector<Coast> rest = coasts;
    rest.erase(rest.begin() + static_cast<ptrdiff_t>(i));
    s.annex_loader->set_coasts(rest);
  }

  CoastText form = s.state.grid.coast_form;
  bool submitted = false;
  const auto field = [&](const std::string& label, std::string& value, bool numeric) {
    const FieldResult result = s.ui.field(label, value, {.numeric = numeric});
    if (result.edited) value = *result.edited;
    submitted = submitted || result.submitted;
  };
  field(s.text("grid.coast_name"), form.name, false);
  for (const Input input : {Input::Tide, Input::WaterLevel}) {
    if (input == Input::WaterLevel) s.ui.text(s.text("grid.water_level_why"), {.tone = Tone::Muted});
    for (const int level : {4, 5}) {
      field(s.text("grid.coast_height", {{"level", level}, {"input", input_label(s.text, input)}}),
            form.heights[surge_column(level, input)], true);
    }
  }
  const Result<Coast> coast = parse_coast(form);
  const bool refused = s.state.is_open(kRefusedForm);
  if (refused && !coast) s.ui.notice(s.text.describe(coast.error()), Surface::Error);
  if (s.ui.button(s.text("grid.add_coast"), {.emphasis = Emphasis::Primary, .icon = Icon::Plus}) || submitted) {
    if (refused == static_cast<bool>(coast)) s.emit(Toggle{std::string(kRefusedForm)});
    if (coast) {
      std::erase_if(coasts, [&](const Coast& old) { return old.name == coast->name; });
      coasts.push_back(*coast);
      s.annex_loader->set_coasts(coasts);
      form = {};
    }
  }
  if (form != s.state.grid.coast_form) s.emit(EditCoast{form});
}

}  // namespace kijun::ui
