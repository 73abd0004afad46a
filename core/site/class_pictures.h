// The worksheet's drawings. They are black lines, so that they outlast a photocopier.
#pragma once

#include <span>
#include <string>

#include "core/base/strings.h"
#include "core/site/lesson_plan.h"

namespace kijun {

// What a wind does at 10, 15, 20 and 25 m/s, and a boot and a tyre beside a ruler: the means to make a guess.
std::string weather_pictures_html(const Strings& strings);

std::string tanks_picture_html(const Strings& strings);
// The tanks' sum under each rain, lettered from A.
std::string tanks_graph_html(const Strings& strings, std::span<const RainCourse> rains);

}  // namespace kijun
