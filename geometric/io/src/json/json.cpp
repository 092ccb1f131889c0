#include "json.hpp"

#include "faults.hpp"
#include "geomlib/io/detail/text.hpp"
#include "text/ascii.hpp"

namespace geomlib::io {

Json Json::array(const char* what) const {
  if (kind() != Kind::array) fail(std::string(what) + " must be an array");
  return *this;
}

Json Json::object(const char* what) const {
  if (kind() != Kind::object) fail(std::string(what) + " must be an object");
  return *this;
}

std::string_view Json::key() const { return file_->string(file_->nodes_[node_].key); }

std::optional<Json> Json::find(std::string_view key) const {
  std::optional<Json> found;
  for (const Json member : *this) {
    if (member.key() != key) continue;
    if (found) member.fail("the member " + excerpt(key) + " is there twice");
    found = member;
  }
  return found && !found->is_null() ? found : std::nullopt;
}

Json Json::at(std::string_view key) const {
  const auto member = find(key);
  if (!member) fail("the member " + excerpt(key) + " is missing");
  return *member;
}

std::string_view Json::scalar() const {
  const JsonFile::Node& node = file_->nodes_[node_];
  return kind() == Kind::string ? file_->string(node.value)
                                : std::string_view(file_->text_).substr(node.offset, node.value);
}

std::string Json::text() const {
  if (kind() != Kind::array && kind() != Kind::object) return std::string(scalar());
  std::string out;
  write(out);
  return out;
}

Field Json::field() const {
  const FieldType type = kind() == Kind::null      ? FieldType::null
                         : kind() == Kind::boolean ? FieldType::boolean
                         : kind() == Kind::number  ? type_of_number(scalar())
                         : kind() == Kind::string  ? FieldType::text
                                                   : FieldType::json;
  return {std::string(key()), type, text()};
}

// The limit on nesting bounds the depth of the recursion.
void Json::write(std::string& out) const {
  if (kind() != Kind::array && kind() != Kind::object) {
    out += is_null() ? "null" : kind() == Kind::string ? detail::json_string(scalar()) : text();
    return;
  }
  out += kind() == Kind::array ? '[' : '{';
  for (const Json child : *this) {
    if (child.node_ != node_ + 1) out += ',';
    if (kind() == Kind::object) out += detail::json_string(child.key()) + ':';
    child.write(out);
  }
  out += kind() == Kind::array ? ']' : '}';
}

Number Json::number(Numbers numbers) const {
  if (kind() != Kind::number && kind() != Kind::string) {
    fail(kind() == Kind::array ? "there is an array where a number belongs; the brackets do not fit the type"
                               : "a number must stand here");
  }
  try {
    return parse_number(scalar(), numbers);
  } catch (const Error&) {
    file_->rethrow_at_offset(offset());
  }
}

void Json::fail(const std::string& cause) const { file_->fail_at(offset(), cause); }

std::string_view JsonFile::string(std::uint32_t number) const {
  return std::string_view(strings_).substr(string_ends_[number], string_ends_[number + 1] - string_ends_[number]);
}

std::size_t JsonFile::line_at(std::size_t offset) {
  if (offset < counted_offset_) counted_offset_ = 0, counted_line_ = 1;
  counted_line_ += count_line_ends(std::string_view(text_).substr(counted_offset_, offset - counted_offset_));
  counted_offset_ = offset;
  return counted_line_;
}

void JsonFile::fail_at(std::size_t offset, const std::string& cause) const {
  try {
    throw InvalidArgument(cause);
  } catch (const Error&) {
    rethrow_at_offset(offset);
  }
}

void JsonFile::rethrow_at_offset(std::size_t offset) const {
  const std::string_view before = std::string_view(text_).substr(0, offset);
  const std::string_view on_line = before.substr(before.find_last_of("\r\n") + 1);
  const auto characters = std::count_if(on_line.begin(), on_line.end(), [](char c) { return (c & 0xC0) != 0x80; });
  rethrow_at(options_, name_, 1 + count_line_ends(before), " (column " + std::to_string(characters + 1) + ")");
}

}  // namespace geomlib::io
