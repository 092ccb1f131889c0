#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <span>

/// Files through POSIX calls. All throw Error with the system's reason.
namespace geomlib::detail {

/// Bytes with whatever keeps them in memory.
struct SharedBytes {
  std::span<const std::byte> bytes;
  std::shared_ptr<const void> owner;
};

/// Maps a whole regular file into memory, read-only. The message of an error does not name the file.
SharedBytes map_file(const std::filesystem::path& path);

/// Calls `write(descriptor)` to fill a regular file, which replaces the old one only when all of it is on the disk.
void save_file(const std::filesystem::path& path, const std::function<void(int)>& write);

}  // namespace geomlib::detail
