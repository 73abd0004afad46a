// What the page calls: site/js/start.js says when a frame is due and what the user did. Text comes as a parcel.
#include <emscripten.h>
#include <imgui.h>
#include <malloc.h>

#include <cstring>

#include "ui/widgets/frame.h"
#include "ui/widgets/stage.h"
#include "web/app/bridge.h"
#include "web/app/browser_host.h"
#include "web/app/display.h"
#include "web/app/mirror.h"

namespace kijun::web {
namespace {

// site/js/glyphs.js sends the four measures, then the coverage.
ui::Bitmap draw_in_browser(char32_t character, int pixels) {
  const std::string bytes = ask("drawGlyph", {}, character, pixels).value_or("");
  int32_t measures[4] = {};
  if (bytes.size() < sizeof measures) return {};
  std::memcpy(measures, bytes.data(), sizeof measures);
  return {measures[0], measures[1], measures[2], measures[3], {bytes.begin() + sizeof measures, bytes.end()}};
}

struct Program {
  BrowserHost host;
  std::unique_ptr<ui::Application> application;
  ui::Stage stage{[this](ui::Ui& ui) {
    host.wake = -1;
    application->frame(ui);
  }};
  Mirror mirror;
  std::unique_ptr<Display> display;
  std::vector<ui::PickedFile> files;
  bool more_font_asked = false;

  void fetch_more_font() {
    if (more_font_asked || stage.fonts().missing.empty()) return;
    more_font_asked = true;
    host.fetch("font-more.ttf", [this](std::optional<std::string> file) {
      if (file) stage.fonts().add(std::move(*file));
    });
  }
};

Program* program = nullptr;

std::string parcel() { return take_parcel().value_or(""); }

}  // namespace

extern "C" {

// The parcel is the font.
EMSCRIPTEN_KEEPALIVE bool kijun_start() {
  program = new Program;
  if (!program->stage.fonts().add(parcel())) return false;
  program->stage.fonts().fallback = {
      [](char32_t character) { return static_cast<float>(call("glyphAdvance", {}, {}, character)); }, draw_in_browser};
  program->stage.before_frame = [] { program->display->new_frame(); };
  program->application = ui::make_application(program->host);
  return true;
}

// Closing comes first, while the canvas that SDL knows is still in the page.
EMSCRIPTEN_KEEPALIVE void kijun_close_display() { program->display.reset(); }
EMSCRIPTEN_KEEPALIVE bool kijun_open_display(bool webgl) {
  return (program->display = Display::open(webgl)) != nullptr;
}

EMSCRIPTEN_KEEPALIVE void kijun_window(float width, float height, float across, float down, int theme, bool still) {
  program->stage.set_browser({{width, height}, {across, down}, static_cast<ui::Theme>(theme), still});
}

EMSCRIPTEN_KEEPALIVE void kijun_event(int kind, ui::NodeId node, float x, float y) {
  program->stage.send({static_cast<ui::Event::Kind>(kind), node, parcel(), {x, y}});
}

EMSCRIPTEN_KEEPALIVE void kijun_scroll(ui::NodeId pane, float offset) { program->stage.scroll(pane, offset); }
EMSCRIPTEN_KEEPALIVE void kijun_address_changed(bool returned) { program->application->address_changed(returned); }

// Returns the milliseconds until the application wants another frame, or less than 0.
EMSCRIPTEN_KEEPALIVE double kijun_build() {
  program->stage.build();
  program->fetch_more_font();
  return program->host.wake;
}

// Brings the mirror up to the last frame that was built.
EMSCRIPTEN_KEEPALIVE void kijun_reflect() {
  ui::Stage& stage = program->stage;
  const ui::UiFrame& frame = stage.frame();
  const ui::Palette& palette = *frame.palette;
  const ui::Color colors[] = {palette.page, palette.surface, palette.text, palette.muted, palette.accent};
  call("setLook", bytes_of(colors, std::size(colors)), {}, frame.zoom, frame.size_of(ui::Size::Body));
  const Patch& patch = program->mirror.update(stage);
  call("patch", bytes_of(patch.numbers.data(), patch.numbers.size()), patch.texts);
}

EMSCRIPTEN_KEEPALIVE void kijun_paint() {
  program->display->show(program->stage.render(), program->stage.frame().palette->page);
}

EMSCRIPTEN_KEEPALIVE int kijun_bytes_in_use() { return static_cast<int>(mallinfo().uordblks); }
EMSCRIPTEN_KEEPALIVE int kijun_bytes_at_peak() { return static_cast<int>(mallinfo().usmblks); }
EMSCRIPTEN_KEEPALIVE int kijun_atlas_side() { return ImGui::GetIO().Fonts->TexData->Width; }

EMSCRIPTEN_KEEPALIVE bool kijun_answer(int request, int code, double count) {
  return program->host.answer(request, code, count, take_parcel());
}

// The parcel is the file's name.
EMSCRIPTEN_KEEPALIVE void kijun_add_file(int handle, double size) {
  program->files.push_back({handle, parcel(), static_cast<uint64_t>(size)});
}

// The parcel is the purpose.
EMSCRIPTEN_KEEPALIVE void kijun_give_files() {
  program->application->files_given(parcel(), program->files);
  program->files.clear();
}

}  // extern "C"
}  // namespace kijun::web

int main() { return 0; }
