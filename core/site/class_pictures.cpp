#include "core/site/class_pictures.h"

#include "core/site/html.h"
#include "core/site/page_parts.h"

namespace kijun {
namespace {

std::string point(int x, int y) { return std::to_string(x) + " " + std::to_string(y); }

// The styles are site/class.css's.
std::string stroke(const std::string& path, const std::string& style = "line") {
  return "<path class=" + style + " d=\"" + path + "\"/>";
}

std::string text_at(int x, int y, const std::string& text, const std::string& anchor = "middle") {
  return element("text x=" + std::to_string(x) + " y=" + std::to_string(y) + " text-anchor=" + anchor,
                 escape_html(text));
}

std::string drawing(int width, int height, const std::string& description, const std::string& shapes,
                    const std::string& caption) {
  const std::string start =
      "svg role=img aria-label=\"" + escape_html(description) + "\" viewBox=\"0 0 " + point(width, height) + "\"";
  return element("figure", element(start, shapes) + element("figcaption", caption));
}

// The wind blows from the left. Each has its step in JMA's scale, which the explorer's street follows too.
struct WindPicture {
  int speed;
  const char* step;
  const char* lines;
  const char* solids;
};
constexpr WindPicture kWindPictures[] = {
    // Someone walks into the wind with an umbrella inside out, and a tree sways.
    {10, "1", "M47 33l4 14-8 8-1 11M51 47l5 9 6 10M48 37l10-5 10-12M58 9q-1 20 20 17zM98 66q0-14 3-26M4 16h18M10 26h16",
     "M40 27a5 5 0 1 0 10 0a5 5 0 1 0-10 0M90 32a13 11 20 1 0 26 2a13 11 20 1 0-26-2"},
    // Someone falls, and a sign comes loose.
    {15, "2",
     "M56 50l-12 11-9-11-9 3M44 61l-16 3M53 53l9 12M53 53l-6-12M94 66q0-14 8-24M62 12l15-6 5 13-15 6zM4 14h28M10 "
     "24h28M2 34h20",
     "M55 45a5 5 0 1 0 10 0a5 5 0 1 0-10 0M93 35a12 9 25 1 0 24 6a12 9 25 1 0-24-6"},
    // Someone clings to a pole, and tiles fly from a roof.
    {20, "3", "M34 66V8M28 14h12M34 36l12 4M34 43l12-3 10 10 4 16M56 50l12 11M82 66V48h28v18M2 22h24M6 34h20M2 48h24",
     "M40 32a5 5 0 1 0 10 0a5 5 0 1 0-10 0M77 48l19-14 19 14zM92 26l6-3 2 4-6 3zM104 18l6 1-1 4-6-1zM110 30l5-4 3 4-5 "
     "3z"},
    // A lorry, seen from behind, tips over.
    {25, "4", "M54 42l22-33 30 20-22 33zM69 52l22-33M2 12h44M8 23h40M2 34h36M10 45h28M2 56h36",
     "M55 44l8 5-5 8-8-5zM75 57l8 5-3 4h-9z"},
};

std::string snow_picture(const Strings& strings) {
  std::string shapes = stroke("M0 66h120M26 66V6M34 36h14v20q12 1 12 10H34z") +
                       stroke(
                           "M63 38.5a27.5 27.5 0 1 0 55 0a27.5 27.5 0 1 0-55 0M76 38.5a14.5 14.5 0 1 1 29 0a14.5 "
                           "14.5 0 1 1-29 0",
                           "solid");
  for (int depth = 20; depth <= 60; depth += 20)
    shapes +=
        stroke("M23 " + std::to_string(66 - depth) + "h6") + text_at(20, 70 - depth, std::to_string(depth), "end");
  return drawing(120, 68, strings("class.picture.snow"), shapes,
                 element("b", text_html(strings, "class.picture.depth")) + text_html(strings, "class.picture.snow"));
}

}  // namespace

std::string weather_pictures_html(const Strings& strings) {
  std::string html;
  for (const WindPicture& wind : kWindPictures) {
    const std::string key = std::string("scene.does.wind.") + wind.step;
    const std::string speed = strings("class.picture.wind", {{"speed", wind.speed}});
    html += drawing(120, 68, speed, stroke(std::string("M0 66h120") + wind.lines) + stroke(wind.solids, "solid"),
                    element("b", escape_html(speed)) + text_html(strings, key));
  }
  return element("div class=pictures", html + snow_picture(strings));
}

std::string tanks_picture_html(const Strings& strings) {
  std::string shapes =
      stroke("M66 26a10 10 0 0 1 3-19a15 11 0 0 1 26 0a10 10 0 1 1 5 19zM72 31l-2 8M84 31l-2 8M96 31l-2 8");
  for (int tank = 0; tank < 3; ++tank) {
    const int top = 42 + 54 * tank;
    const int water = 26 - 5 * tank;
    shapes += stroke("M" + point(54, top + 38) + "h60v-" + std::to_string(water) + "h-60z", "water") +
              stroke("M" + point(54, top) + "v38h26m8 0h26v-6h8m0-6h-8v-26") +
              stroke("M" + point(84, top + 34) + "v17m-4-5l4 5 4-5M" + point(118, top + 29) + "h20m-5-4l5 4-5 4") +
              text_at(49, top + 24, strings("tanks.tank." + std::to_string(tank)), "end");
  }
  return drawing(150, 204, strings("class.picture.tanks"), shapes, text_html(strings, "class.picture.tanks"));
}

std::string tanks_graph_html(const Strings& strings, std::span<const RainCourse> rains) {
  constexpr int kTop = 220;  // of the scale, on which one index is one unit
  const auto x_of = [](int hour) { return 34 + 4 * hour; };
  const auto y_of = [](int index) { return 22 + kTop - index; };
  std::string grid;
  std::string shapes = text_at(0, 12, strings("class.graph.index"), "start") +
                       text_at(x_of(kGraphHours), y_of(-32), strings("class.graph.hours"), "end");
  for (int index = 0; index <= kTop; index += 20) {
    grid += "M" + point(x_of(0), y_of(index)) + "H" + std::to_string(x_of(kGraphHours));
    shapes += text_at(x_of(-1), y_of(index - 4), std::to_string(index), "end");
  }
  for (int hour = 0; hour <= kGraphHours; hour += 6) {
    grid += "M" + point(x_of(hour), y_of(0)) + "V" + std::to_string(y_of(kTop));
    if (hour % 12 == 0) shapes += text_at(x_of(hour), y_of(-15), std::to_string(hour));
  }
  std::string caption;
  for (size_t i = 0; i < rains.size(); ++i) {
    const RainCourse& rain = rains[i];
    const std::string letter(1, static_cast<char>('A' + i));
    std::string path = "M";
    for (int hour = 0; hour <= kGraphHours; ++hour) path += point(x_of(hour), y_of(rain.index[hour])) + " ";
    shapes +=
        stroke(path, i == 0 ? "curve" : "dashed") + text_at(x_of(rain.hours + 3), y_of(rain.index[rain.hours]), letter);
    caption +=
        text_html(strings, "class.graph.rain", {{"letter", letter}, {"total", kClassRain}, {"hours", rain.hours}}) +
        " ";
  }
  return drawing(430, 278, strings("class.graph.description"), stroke(grid, "grid") + shapes,
                 caption + text_html(strings, "class.graph.assumed"));
}

}  // namespace kijun
