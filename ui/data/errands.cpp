#include "ui/data/errands.h"

#include "ui/data/kiosk.h"
#include "ui/data/series_loader.h"

namespace kijun::ui {

void run_errand(const Errand& errand, Host& host, Library& library, const Dispatch& dispatch) {
  if (const auto* fetch = std::get_if<Fetch>(&errand)) {
    if (!library.fetch(fetch->data).pending()) host.wake_after(0);
  } else if (const auto* wake = std::get_if<WakeAfter>(&errand)) {
    host.wake_after(wake->milliseconds);
  } else if (std::holds_alternative<Locate>(errand)) {
    host.locate([&dispatch](Whereabouts answer) { dispatch(answer); });
  } else if (std::holds_alternative<Reload>(errand)) {
    host.reload();
  } else if (const auto* notice = std::get_if<StoreDisasterNotice>(&errand)) {
    store_disaster_notice(host, notice->on, library.settings(), dispatch);
  } else if (const auto* file = std::get_if<Download>(&errand)) {
    host.download(file->name, file->type, file->bytes);
  } else if (const auto* picture = std::get_if<SharePicture>(&errand)) {
    host.share_picture(picture->name, picture->pixels, picture->width);
  } else if (std::holds_alternative<PrintPage>(errand)) {
    host.print();
  } else if (const auto* copy = std::get_if<Copy>(&errand)) {
    host.copy(copy->text, [&dispatch, text = copy->text](bool done) { dispatch(Copied{text, done}); });
  } else if (const auto* pick = std::get_if<PickFiles>(&errand)) {
    host.pick_files(pick->annexes ? "annex" : SeriesLoader::kPurpose, ".csv,.tsv,.txt,text/csv", pick->annexes);
  }
}

}  // namespace kijun::ui
