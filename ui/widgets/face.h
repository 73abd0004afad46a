// The face of a button or badge: pictures and a label, which may wrap and carry ruby, as ImGui's own labels cannot.
#pragma once

#include "ui/widgets/frame.h"

namespace kijun::ui {

struct Face {
  const Passage* label = nullptr;
  const Passage* detail = nullptr;  // a second line
  float lead = 0;                   // room for a tick or an arrow that ImGui draws
  std::optional<Tier> swatch;
  Icon icon = Icon::None;
  Icon trailing = Icon::None;
  bool spread = false;  // the trailing icon goes to the far end
  Point padding{14, 6};
  float gap = 6;
  float least = kTarget;  // side
  Align align = Align::Center;
  bool hugs = true;
};

struct Skin {
  Color fill = 0, edge = 0;
  Ink ink;
  float edge_width = 1, radius = kRadius;
  bool dashed = false;
  bool lights = true;  // under the pointer
};

Skin outlined(const UiFrame& frame, Color ink);
Skin accented(const UiFrame& frame);
Skin filled_with(const UiFrame& frame, Tier tier, float edge_width = 1);
float icon_side(const UiFrame& frame);

// The steps of an item (see container.h), for one that has a face. `stretches`: to its neighbours' height.
Rect place_face(UiFrame& frame, const Face& face, bool stretches);
void finish_face(UiFrame& frame, const Face& face, Rect rect, Ink ink);

// An ImGui::Button with a skin, at the cursor. What is on it is the caller's to paint.
Item skinned_button(UiFrame& frame, const char* role, std::string_view key, Rect rect, const Skin& skin);
// The same as the next item, with a face.
Item button_item(UiFrame& frame, const char* role, std::string_view key, const Face& face, const Skin& skin);

}  // namespace kijun::ui
