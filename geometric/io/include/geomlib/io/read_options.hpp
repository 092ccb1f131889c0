#pragma once

#include <functional>
#include <string>

#include "geomlib/io/read_hint.hpp"

namespace geomlib {

class Point2D;

/// What a decimal in a file means.
enum class Numbers {
  nearest_double,  ///< The nearest double, as in other geometry software.
  exact            ///< Itself; and p/q is a fraction.
};

/// A kind of file.
enum class FileFormat {
  automatic,  ///< Found from the file's name and content.
  text,       ///< One point or curve a line.
  json,       ///< GeoJSON, GeoJSON lines, TopoJSON, or records with coordinates.
  wkt,        ///< Well-known text, one geometry after another.
  table,      ///< CSV and its kin, with two columns of coordinates or one of geometry.
  shapefile,  ///< A .shp file with its .shx, .dbf, .cpg and .prj.
  off,        ///< The Object File Format.
  triangle,   ///< A .node, .ele or .poly file of the program Triangle.
  gdal        ///< A GeoPackage, a ZIP archive or any other local file that GDAL reads.
};

/// How a file is read. What is left empty is found from the file.
struct ReadOptions {
  Numbers numbers = Numbers::nearest_double;  ///< What a decimal means.
  FileFormat format = FileFormat::automatic;  ///< The kind of file.
  std::string label{};                        ///< The field with the labels; by default `name`, else the id.
  std::string layer{};                        ///< The layer, object, sheet or member to read, if there are several.
  std::string x{};                            ///< The column or field of x: its name, or its number from 1.
  std::string y{};                            ///< The column or field of y.
  std::string encoding{};                     ///< Of text that is neither marked nor UTF-8; by default Windows-1252.
  char delimiter = 0;                         ///< Between a table's fields. A space stands for any run of blanks.
  char decimal = 0;                           ///< The decimal mark in a table or the text format: '.' or ','.
  std::function<void(const std::string&)> warn{};  ///< Hears what was assumed, skipped or found odd.
  bool keep_fields = true;  ///< Whether features keep their fields. Without them a map takes less time and memory.
  std::string geometry{};   ///< The column or field with the geometry, or with both coordinates.
  std::string crs{};        ///< The definition of the file's CoordinateSystem, in place of any that it declares.
  /// Gives the words for the hint that ends an error or a warning, so that a program can name its own options. By
  /// default they are those of `to_string`.
  std::function<std::string(const ReadHint&)> describe_hint{};
  /// Sees each point of a PointReader, after any transform and on any thread. An Error from it makes the row bad.
  std::function<void(const Point2D&)> check_point{};
  bool keep_labels = true;  ///< Whether features get labels. If not, nothing is said of their lack.
};

}  // namespace geomlib
