#include "ui/state/sharing.h"

#include "core/base/text.h"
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

std::string link_to(std::string_view page, State state, Language usual) {
  state.view = shared_view(state);
  return std::string(page) + "#" + write_address(state, usual);
}

std::string embed_code(std::string_view link, std::string_view title) {
  return "<iframe src=\"" + attribute(link) + "\" title=\"" + attribute(title) +
         R"(" width="100%" height="720" loading="lazy"></iframe>)";
}

}  // namespace kijun::ui
