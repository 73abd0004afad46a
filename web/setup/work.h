// Everything that an official has loaded and changed on the setup page, and the form in which it survives a reload.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/import/import.h"
#include "core/site/site.h"

namespace kijun::setup {

inline constexpr int kWorkFormat = 1;
// Heights typed in here are the operator's copy of 別紙4, not a visitor's own, so they need a source's name.
inline constexpr std::string_view kTypedSurgeFile = "別紙4";

struct Draft {
  std::shared_ptr<const Table> table;
  std::shared_ptr<const Table> previous;  // the draft that it replaced, if any
  std::string file;
  std::string pdf;  // the page's key for the PDF's bytes; empty for other sources
  int page = 1;     // where the table starts in it
  std::vector<Problem> faults;
  bool untouched = false;  // just as it came from JMA or with Kijun, so that replacing it loses nobody's work
};

// Cheap to copy, which is what a snapshot for undo does.
struct Work {
  std::vector<Draft> drafts;
  std::vector<std::string> maps;                 // column maps, as given
  std::shared_ptr<const std::string> jma_areas;  // area.json, as given; may be null
  AnnexSet annexes;
  Settings settings;
};

// Without the annexes, which are large and seldom change: see pack_annexes.
std::string write_work(const Work& work);
Result<Work> read_work(std::string_view json);

// What the page was built with.
struct Program {
  ProgramFiles files;
  Catalog tables;
  Register areas;
  Strings strings;
};

// The built-in tables and register, with the work laid over them.
SiteSource site_of(const Program& program, const Work& work);
Register register_of(const Program& program, const Work& work);

}  // namespace kijun::setup
