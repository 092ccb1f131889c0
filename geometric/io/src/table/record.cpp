#include "record.hpp"

#include <bit>
#include <cstdint>
#include <cstring>

#include "read_limits.hpp"
#include "text/ascii.hpp"

namespace geomlib::io {
namespace {

bool ends_field(char c, char delimiter) { return c == delimiter || is_line_end(c) || (delimiter == ' ' && c == '\t'); }

/// The end of an unquoted field.
const char* find_field_end(const char* at, const char* end, char delimiter) {
  constexpr std::uint64_t ones = 0x0101010101010101;
  const std::uint64_t delimiters = ones * static_cast<unsigned char>(delimiter);
  // Eight bytes at a time: the lowest bit of `hits` marks the first byte that is the delimiter or below 14, as tab, LF
  // and CR are.
  while (std::endian::native == std::endian::little && end - at >= 8) {
    std::uint64_t word = 0;
    std::memcpy(&word, at, 8);
    const std::uint64_t other = word ^ delimiters;
    const std::uint64_t hits = (((other - ones) & ~other) | ((word - 14 * ones) & ~word)) & (0x80 * ones);
    if (hits == 0) {
      at += 8;
      continue;
    }
    at += std::countr_zero(hits) / 8;
    if (ends_field(*at, delimiter)) return at;
    ++at;
  }
  while (at != end && !ends_field(*at, delimiter)) ++at;
  return at;
}

/// The first quote that is not doubled, or the end.
const char* find_closing_quote(const char* at, const char* end) {
  for (;; at += 2) {
    const void* quote = std::memchr(at, '"', static_cast<std::size_t>(end - at));
    at = quote == nullptr ? end : static_cast<const char*>(quote);
    if (end - at < 2 || at[1] != '"') return at;
  }
}

/// Reads a field from its opening quote and returns its end, or null if the quote can only be a plain character.
const char* read_quoted(const char* opening, const char* end, char delimiter, Record& record, RawField& field) {
  const char* closing = find_closing_quote(opening + 1, end);
  const std::string_view inside(opening + 1, closing);
  const char* after = closing == end ? end : closing + 1;
  while (after != end && *after == ' ' && delimiter != ' ') ++after;
  record.standard = record.standard && after == closing + 1;
  if (after == end) record.ended = false;
  if (closing != end && (after == end || ends_field(*after, delimiter))) {
    field = {inside, true};
    record.lines += count_line_ends(inside);
    return after;
  }
  record.standard = false;
  record.open_quote = record.open_quote || closing == end || std::any_of(inside.begin(), inside.end(), is_line_end);
  return nullptr;
}

}  // namespace

std::string RawField::value() const {
  if (!quoted || text.find('"') == std::string_view::npos) return std::string(text);
  std::string single;
  for (std::size_t i = 0; i < text.size(); i += text[i] == '"' ? 2 : 1) single += text[i];
  return single;
}

bool Record::is_empty() const {
  if (text == "\\.") return true;
  return !open_quote && fields.size() <= read_limits::columns &&
         std::all_of(fields.begin(), fields.end(), [](const RawField& field) { return trim(field.text).empty(); });
}

void take_record(std::string_view& text, char delimiter, Record& record) {
  const char* const end = text.data() + text.size();
  const char* at = text.data();
  record.fields.clear();
  record.lines = 0;
  record.ended = record.standard = true;
  record.open_quote = false;
  for (;; ++at) {
    if (delimiter == ' ') {
      at = std::find_if_not(at, end, is_blank);
      if (at != end && *at == '#') at = std::find_if(at, end, is_line_end);
      if (at == end || is_line_end(*at)) break;
    }
    const char* first = at;
    while (first != end && *first == ' ') ++first;
    RawField field;
    const char* after = nullptr;
    if (first != end && *first == '"') {
      record.standard = record.standard && first == at;
      after = read_quoted(first, end, delimiter, record, field);
    }
    if (after == nullptr) {
      after = find_field_end(first, end, delimiter);
      field.text = {at, after};
    }
    if (record.fields.size() <= read_limits::columns) record.fields.push_back(field);
    at = after;
    if (at == end || is_line_end(*at)) break;
  }
  record.text = text.substr(0, static_cast<std::size_t>(at - text.data()));
  if (at == end || (*at == '\r' && at + 1 == end)) record.ended = false;
  if (at != end) {
    at += *at == '\r' && at + 1 != end && at[1] == '\n' ? 2 : 1;
    ++record.lines;
  }
  text = {at, end};
}

std::size_t ended_records(std::string_view text, char delimiter) {
  if (text.find('"') == std::string_view::npos) {
    if (text.ends_with('\r')) text.remove_suffix(1);
    return text.find_last_of("\r\n") + 1;
  }
  Record record;
  for (std::string_view rest = text;;) {
    const std::size_t length = text.size() - rest.size();
    take_record(rest, delimiter, record);
    if (!record.ended) return length;
  }
}

}  // namespace geomlib::io
