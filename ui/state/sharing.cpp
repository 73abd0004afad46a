#include "ui/state/sharing.h"

#include "core/base/text.h"
#include "core/series/series.h"
#include "ui/state/address.h"

namespace kijun::ui {
namespace {

std::string attribute(std::string_view text) {
  return replace_all(replace_all(replace_all(text, "&", "&amp;"), "\"", "&quot;"), "<", "&lt;");
}

}  // namespace

View shared_view(const State& state) {
  if (state.view != View::Menu) return state.view;
  return state.before_menu == View::Area && !state.area.empty() ? View::Table : state.before_menu;
}

SharedLink shared_link(std::string_view page, State state, Language usual, bool own_annexes, size_t most_bytes) {
  state.view = shared_view(state);
  TimelineState& timeline = state.timeline;
  // What other views have painted or drawn decides nothing here.
  if (state.view != View::Grid) {
    state.grid.paint.reset();
    state.grid.storm.reset();
  }
  if (state.view != View::Timeline || timeline.source != kDrawnSeries) timeline.drawn.reset();
  const bool painted = state.grid.paint != nullptr;
  const bool drawn = timeline.drawn != nullptr;
  std::string fragment = write_address(state, usual);
  if (page.size() + 1 + fragment.size() > most_bytes) {
    state.grid.paint.reset();
    timeline.drawn.reset();
    fragment = write_address(state, usual);
  }

  SharedLink link{std::string(page) + "#" + fragment, {}};
  if (check_address_size(fragment)) {
    link.left_out.emplace_back("timeline.link.everything");
    return link;
  }
  const State opened = read_address(fragment, usual);
  if (painted && !opened.grid.paint) link.left_out.emplace_back("timeline.link.paint");
  if (drawn && !opened.timeline.drawn) link.left_out.emplace_back("timeline.link.drawing");
  if (state.view == View::Timeline && timeline.source == kLoadedSeries && timeline.loaded) {
    link.left_out.push_back({"timeline.link.file", {{"file", timeline.loaded->file}}});
  }
  if (own_annexes) link.left_out.emplace_back("timeline.link.annexes");
  return link;
}

std::string left_out_text(const Strings& strings, const SharedLink& link) {
  std::vector<std::string> names;
  for (const Message& name : link.left_out) names.push_back(strings.format(name));
  return names.empty() ? "" : strings("timeline.link.left_out", {{"things", join(names, strings("app.separator"))}});
}

Piece piece_on_show(const State& state) {
  const View view = shared_view(state);
  if (view == View::Table) return state.card.empty() ? Piece::Table : Piece::Card;
  if (view != View::Try || state.trial.projector) return Piece::None;
  return state.hazard == Hazard::Rain || state.hazard == Hazard::Landslide ? Piece::Tanks : Piece::Scene;
}

std::string embed_code(std::string_view link, std::string_view title, Piece piece) {
  const bool whole = piece == Piece::None;
  return "<iframe src=\"" + attribute(link) + (whole ? "" : "&amp;piece=") + std::string(key_of(piece)) +
         "\" title=\"" + attribute(title) + R"(" width="100%" height=")" + (piece == Piece::Scene ? "560" : "720") +
         R"(" style="max-height:80vh" loading="lazy" allow="geolocation; web-share; clipboard-write"></iframe>)";
}

}  // namespace kijun::ui
