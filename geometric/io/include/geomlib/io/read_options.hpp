#pragma once

#include <functional>
#include <string>

namespace geomlib {

/// What a decimal in a file means.
enum class Numbers {
  nearest_double,  ///< The nearest double, as in other geometry software.
  exact            ///< Itself; and p/q is a fraction.
};

/// A kind of file.
enum class FileFormat {
  automatic,  ///< Found from the file's name and content.
  text,       ///< One point or curve a line.
  json,       ///< GeoJSON, GeoJSON lines or TopoJSON.
  wkt,        ///< Well-known text, one geometry after another.
  table,      ///< CSV and its kin, with two columns of coordinates or one of well-known text.
  shapefile,  ///< A .shp file with its .shx, .dbf and .cpg.
  off,        ///< The Object File Format.
  triangle    ///< A .node, .ele or .poly file of the program Triangle.
};

/// How a file is read. What is left empty is found from the file. Messages call a member by the name of the command's
/// option, such as `--layer`.
struct ReadOptions {
  Numbers numbers = Numbers::nearest_double;  ///< What a decimal means.
  FileFormat format = FileFormat::automatic;  ///< The kind of file.
  std::string label{};                        ///< The field with the labels; by default `name`, else the id.
  std::string layer{};                        ///< The object to read from a TopoJSON file that has several.
  std::string x{};                            ///< A table's column of x: its name, or its number from 1.
  std::string y{};                            ///< A table's column of y.
  std::string encoding{};                     ///< Of text that is neither marked nor UTF-8; by default Windows-1252.
  char delimiter = 0;                         ///< Between a table's fields. A space stands for any run of blanks.
  char decimal = 0;                           ///< The decimal mark in a table or the text format: '.' or ','.
  std::function<void(const std::string&)> warn{};  ///< Hears what was assumed, skipped or found odd.
  bool keep_fields = true;  ///< Whether features keep their fields. Without them a map takes less time and memory.
};

}  // namespace geomlib
