// The importer, from extracted text, pasted cells or CSV.
#include "tests/fuzz/fuzz.h"

void kijun::fuzzing::fuzz(std::string_view input) {
  const Result<Sheet> sheet = sheet_from_text(input, "input.txt");
  sheet ? check_sheet(*sheet) : check_refusal(sheet.error());
}
