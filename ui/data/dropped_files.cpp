#include "ui/data/dropped_files.h"

#include "core/grid/annex_reader.h"
#include "core/series/layout.h"

namespace kijun::ui {
namespace {

bool holds_observations(std::string_view start, View view) {
  if (looks_like_annex(start)) return false;
  const Result<SeriesLayout> layout = read_layout(start, "");
  const std::string& fault = layout.error().cause.key;
  return view == View::Timeline || (fault != "series.error.no_heading" && fault != "series.error.empty");
}

}  // namespace

void take_dropped_files(Host& host, const std::vector<PickedFile>& files, View view, AnnexLoader& annexes,
                        SeriesLoader& series, const Dispatch& dispatch) {
  if (files.empty()) return;
  host.read_file(files.front(), [files, view, &annexes, &series, dispatch](const FileChunk& first) {
    if (holds_observations(first.text, view)) {
      if (view != View::Timeline) dispatch(Navigate{View::Timeline});
      series.open(files);
    } else {
      annexes.files_given(files);
    }
    return false;
  });
}

}  // namespace kijun::ui
