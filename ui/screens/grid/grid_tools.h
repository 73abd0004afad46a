// The controls around the map: what it shows, what a touch does, and how large the cluster is.
#pragma once

#include "ui/parts/stepper.h"
#include "ui/screens/grid/grid_model.h"

namespace kijun::ui {

void map_choices(const Screen& s, const GridModel& model);
void zoom_buttons(const Screen& s, const GridModel& model);
void map_tools(const Screen& s, const GridModel& model);
void cluster_count(const Screen& s, const GridModel& model);

// A slider for the model's index, with the thresholds at one place on its track, or the town's lowest.
Stepped index_slider(const Screen& s, const GridModel& model, const std::string& label, std::optional<Fixed> value,
                     std::optional<size_t> place = {});

}  // namespace kijun::ui
