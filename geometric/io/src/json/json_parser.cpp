// Builds a JsonFile with simdjson.
#include <simdjson.h>

#include <new>

#include "faults.hpp"
#include "geomlib/combinatorial/detail/huge_pages.hpp"
#include "json.hpp"
#include "text/ascii.hpp"

namespace geomlib::io {

class JsonFile::Parser {
 public:
  explicit Parser(JsonFile& file) : file_(file), size_(file.text_.size()) {
    file_.text_.append(simdjson::SIMDJSON_PADDING, ' ');
  }

  /// Adds the value that starts here to the tree, and returns its end. Throws bare causes, whose place is `offset()`.
  std::size_t parse(std::size_t begin) {
    const bool at_top = file_.nodes_.empty();
    if (at_top) gap_ = {};
    const std::size_t end = find_end(begin, at_top);
    if (at_top) detail::reserve_large(file_.nodes_, most_values_);
    source_ = std::string_view(file_.text_).substr(begin);
    begin_ = begin;
    skipped_ = at_top ? gap_.end - gap_.begin : 0;
    if (skipped_ > 0) {
      shortened_.assign(file_.text_, begin, gap_.begin - begin);
      source_ = shortened_.append(file_.text_, gap_.end, end - gap_.end + simdjson::SIMDJSON_PADDING);
    }
    offset_ = begin;
    simdjson::ondemand::document document;
    check(parser_.iterate(source_.data(), end - begin - skipped_, source_.size()).get(document));
    document_ = &document;
    simdjson::ondemand::value value;
    check(document.get_value().get(value));
    add_value(value, 0);
    document_ = nullptr;
    return end;
  }

  std::size_t offset() const { return offset_; }
  std::size_t size() const { return size_; }
  /// Whether the elements of this array were left out of the tree.
  bool skipped(Json array) const { return array.offset() + 1 == gap_.begin; }

  std::size_t skip_space(std::size_t i, char also = ' ') const {
    while (i < size_ && (is_space(file_.text_[i]) || file_.text_[i] == also)) ++i;
    return i;
  }

 private:
  /// The place in the file of a character that simdjson has read.
  std::size_t offset_of(const char* at) const {
    const std::size_t offset = begin_ + static_cast<std::size_t>(at - source_.data());
    return offset + (offset >= gap_.begin ? skipped_ : 0);
  }

  /// Matches the brackets and quotes of the value that starts here. simdjson gives no place for faults in those. At the
  /// top it also finds the gap.
  std::size_t find_end(std::size_t begin, bool at_top) {
    const std::string_view text = file_.text_;
    offset_ = begin;
    if (text[begin] != '{' && text[begin] != '[') {
      throw InvalidArgument("expected a JSON object or array, not " + excerpt(trim(text.substr(begin, 20))));
    }
    const bool may_have_gap = at_top && text[begin] == '{';
    std::string_view key;
    bool in_gap = false;
    open_.clear();
    most_values_ = 1;
    for (std::size_t i = begin; i < size_; ++i) {
      const char c = text[i];
      most_values_ += !in_gap && (c == ',' || c == '[' || c == '{') ? 1 : 0;
      if (c == '"') {
        const std::size_t first = i + 1;
        i = find_closing_quote(i);
        key = text.substr(first, i - first);
      } else if (c == '{' || c == '[') {
        if (may_have_gap && open_.size() == 1 && c == '[' && gap_.begin == 0 && (key == "features" || key == "arcs")) {
          gap_.begin = i + 1;
          in_gap = true;
        }
        open_.push_back(offset_ = i);
        if (open_.size() > read_limits::nesting) {
          throw LimitExceeded("the nesting is past the limit of " + counted(read_limits::nesting, "level"));
        }
      } else if (c == '}' || c == ']') {
        offset_ = i;
        if (text[open_.back()] != (c == '}' ? '{' : '[')) {
          throw InvalidArgument(std::string("invalid JSON: '") + text[open_.back()] + "' is closed by '" + c + "'");
        }
        open_.pop_back();
        if (open_.empty()) return i + 1;
        if (in_gap && open_.size() == 1) {
          gap_.end = i;
          in_gap = false;
        }
      }
    }
    offset_ = open_.back();
    throw InvalidArgument(std::string("invalid JSON: '") + text[offset_] + "' is not closed; is the file cut off?");
  }

  /// The UTF-16 unit that an escape here stands for, or 0. The padding makes it safe to look ahead.
  unsigned escaped_unit(std::size_t i) const {
    const char* at = file_.text_.data() + i;
    unsigned unit = 0;
    return at[0] == '\\' && at[1] == 'u' && std::from_chars(at + 2, at + 6, unit, 16).ptr == at + 6 ? unit : 0U;
  }

  /// Returns the last place to skip. JSON allows half a surrogate pair and simdjson does not, so it becomes U+FFFD.
  std::size_t pass_escape(std::size_t i) {
    constexpr unsigned mask = 0xFC00, high = 0xD800, low = 0xDC00;
    const unsigned half = escaped_unit(i) & mask;
    if (half == high && (escaped_unit(i + 6) & mask) == low) return i + 11;
    if (half == high || half == low) std::copy_n("fffd", 4, file_.text_.data() + i + 2);
    return i + 1;
  }

  std::size_t find_closing_quote(std::size_t opening) {
    const std::string& text = file_.text_;
    for (std::size_t i = opening + 1; i < size_ && static_cast<unsigned char>(text[i]) >= ' '; ++i) {
      if (text[i] == '"') return i;
      if (text[i] == '\\') i = pass_escape(i);
    }
    offset_ = opening;
    throw InvalidArgument("invalid JSON: a string is not closed, or has a bare control character");
  }

  void check(simdjson::error_code fault) {
    if (fault == simdjson::SUCCESS) return;
    if (fault == simdjson::MEMALLOC) throw std::bad_alloc();
    const char* at = nullptr;
    if (document_ != nullptr && document_->current_location().get(at) == simdjson::SUCCESS) {
      offset_ = offset_of(at);
    }
    throw InvalidArgument(fault == simdjson::STRING_ERROR ? "invalid JSON: a string has a bad escape"
                                                          : "invalid JSON: a comma, a colon or a quoted key is missing "
                                                            "or out of place");
  }

  std::size_t add_node(Json::Kind kind, std::uint32_t key, std::size_t value = 0) {
    const auto number = static_cast<std::uint32_t>(file_.nodes_.size());
    file_.nodes_.push_back({static_cast<std::uint32_t>(offset_), number + 1, static_cast<std::uint32_t>(value), key,
                            static_cast<std::uint32_t>(kind)});
    return number;
  }

  void close_node(std::size_t node) { file_.nodes_[node].next = static_cast<std::uint32_t>(file_.nodes_.size()); }

  std::uint32_t add_string(simdjson::simdjson_result<std::string_view> result) {
    std::string_view text;
    check(std::move(result).get(text));
    file_.strings_ += text;
    file_.string_ends_.push_back(static_cast<std::uint32_t>(file_.strings_.size()));
    return static_cast<std::uint32_t>(file_.string_ends_.size() - 2);
  }

  // The limit on nesting, which find_end has checked, bounds the depth of the recursion.
  void add_value(simdjson::ondemand::value value, std::uint32_t key) {
    const std::string_view token = value.raw_json_token();
    offset_ = offset_of(std::to_address(token.begin()));
    if (token.starts_with('[')) {
      const std::size_t node = add_node(Json::Kind::array, key);
      for (auto element : value.get_array()) {
        check(element.error());
        add_value(element.value_unsafe(), 0);
      }
      close_node(node);
    } else if (token.starts_with('{')) {
      const std::size_t node = add_node(Json::Kind::object, key);
      for (auto member : value.get_object()) {
        check(member.error());
        const std::uint32_t name = add_string(member.value_unsafe().unescaped_key());
        add_value(member.value_unsafe().value(), name);
      }
      close_node(node);
    } else if (token.starts_with('"')) {
      add_node(Json::Kind::string, key, add_string(value.get_string()));
    } else {
      add_word(trim(token), key);
    }
  }

  /// Numbers are parsed when they are used. NaN and Infinity, which some programs write, do no harm in a property.
  void add_word(std::string_view word, std::uint32_t key) {
    if (word == "null") {
      add_node(Json::Kind::null, key);
    } else if (word == "true" || word == "false") {
      add_node(Json::Kind::boolean, key, word.size());
    } else if ((!word.empty() && (is_digit(word[0]) || word[0] == '-')) || word == "NaN" || word == "Infinity") {
      add_node(Json::Kind::number, key, word.size());
    } else {
      throw InvalidArgument("invalid JSON: expected a value, not " + excerpt(word));
    }
  }

  JsonFile& file_;
  std::size_t size_;
  std::size_t offset_ = 0;
  std::size_t most_values_ = 0;  // in the value that find_end has seen, outside the gap
  std::vector<std::size_t> open_;
  struct {
    std::size_t begin = 0, end = 0;
  } gap_;  // between the brackets of the array that is left out of the present value at the top

  // What simdjson reads: the text from begin_ on, or a copy that is shortened by the gap.
  std::string_view source_;
  std::string shortened_;
  std::size_t begin_ = 0, skipped_ = 0;
  simdjson::ondemand::parser parser_;
  simdjson::ondemand::document* document_ = nullptr;
};

JsonFile::JsonFile(std::string text, std::string name, const ReadOptions& options)
    : text_(std::move(text)), name_(std::move(name)), options_(options) {
  if (text_.size() >= size_limit) throw_limit(name_, 0, "JSON is limited to 1 GiB");
  parser_ = std::make_unique<Parser>(*this);
}

JsonFile::~JsonFile() = default;

std::size_t JsonFile::visit_at(std::size_t begin, const Visit& visit) {
  const std::size_t nodes = nodes_.size(), strings = string_ends_.size();
  std::size_t end = 0;
  try {
    end = parser_->parse(begin);
  } catch (const Error&) {
    rethrow_at_offset(parser_->offset());
  }
  visit({*this, static_cast<std::uint32_t>(nodes)});
  nodes_.resize(nodes);
  string_ends_.resize(strings);
  strings_.resize(string_ends_.back());
  return end;
}

void JsonFile::for_each_value(const Visit& visit) {
  constexpr char record_separator = '\x1E';
  std::size_t at = parser_->skip_space(0, record_separator);
  if (at == parser_->size()) fail_at(0, "there is no JSON in the file");
  while (at < parser_->size()) at = parser_->skip_space(visit_at(at, visit), record_separator);
}

void JsonFile::for_each_element(Json array, const Visit& visit) {
  if (!parser_->skipped(array)) {
    for (const Json element : array) visit(element);
    return;
  }
  std::size_t at = parser_->skip_space(array.offset() + 1);
  for (bool more = text_[at] != ']'; more; at = parser_->skip_space(at + 1)) {
    at = parser_->skip_space(visit_at(at, visit));
    more = text_[at] == ',';
    if (!more && text_[at] != ']') fail_at(at, "invalid JSON: a comma is missing");
  }
}

}  // namespace geomlib::io
