#include "join/saved/section_file.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

namespace geomlib::detail::join {
namespace {

constexpr std::uint64_t format_version = 1;
constexpr std::size_t section_alignment = 64;

struct FileHeader {
  std::array<char, 8> signature;
  std::uint64_t version;
  std::uint64_t checksum;  ///< Of all that follows it.
  std::uint64_t size;
  std::uint32_t layout, sections;
};
constexpr std::size_t checked_from = offsetof(FileHeader, size);

struct DirectoryEntry {
  std::array<char, 8> tag;
  std::uint64_t offset, size;
};

void require_little_endian() {
  if (std::endian::native != std::endian::little) throw Unsupported("saved indexes need a little-endian machine");
}

std::size_t aligned(std::size_t offset) {
  return (offset + section_alignment - 1) / section_alignment * section_alignment;
}

}  // namespace

void write_sections(std::vector<Section> sections, std::uint32_t layout,
                    const std::function<void(std::span<const std::byte>)>& write) {
  require_little_endian();
  std::erase_if(sections, [](const Section& section) { return section.bytes.empty(); });
  FileHeader header{{}, format_version, 0, 0, layout, static_cast<std::uint32_t>(sections.size())};
  std::ranges::copy(index_signature, header.signature.begin());
  std::vector<DirectoryEntry> directory(sections.size());
  const std::span<const std::byte> header_bytes = std::as_bytes(std::span(&header, 1));
  std::vector<std::span<const std::byte>> pieces{header_bytes.subspan(checked_from),
                                                 std::as_bytes(std::span(directory))};

  constexpr std::array<std::byte, section_alignment> zeros{};
  header.size = sizeof header + directory.size() * sizeof(DirectoryEntry);
  for (std::size_t i = 0; i < sections.size(); ++i) {
    directory[i] = {{}, aligned(header.size), sections[i].bytes.size()};
    std::ranges::copy(sections[i].tag, directory[i].tag.begin());
    pieces.push_back(std::span(zeros).first(directory[i].offset - header.size));
    pieces.push_back(sections[i].bytes);
    header.size = directory[i].offset + directory[i].size;
  }

  XXH3_state_t hash;
  XXH3_INITSTATE(&hash);
  XXH3_64bits_reset(&hash);
  for (const std::span<const std::byte> piece : pieces) XXH3_64bits_update(&hash, piece.data(), piece.size());
  header.checksum = XXH3_64bits_digest(&hash);
  write(header_bytes.first(checked_from));
  for (const std::span<const std::byte> piece : pieces) write(piece);
}

SectionReader::SectionReader(std::span<const std::byte> file) {
  require_little_endian();
  const std::string_view text(reinterpret_cast<const char*>(file.data()), file.size());
  if (file.empty()) throw InvalidArgument("it is empty");
  if (!index_signature.starts_with(text.substr(0, index_signature.size())))
    throw InvalidArgument("it is not a saved index");
  FileHeader header{};
  if (file.size() < sizeof header) throw InvalidArgument("it is cut off within its header");
  std::memcpy(&header, file.data(), sizeof header);
  if (header.version != format_version) {
    throw InvalidArgument("it has format version " + std::to_string(header.version) +
                          ", and this release reads version " + std::to_string(format_version) +
                          ": it is from a later release, or damaged");
  }
  if (header.size != file.size()) {
    throw InvalidArgument("it has " + std::to_string(file.size()) + " bytes and should have " +
                          std::to_string(header.size) +
                          (file.size() < header.size ? ": it is cut off" : ": it is damaged"));
  }
  if (XXH3_64bits(file.data() + checked_from, file.size() - checked_from) != header.checksum) {
    throw InvalidArgument("its checksum is wrong: it is damaged");
  }

  layout_ = header.layout;
  if (header.sections > (file.size() - sizeof header) / sizeof(DirectoryEntry))
    throw InvalidArgument("its directory is too long");
  for (std::size_t i = 0; i < header.sections; ++i) {
    DirectoryEntry entry{};
    const std::size_t place = sizeof header + i * sizeof entry;
    std::memcpy(&entry, &file[place], sizeof entry);
    if (entry.offset % section_alignment != 0 || entry.offset > file.size() ||
        entry.size > file.size() - entry.offset) {
      throw InvalidArgument("section " + std::to_string(i) + " is out of place");
    }
    const std::string_view tag = text.substr(place, entry.tag.size());
    sections_.push_back({tag.substr(0, tag.find('\0')), file.subspan(entry.offset, entry.size)});
  }
}

std::span<const std::byte> SectionReader::find(std::string_view tag, std::size_t item_size) const {
  const auto found = std::ranges::find(sections_, tag, &Section::tag);
  if (found == sections_.end()) return {};
  if (found->bytes.size() % item_size != 0)
    throw InvalidArgument("the section " + std::string(tag) + " has an odd size");
  return found->bytes;
}

}  // namespace geomlib::detail::join
