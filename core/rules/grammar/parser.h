// The recursive descent behind parse_rule. Each construct has its own file; this is what they share.
// After the first failure every token reads as End, so callers unwind without checking each step.
#pragma once

#include <optional>
#include <vector>

#include "core/rules/grammar/parse.h"

namespace kijun::grammar {

// What a figure is compared with.
struct Subject {
  std::vector<Input> inputs;  // several for 最高・最低・平均気温のいずれか
  std::optional<Input> addend;
  bool all = false;      // 最高・最低気温ともに
  bool anomaly = false;  // 平年より
};

// A figure as printed, before its subject says what it means.
struct Figure {
  const Token* first = nullptr;
  const Token* second = nullptr;  // the other end of a range
  std::optional<Bound> bound;
  std::optional<Bound> second_bound;  // -2℃以上2℃以下
  bool approximate = false;
  bool near = false;
  int direction = 0;  // -1 低い, +1 高い
  Span span;
  std::string text;
  bool between = false;  // …の間: a window, whatever the quantity
};

// How a sentence ends: not at all, in a full stop alone, or in 場合 or とき.
enum class Ending : uint8_t { Open, Stop, Case };

struct Part;  // core/rules/grammar/grouping.h

class Parser {
 public:
  explicit Parser(const Source& source) : source_(source) {}
  std::variant<Rule, Unread> run();

 private:
  // parser.cpp: the cursor, and the cell as a whole
  const Token& peek(size_t ahead = 0) const;
  bool at(Word word, size_t ahead = 0) const { return peek(ahead).word == word; }
  const Token& take();
  bool accept(Word word);
  void expect(Word word);
  void skip(std::initializer_list<Word> words);
  size_t past(size_t ahead, std::initializer_list<Word> words) const;
  Span span_from(size_t start) const;
  std::string text_from(size_t start) const;
  Node fail(std::string_view key, Span span);
  Node fail(Unread unread);
  Node unexpected();
  void read_element();
  void gather_kinds();
  void prepare_tokens();
  std::optional<Node> take_shared_flag();

  // structure.cpp: headings, items, bullets, zones
  Node alternatives();
  Node body();
  Node kinds();
  Node items(NodeKind kind);
  Node bullets(std::optional<NodeKind> opened);
  Node bracket();
  Node zone_groups();
  Node zone_names();
  bool at_kind(size_t ahead = 0) const;

  // sentence.cpp: the clauses of one sentence, their joints, and the riders after them
  Node sentence();
  Node atom();
  bool add_clause(Part part, std::vector<Part>& parts, std::vector<Node>& beside);
  Part joint_of(size_t size, const std::vector<Part>& parts);
  std::vector<Span> unnumbered(const std::vector<Part>& parts) const;
  bool at_rider(size_t ahead = 0) const;
  Node rider(size_t sentence_start);
  std::optional<NodeKind> list_opener();
  Ending skip_tails();
  bool ends_sentence(size_t ahead) const;

  // comparison.cpp: subjects and figures
  bool at_subject(size_t ahead = 0) const;
  bool at_figure(size_t ahead = 0) const;
  bool accept_label();
  Input quantity();
  Subject subject();
  Figure figure();
  Node comparison();
  Node figures(const Subject& subject, size_t start);
  Node zoned_figures(const Subject& subject);
  Node with_exceptions(const Subject& subject, Node general);
  Node flag();
  bool at_presence() const;
  Node presence();

  // threshold.cpp: what a figure means
  Node compare(const Subject& subject, const Figure& figure);
  Node compare_one(Input input, const Subject& subject, const Figure& figure);
  Fixed value_in(Input input, const Token& number, Unit unit);
  std::optional<Bound> bare_bound(Input input) const;
  std::optional<Bound> range_bound(Input input) const;
  bool is_window(Input input) const;
  Fixed far_end(const Figure& figure, Fixed first, Fixed second, bool window);

  // period.cpp: seasons, dates, spells
  bool at_period(size_t ahead = 0) const;
  bool has_period() const;
  size_t bracketed_period(size_t ahead) const;
  size_t past_lead_in(size_t ahead) const;
  Node periods();
  Node period();
  Node period_exception(const Subject& subject, Node general);
  bool has_conditions() const;
  bool defines_season(const Node& dates) const;
  Node window();
  Fixed date(bool end);
  Node season();
  void close_dates(Node& root);
  std::optional<Node> spell();
  int count_of(Unit unit, int most);

  // lookup.cpp: annexes and lead times
  Node lookup();
  int indices();
  Node annex_node(Annex annex, int indices, const Product* named, Span span);
  Node with_lead(Node lookup);

  // phrase.cpp: judgements and other products
  bool at_judgement() const;
  Node judgement();
  Node without_input();
  Node citation();
  Node cite(const Product* product, Span span);

  const Source& source_;
  std::vector<Token> tokens_;
  size_t at_ = 0;
  std::optional<Unread> failure_;
  Subject topic_;              // the subject of a figure that names none
  bool topic_unused_ = false;  // a label such as (最低気温) still waits for its figure
  int element_indices_ = 0;
  int depth_ = 0;
  bool in_zone_ = false;
  bool in_period_ = false;
  bool in_items_ = false;
  bool in_bullets_ = false;
  bool in_kind_ = false;
  bool in_later_item_ = false;  // an item or bullet other than its list's first
  bool had_rider_ = false;
  bool had_spell_ = false;
  bool mid_sentence_ = false;     // clauses came before the one being read
  int shared_spell_depth_ = 0;    // at this depth, a spell after the last zone is the outer sentence's
  Ending ending_ = Ending::Open;  // of the last sentence read
};

Node leaf(NodeKind kind, Span span, Input input = Input::Judge);
// The one child itself, or the children under All or Any.
Node group(NodeKind kind, std::vector<Node> children);
Node pair(NodeKind kind, Node first, Node second);
Node wrap(Node parent, Node child);
void add_words(Node& node, const std::string& words);
Node question(const std::string& words, Span span);
// own_words.cpp: makes one word of each phrase that is safe to ask as it stands, although it has words that we do not
// know.
void gather_phrases(std::vector<Token>& tokens);

}  // namespace kijun::grammar
