// Towns side by side, each with a scene at its own threshold.
#pragma once

#include <span>

#include "ui/parts/screen.h"
#include "ui/parts/track_bands.h"
#include "ui/screens/learn/landmarks.h"

namespace kijun::ui {

// landmark_elsewhere, in the library's nation. Until that has come there is none, and the page says so.
std::optional<Landmark> other_landmark(const Screen& s, Hazard hazard, Tier tier, const Landmark* own);

std::string landmark_town(const Screen& s, const Landmark& landmark);  // with the zone, if the hazard has zones

// Names the town, if it is not the one that the visitor has chosen.
void borrowed_note(const Screen& s, const Landmark& landmark, Align align = Align::Start);

// The figure of each tier that the landmark's zone has, for a slider or a scene.
std::vector<Mark> landmark_marks(const Screen& s, const Landmark& landmark);

void town_pair(const Screen& s, std::span<const Landmark> towns, float scene_height);

}  // namespace kijun::ui
