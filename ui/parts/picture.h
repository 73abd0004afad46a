// 画像で保存: a scene, chart or map as a PNG that says what it is wherever it is passed on.
#pragma once

#include <functional>

#include "ui/parts/screen.h"

namespace kijun::ui {

struct Picture {
  int width = 0, height = 0;
  std::vector<uint32_t> pixels;  // RGBA, row by row
};

// What `build` draws on a light page of its own, `width` wide and as high as it needs, with two pixels to one.
Picture photograph(const Ui& ui, const Strings& text, int width, const std::function<void(Ui&)>& build);

struct PictureContent {
  std::string subject;  // "風": in the button's name, the picture's title and the file's name
  // The weather and every assumption that the picture rests on, as the screen says them. Called only for a picture.
  std::function<std::vector<std::string>()> weather;
  // Draws the subject, on a screen of the picture's own that is some 600 wide and whose actions go nowhere.
  std::function<void(const Screen&)> draw;
};

// A kiosk has no such button. The town, the table's date, the source and シミュレーション are added here.
void save_picture_button(const Screen& s, const PictureContent& content);

}  // namespace kijun::ui
