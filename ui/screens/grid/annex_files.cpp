#include "ui/screens/grid/annex_files.h"

#include "core/report/describe.h"
#include "core/report/handout.h"
#include "ui/data/annex_loader.h"
#include "ui/parts/page.h"

namespace kijun::ui {
namespace {

constexpr std::string_view kRefusedForm = "coast:refused";

std::string stored_name(const Screen& s, const StoredAnnex& stored) {
  if (!stored.coast.empty()) return stored.coast;
  return stored.file.empty() ? s.text("grid.typed_coasts", {{"town", town_name(s, stored.area)}}) : stored.file;
}

void removable_line(const Screen& s, const std::string& text, const StoredAnnex& stored) {
  auto line = s.ui.columns({1, 0}, {.gap = 8, .middle = true});
  s.ui.text(text);
  if (s.ui.button(s.text("grid.remove"), {.name = s.text("grid.remove_named", {{"name", stored_name(s, stored)}})})) {
    s.emit(AskToRemove{stored});
  }
}

const char* keeping_key(AnnexLoader::Keeping keeping) {
  if (keeping == AnnexLoader::Keeping::Unsaved) return "grid.kept.unsaved";
  return keeping == AnnexLoader::Keeping::Persistent ? "grid.kept.persistent" : "grid.kept.saved";
}

void keeping_line(const Screen& s) { s.ui.text(s.text(keeping_key(s.annex_loader->keeping())), {.tone = Tone::Muted}); }

}  // namespace

void removal_question(const Screen& s) {
  const std::optional<StoredAnnex>& stored = s.state.grid.removing;
  if (!stored) return;
  bool dismissed = false;
  auto dialog = s.ui.dialog(s.text("grid.remove_question", {{"name", stored_name(s, *stored)}}), dismissed);
  s.ui.text(s.text("grid.remove_why"));
  auto row = s.ui.row();
  if (s.ui.button(s.text("grid.keep")) || dismissed) s.emit(AskToRemove{});
  if (s.ui.button(s.text("grid.remove_now"), {.emphasis = Emphasis::Primary})) s.emit(RemoveAnnex{*stored});
}

void annex_progress(const Screen& s) {
  const AnnexLoader& loader = *s.annex_loader;
  if (const auto& progress = loader.progress()) {
    auto line = s.ui.columns({1, 0}, {.gap = 8, .middle = true});
    s.ui.progress(s.text("grid.reading", {{"file", progress->file}}), progress->share);
    if (s.ui.button(s.text("grid.cancel"))) s.emit(CancelAnnexFiles{});
  }
  const std::vector<Message> news = loader.news();
  s.ui.announce(news.empty() ? "" : s.text.format(news.back()));
  for (const Message& each : news) s.ui.notice(s.text.format(each));
}

void annex_files(const Screen& s) {
  const AnnexLoader& loader = *s.annex_loader;
  if (!s.unfolded("annex:files", s.text("grid.files"))) return;
  auto well = s.ui.stack({.surface = Surface::Well});
  s.ui.text(s.text("grid.files_why"));
  if (s.ui.button(s.text("grid.pick"), {.icon = Icon::File})) s.emit(PickFiles{.annexes = true});
  s.ui.link(s.text("grid.jma_annexes"), kJmaCriteriaAddress);
  if (loader.stored().empty()) return;
  keeping_line(s);
  auto list = s.ui.list(s.text("grid.loaded_files"));
  for (const StoredAnnex& stored : loader.stored()) {
    const std::string name = stored_name(s, stored);
    const std::string file =
        s.text("grid.file", {{"file", name}, {"number", number_of(stored.annex)}, {"towns", stored.towns}});
    removable_line(s, stored.file.empty() ? name : file, stored);
  }
}

void coast_form(const Screen& s, const AnnexPart* typed) {
  if (!s.unfolded("annex:coasts", s.text("grid.coast_form"))) return;
  auto well = s.ui.stack({.surface = Surface::Well});
  s.ui.text(s.text("grid.coast_form_why"));
  if (typed != nullptr) {
    for (const AnnexName& coast : typed->names) {
      removable_line(s, coast.name, {.annex = Annex::Surge, .area = s.state.area, .coast = coast.name});
    }
    keeping_line(s);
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
    if (coast) return s.emit(AddCoast{*coast});
  }
  if (form != s.state.grid.coast_form) s.emit(EditCoast{form});
}

}  // namespace kijun::ui
