#pragma once

#include <filesystem>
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

/// A file that is written under another name, and takes its own only when all of it is on the disk. It replaces the
/// target of a symbolic link, and keeps the permissions of what it replaces.
class AtomicFile {
 public:
  explicit AtomicFile(const std::filesystem::path& path);
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;
  /// Removes the file unless it was committed.
  ~AtomicFile();

  void write(std::span<const std::byte> bytes);
  void commit();

 private:
  [[noreturn]] void fail() const;

  std::filesystem::path name_, target_, temporary_;
  int descriptor_ = -1;
};

}  // namespace geomlib::detail
