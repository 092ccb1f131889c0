#pragma once

#include <shapefil.h>

#include <filesystem>
#include <memory>
#include <optional>

#include "layer.hpp"
#include "text/encoding.hpp"

namespace geomlib::io {

/// Shapelib's file access, but its messages go to `shapelib_message` instead of standard error.
SAHooks quiet_hooks();
/// Takes this thread's last message from shapelib, in brackets after a blank; empty if there is none.
std::string shapelib_message();

/// The attributes of a Shapefile.
class DbfTable {
 public:
  /// Declares the fields in the layer.
  DbfTable(const std::filesystem::path& path, Layer& layer);

  int size() const { return DBFGetRecordCount(handle_.get()); }
  bool is_deleted(int record) const { return DBFIsRecordDeleted(handle_.get(), record) != 0; }
  Attributes read(int record);

 private:
  struct Closer {
    void operator()(DBFInfo* handle) const { DBFClose(handle); }
  };

  struct Column {
    std::string name;
    char type;  // dBASE's letter
    int decimals;
  };

  void choose_encoding(const std::filesystem::path& path, const ReadOptions& options);

  std::string name_;
  std::string label_;  // the field that the options name
  std::unique_ptr<DBFInfo, Closer> handle_;
  std::vector<Column> columns_;
  std::optional<ValueDecoder> decoder_;
};

}  // namespace geomlib::io
