#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/number.hpp"

namespace geomlib::io {

class JsonFile;

/// A value in a JsonFile. What asks for another kind than it has throws ReadError with its line and column.
class Json {
 public:
  enum class Kind : std::uint8_t { null, boolean, number, string, array, object };

  /// Steps through the elements of an array, or the values of an object.
  class Iterator {
   public:
    Iterator(const JsonFile& file, std::uint32_t node) : file_(&file), node_(node) {}
    Json operator*() const { return {*file_, node_}; }
    Iterator& operator++();
    bool operator==(const Iterator&) const = default;

   private:
    const JsonFile* file_;
    std::uint32_t node_;
  };

  Json(const JsonFile& file, std::uint32_t node) : file_(&file), node_(node) {}

  Kind kind() const;
  bool is_null() const { return kind() == Kind::null; }
  /// Itself, if it is an array. `what` is such as "a ring".
  Json array(const char* what) const;
  /// Itself, if it is an object.
  Json object(const char* what) const;

  Iterator begin() const { return {*file_, node_ + 1}; }
  Iterator end() const;
  bool empty() const { return begin() == end(); }

  /// The key of this value in its object.
  std::string_view key() const;
  /// The member of an object, unless it is missing or null.
  std::optional<Json> find(std::string_view key) const;
  /// A member that must be there.
  Json at(std::string_view key) const;

  /// A string's content, or a number or a boolean as it is written; empty for all else.
  std::string_view scalar() const;
  /// The same, but arrays and objects as compact JSON.
  std::string text() const;
  /// This member of an object as a field.
  Field field() const;
  /// A number, or a string that holds one.
  Number number(Numbers numbers) const;

  std::size_t offset() const;
  [[noreturn]] void fail(const std::string& cause) const;

 private:
  void write(std::string& out) const;

  const JsonFile* file_;
  std::uint32_t node_;
};

/// One or more JSON values in a file. Each in turn becomes a flat tree which, unlike simdjson's own, keeps the digits
/// of each number and the place of each value.
///
/// Nearly all of a map is in one array, the member "features" or "arcs" of a value at the top. That array is empty in
/// the tree, and its elements are parsed one at a time, so the tree stays small and in the cache.
class JsonFile {
 public:
  /// A string takes two bytes at least, so this also keeps the numbers of strings within 29 bits.
  static constexpr std::size_t size_limit = std::size_t{1} << 30;

  /// Gets a value that is valid until it returns.
  using Visit = std::function<void(Json)>;

  /// The options must outlive it. Throws LimitExceeded.
  JsonFile(std::string text, std::string name, const ReadOptions& options);
  ~JsonFile();

  /// Visits the values at the top, which may be apart by white space or record separators. Throws ReadError or
  /// LimitExceeded.
  void for_each_value(const Visit& visit);
  /// The same for the elements of an array, even of the one that is empty in the tree.
  void for_each_element(Json array, const Visit& visit);

  /// The line of an offset. Calls with rising offsets take linear time in all.
  std::size_t line_at(std::size_t offset);
  [[noreturn]] void fail_at(std::size_t offset, const std::string& cause) const;
  /// Gives the Error that is being handled its place.
  [[noreturn]] void rethrow_at_offset(std::size_t offset) const;

 private:
  friend class Json;
  friend class Json::Iterator;
  class Parser;

  struct Node {
    std::uint32_t offset;  // in the text
    std::uint32_t next;    // the first node after its descendants
    std::uint32_t value;   // the length of a number or a boolean, or the number of a string
    std::uint32_t key : 29;
    std::uint32_t kind : 3;
  };

  std::string_view string(std::uint32_t number) const;
  /// Adds the value that starts here to the tree, visits it and drops it again. Returns its end.
  std::size_t visit_at(std::size_t begin, const Visit& visit);

  std::string text_, name_;
  const ReadOptions& options_;
  std::unique_ptr<Parser> parser_;
  std::vector<Node> nodes_;
  std::string strings_;
  std::vector<std::uint32_t> string_ends_{0, 0};  // string 0 is empty
  std::size_t counted_offset_ = 0, counted_line_ = 1;
};

inline Json::Iterator& Json::Iterator::operator++() {
  node_ = file_->nodes_[node_].next;
  return *this;
}
inline Json::Kind Json::kind() const { return static_cast<Kind>(file_->nodes_[node_].kind); }
inline Json::Iterator Json::end() const { return {*file_, file_->nodes_[node_].next}; }
inline std::size_t Json::offset() const { return file_->nodes_[node_].offset; }

}  // namespace geomlib::io
