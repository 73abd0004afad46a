// The fragment of an address.
#include "tests/fuzz/fuzz.h"
#include "ui/state/address.h"

void kijun::fuzzing::fuzz(std::string_view input) {
  const std::string written = ui::write_address(ui::read_address(input));
  if (ui::check_address_size(written)) return;
  const ui::State reopened = ui::read_address(written);
  require(reopened.notices.empty(), "nothing is dropped from an address that we wrote");
  require(ui::write_address(reopened) == written, "an address that we wrote opens the same state");
}
