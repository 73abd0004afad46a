// A town's class pack, in class/: a lesson plan, a worksheet, its answer key and group cards, one A4 sheet each.
#pragma once

#include "core/site/lesson_plan.h"
#include "core/site/plain_pages.h"

namespace kijun {

PlainPage class_page(const Strings& strings, const Register& areas, const Town& town, const GroupTowns& groups,
                     const Settings& settings);

}  // namespace kijun
