// Everything that an official has loaded and changed on the setup page, and the form in which it survives a reload.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/editions/editions.h"
#include "core/editions/revision.h"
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
  // Until it is changed here, a revised table remembers how it came, and the earlier edition whose work it has taken.
  std::shared_ptr<const Table> loaded;
  std::shared_ptr<const Table> donor;
  std::string drop;  // the same for files that came together; not stored
};
// Its file, for a message.
std::string label_of(const Strings& strings, const Draft& draft);

// Something that has been read, and waits for an answer before it enters the work. Its text identifies it.
struct Question {
  enum class Kind : uint8_t { Table, Work, Settings, Annexes, Code };
  Kind kind = Kind::Table;
  Message message;
  Draft draft;    // the file's name; the table that waits, or the earlier edition that has the `item`
  WorkItem item;  // which the revised table has not kept
  std::shared_ptr<const std::string> document;  // the settings, or the table whose town needs a code
  AnnexSet annexes;
};
std::string text_of(const Strings& strings, const Question& question);

// Cheap to copy, which is what a snapshot for undo does.
struct Work {
  std::vector<Draft> drafts;
  std::vector<std::string> maps;                 // column maps, as given
  std::shared_ptr<const std::string> jma_areas;  // area.json, as given; may be null
  AnnexSet annexes;
  Settings settings;
  std::vector<Question> questions;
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
  std::string today;  // YYYY-MM-DD
};

// The built-in tables and register, with the work laid over them.
SettledTables tables_of(const Program& program, const Work& work);
SiteSource site_of(const Program& program, const Work& work);
Register register_of(const Program& program, const Work& work);

}  // namespace kijun::setup
