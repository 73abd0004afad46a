// About: what this is, its sources, our assumptions, and the licences.
#include <algorithm>

#include "ui/parts/page.h"
#include "ui/screens/screens.h"

namespace kijun::ui {
namespace {

void assumptions(const Screen& s) {
  s.ui.heading(2, s.text("about.assumptions"));
  s.ui.text(s.text("about.assumptions_why"));
  auto list = s.ui.list(s.text("about.assumptions"));
  for (const auto& [key, words] : s.text.all()) {
    if (!key.starts_with("assumed.") && !key.starts_with("about.assumed.")) continue;
    auto card = s.ui.stack({.surface = Surface::Card, .padding = 12});
    s.ui.text(words);
  }
}

void licences(const Screen& s) {
  s.ui.heading(2, s.text("about.licences"));
  s.ui.text(s.text("about.own_licence"));
  s.ui.text(s.text("about.third_party"), {.lang = "en"});
  if (!s.unfolded("about:licences", s.text("about.licence_texts")) || !loaded(s, s.need(Data::Licences))) return;
  auto well = s.ui.stack({.surface = Surface::Well});
  const std::vector<std::string>& paragraphs = s.library.licences();
  for (const std::string& paragraph : std::span(paragraphs).first(shown_count(s, "licences", paragraphs.size()))) {
    s.ui.text(paragraph, {.lang = "en"});
  }
  more_button(s, "licences", paragraphs.size());
}

}  // namespace

void about_screen(const Screen& s) {
  auto pane = page_pane(s, "about");
  s.ui.heading(1, view_name(s.text, View::About));
  s.ui.text(s.text("about.what"));
  s.ui.text(s.text("about.privacy"));

  s.ui.heading(2, s.text("about.sources"));
  const std::vector<Area>& areas = s.library.areas().areas;
  const auto real =
      std::count_if(areas.begin(), areas.end(), [](const Area& a) { return a.has_table() && !a.fictional; });
  s.ui.text(s.text("about.coverage", {{"count", real}}));
  for (const char* key : {"about.annexes", "about.regional", "about.register", "about.places"}) s.ui.text(s.text(key));
  original_table_link(s);

  assumptions(s);
  licences(s);
  page_footer(s);
}

}  // namespace kijun::ui
