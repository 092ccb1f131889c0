#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "geomlib/combinatorial/error.hpp"

/// The container of a saved index: a header with a version and a checksum, a directory, and named arrays. Its bytes are
/// described in docs/index-file.md.
namespace geomlib::detail::join {

inline constexpr std::string_view index_signature = "\x89GLX\r\n\x1A\n";

struct Section {
  std::string_view tag;  ///< Up to eight characters.
  std::span<const std::byte> bytes;
};

/// Hands the file to `write` piece by piece. Empty sections are left out.
void write_sections(std::vector<Section> sections, std::uint32_t layout,
                    const std::function<void(std::span<const std::byte>)>& write);

/// The sections of a file in memory. All its methods throw InvalidArgument with the cause, as the end of a sentence.
class SectionReader {
 public:
  /// Checks the header, the checksum and the directory. The bytes must start on a multiple of 64.
  explicit SectionReader(std::span<const std::byte> file);

  std::uint32_t layout() const { return layout_; }

  /// A section that is missing is empty.
  template <class T>
  std::span<const T> array(std::string_view tag) const {
    const std::span<const std::byte> bytes = find(tag, sizeof(T));
    return {reinterpret_cast<const T*>(bytes.data()), bytes.size() / sizeof(T)};
  }

 private:
  std::span<const std::byte> find(std::string_view tag, std::size_t item_size) const;

  std::uint32_t layout_ = 0;
  std::vector<Section> sections_;
};

}  // namespace geomlib::detail::join
