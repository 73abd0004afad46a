// The geometry that the extractor takes from a PDF, and the import of the tables rebuilt from it.
#include "core/pdf/pdf.h"
#include "tests/fuzz/fuzz.h"

void kijun::fuzzing::fuzz(std::string_view input) {
  const Result<Sheet> sheet = sheet_from_pdf(input, "input.pdf");
  sheet ? check_sheet(*sheet) : check_refusal(sheet.error());
}
