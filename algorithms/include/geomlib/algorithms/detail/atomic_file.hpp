#pragma once

#include <atomic>
#include <cstddef>
#include <filesystem>
#include <span>

/// Writing files through POSIX calls, for saved indexes and for the command's output. All throw std::system_error, so
/// that the caller can word the message.
namespace geomlib::detail {

/// Writes all the bytes, however many calls that takes.
void write_all(int descriptor, std::span<const std::byte> bytes);

/// A file that is written under another name in the same folder, and takes its own only when it is whole. It replaces
/// the target of a symbolic link, and keeps the permissions of what it replaces.
class AtomicFile {
 public:
  /// For as long as the unfinished file exists, `*unfinished` holds its name, so that a signal handler can remove it.
  explicit AtomicFile(const std::filesystem::path& path, std::atomic<const char*>* unfinished = nullptr);
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;
  /// Removes the file unless it was committed.
  ~AtomicFile();

  int descriptor() const { return descriptor_; }
  /// Waits until all that was written is on the disk.
  void flush_to_disk() const;
  /// Closes the file and gives it its name.
  void commit();

 private:
  void publish(const char* name);

  std::filesystem::path target_, temporary_;
  std::atomic<const char*>* unfinished_;
  int descriptor_ = -1;
};

}  // namespace geomlib::detail
