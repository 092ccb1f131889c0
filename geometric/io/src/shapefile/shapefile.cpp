// ESRI Shapefiles, through shapelib. Coordinates are binary doubles, so they are exact whatever `numbers` says.
#include <array>
#include <cerrno>
#include <fstream>

#include "dbf.hpp"
#include "faults.hpp"
#include "formats.hpp"
#include "ring_groups.hpp"
#include "systems/systems.hpp"

namespace geomlib::io {
namespace {

struct ShapeCloser {
  void operator()(SHPInfo* handle) const { SHPClose(handle); }
  void operator()(SHPObject* shape) const { SHPDestroyObject(shape); }
};

/// Checks the file code, and the length that the header claims, before shapelib allocates by it.
void check_shape_header(const std::filesystem::path& path) {
  std::array<char, 100> header{};
  std::ifstream file(path, std::ios::binary);
  if (!file) throw ReadError(path.string(), 0, "cannot open: " + std::generic_category().message(errno));
  const auto big_endian = [&](std::size_t at) {
    std::uintmax_t value = 0;
    for (std::size_t i = at; i < at + 4; ++i) value = value << 8 | static_cast<unsigned char>(header[i]);
    return value;
  };
  if (!file.read(header.data(), header.size()) || big_endian(0) != 9994) {
    throw ReadError(path.string(), 0, "this is not a part of a Shapefile");
  }
  std::error_code ignored;
  const std::uintmax_t claimed = 2 * big_endian(24), size = std::filesystem::file_size(path, ignored);
  if (claimed > size || claimed < header.size()) {
    throw ReadError(path.string(), 0,
                    "the header claims " + counted(claimed, "byte") + ", but there are " + std::to_string(size));
  }
}

PointList shape_points(const SHPObject& shape, int begin, int end) {
  PointList points;
  for (int i = begin; i < end; ++i) points.push_back(XY{shape.padfX[i] + 0.0, shape.padfY[i] + 0.0});
  return points;
}

std::vector<PointList> shape_parts(const SHPObject& shape) {
  std::vector<PointList> parts;
  if (shape.nVertices > 0 && (shape.nParts == 0 || shape.panPartStart[0] != 0)) {
    throw InvalidArgument("some of its points belong to no part");
  }
  for (int i = 0; i < shape.nParts; ++i) {
    PointList part =
        shape_points(shape, shape.panPartStart[i], i + 1 < shape.nParts ? shape.panPartStart[i + 1] : shape.nVertices);
    if (!part.empty()) parts.push_back(std::move(part));
  }
  return parts;
}

Feature shape_feature(const SHPObject& shape, Layer& layer) {
  switch (shape.nSHPType) {
    case SHPT_NULL:
      return {};
    case SHPT_POINT:
    case SHPT_POINTZ:
    case SHPT_POINTM:
    case SHPT_MULTIPOINT:
    case SHPT_MULTIPOINTZ:
    case SHPT_MULTIPOINTM:
      return {.points = shape_points(shape, 0, shape.nVertices)};
    case SHPT_ARC:
    case SHPT_ARCZ:
    case SHPT_ARCM:
      return {.polylines = shape_parts(shape)};
    case SHPT_POLYGON:
    case SHPT_POLYGONZ:
    case SHPT_POLYGONM:
      return {.polygons = group_rings(shape_parts(shape), layer)};
    default:
      throw InvalidArgument(std::string("the shape type ") + SHPTypeName(shape.nSHPType) + " is not read");
  }
}

std::filesystem::path require_part(const std::filesystem::path& path, const std::string& extension) {
  const auto part = sibling(path, extension);
  if (!part)
    throw ReadError(path.string(), 0, "the " + extension + " file of the same name is missing; a Shapefile needs it");
  check_shape_header(*part);
  return *part;
}

}  // namespace

void read_shapefile(const std::filesystem::path& path, Layer& layer) {
  if (std::error_code fault; !std::filesystem::exists(path, fault)) {
    throw ReadError(path.string(), 0, "cannot open: " + std::generic_category().message(ENOENT));
  }
  const std::filesystem::path shp = require_part(path, ".shp");
  require_part(path, ".shx");
  const std::string name = shp.string();
  SAHooks hooks = quiet_hooks();
  const std::unique_ptr<SHPInfo, ShapeCloser> shapes(SHPOpenLL(name.c_str(), "rb", &hooks));
  if (!shapes) throw ReadError(name, 0, "this is not a readable Shapefile" + shapelib_message());

  layer.declare_system(read_prj_beside(path, layer.options()));
  std::optional<DbfTable> table;
  if (const auto dbf = sibling(path, ".dbf")) {
    table.emplace(*dbf, layer);
  } else {
    warn(layer.options(), name, "the .dbf file of the same name is missing, so there are no labels");
  }
  if (table && table->size() != shapes->nRecords) {
    throw ReadError(name, 0,
                    "there are " + std::to_string(shapes->nRecords) + " shapes, but the .dbf file has " +
                        std::to_string(table->size()) + " records");
  }

  std::error_code ignored;
  std::uintmax_t bytes_left = std::filesystem::file_size(shp, ignored);
  for (int i = 0; i < shapes->nRecords; ++i) {
    try {
      // This also stops an index that names one large record many times.
      if (shapes->panRecSize[i] > bytes_left) throw InvalidArgument("the .shx file claims more bytes than there are");
      bytes_left -= shapes->panRecSize[i];
      const std::unique_ptr<SHPObject, ShapeCloser> shape(SHPReadObject(shapes.get(), i));
      if (!shape) throw InvalidArgument("its record is damaged" + shapelib_message());
      Attributes attributes = table ? table->read(i) : Attributes();
      layer.add(table && table->is_deleted(i) ? Feature() : shape_feature(*shape, layer), std::move(attributes));
    } catch (const InvalidArgument& error) {
      throw ReadError(name, 0, "feature " + std::to_string(i) + ": " + error.what());
    }
  }
}

}  // namespace geomlib::io
