// Sends files that are dropped on the page to their reader: the one for annexes, or the one for observations.
#pragma once

#include <vector>

#include "ui/data/annex_loader.h"
#include "ui/data/series_loader.h"

namespace kijun::ui {

// The start of the first file decides. If it is neither kind, the reader that suits `view` says why it is refused.
void take_dropped_files(Host& host, const std::vector<PickedFile>& files, View view, AnnexLoader& annexes,
                        SeriesLoader& series, const Dispatch& dispatch);

}  // namespace kijun::ui
