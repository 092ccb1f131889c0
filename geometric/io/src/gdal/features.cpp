// GDAL's features as ours. Geometry crosses as well-known binary, so its doubles arrive as they are.
#include <array>
#include <cmath>

#include "faults.hpp"
#include "geomlib/io/detail/text.hpp"
#include "reading.hpp"
#include "shapefile/ring_groups.hpp"
#include "text/ascii.hpp"
#include "text/encoding.hpp"

namespace geomlib::io::gdal {
namespace {

struct Column {
  std::string name;
  OGRFieldType type;
  OGRFieldSubType subtype;
};

std::vector<Column> columns_of(OGRLayerH layer) {
  OGRFeatureDefnH definition = api().OGR_L_GetLayerDefn(layer);
  std::vector<Column> columns;
  for (int i = 0; i < api().OGR_FD_GetFieldCount(definition); ++i) {
    OGRFieldDefnH field = api().OGR_FD_GetFieldDefn(definition, i);
    columns.push_back({api().OGR_Fld_GetNameRef(field), api().OGR_Fld_GetType(field), api().OGR_Fld_GetSubType(field)});
  }
  return columns;
}

template <class Get, class Write>
std::string list_as_json(Get get, OGRFeatureH feature, int i, Write write) {
  int count = 0;
  const auto* values = get(feature, i, &count);
  std::string text = "[";
  for (int k = 0; k < count; ++k) text.append(k == 0 ? "" : ",").append(write(values[k]));
  return text + ']';
}

Field read_field(OGRFeatureH feature, int i, const Column& column) {
  if (api().OGR_F_IsFieldSetAndNotNull(feature, i) == 0) return {column.name};
  const auto text = [&] { return std::string(api().OGR_F_GetFieldAsString(feature, i)); };
  const auto json = [&](std::string value) { return Field{column.name, FieldType::json, std::move(value)}; };
  const auto whole = [](auto value) { return std::to_string(value); };
  switch (column.type) {
    case OFTInteger:
    case OFTInteger64:
      return column.subtype == OFSTBoolean ? Field::boolean(column.name, text() != "0")
                                           : Field{column.name, FieldType::integer, text()};
    case OFTReal:
      if (column.subtype == OFSTFloat32) return {column.name, FieldType::real, text()};
      return Field::real(column.name, api().OGR_F_GetFieldAsDouble(feature, i));
    case OFTIntegerList:
      return json(list_as_json(api().OGR_F_GetFieldAsIntegerList, feature, i, whole));
    case OFTInteger64List:
      return json(list_as_json(api().OGR_F_GetFieldAsInteger64List, feature, i, whole));
    case OFTRealList:
      return json(list_as_json(api().OGR_F_GetFieldAsDoubleList, feature, i, [](double value) {
        return std::isfinite(value) ? detail::number_text(value) : "null";
      }));
    case OFTStringList: {
      const auto get = [](OGRFeatureH f, int k, int* count) {
        char** strings = api().OGR_F_GetFieldAsStringList(f, k);
        while (strings != nullptr && strings[*count] != nullptr) ++*count;
        return strings;
      };
      return json(list_as_json(get, feature, i, detail::json_string));
    }
    case OFTDate:
    case OFTDateTime: {  // from 2024/01/31 12:00:00 to ISO 8601
      std::string date = text();
      std::ranges::replace(date, '/', '-');
      std::ranges::replace(date, ' ', 'T');
      return Field::string(column.name, date);
    }
    default:
      const std::string value = text();
      return column.subtype == OFSTJSON && (value.starts_with('[') || value.starts_with('{'))
                 ? json(value)
                 : Field::string(column.name, value);
  }
}

/// The geometry column that the option names, else the first; none if the layer has none or the option means a field.
std::optional<int> choose_geometry(OGRFeatureDefnH definition, Layer& layer) {
  std::vector<std::string> names(static_cast<std::size_t>(api().OGR_FD_GetGeomFieldCount(definition)));
  for (int i = 0; i < std::ssize(names); ++i) {
    names[i] = api().OGR_GFld_GetNameRef(api().OGR_FD_GetGeomFieldDefn(definition, i));
    if (layer.options().geometry.empty() || !same_word(names[i], layer.options().geometry)) continue;
    layer.found_geometry_column();
    return i;
  }
  if (names.size() > 1 && layer.options().geometry.empty()) {
    warn(layer.options(), layer.file(),
         {"took the first column of geometry, " + excerpt(names[0]) + "; for another,", {ReadOption::geometry, names}});
  }
  return names.empty() ? std::nullopt : std::optional(0);
}

/// The encoding that a Shapefile's .cpg file or its header states.
std::string stated_encoding(OGRLayerH layer) {
  for (const char* key : {"ENCODING_FROM_CPG", "ENCODING_FROM_LDID"}) {
    const char* name = api().GDALGetMetadataItem(layer, key, "SHAPEFILE");
    if (name != nullptr && name[0] != '\0') return same_word(name, "ISO-8859-1") ? default_encoding : name;
  }
  return {};
}

}  // namespace

void read_layer(const OpenLayer& source, Session& session, Layer& layer) {
  OGRFeatureDefnH definition = api().OGR_L_GetLayerDefn(source.layer);
  const bool is_shapefile = source.driver == "ESRI Shapefile";
  ValueDecoder decoder(is_shapefile ? stated_encoding(source.layer) : "", false, layer.file(), layer.options());
  std::vector<Column> columns = columns_of(source.layer);
  for (Column& column : columns) layer.declare_field(column.name = decoder.decode(column.name, "the name of a field"));
  const std::optional<int> geometry = choose_geometry(definition, layer);
  if (geometry) {  // some drivers give the first column's system only through the layer
    layer.declare_system(
        system_of(*geometry == 0 ? api().OGR_L_GetSpatialRef(source.layer)
                                 : api().OGR_GFld_GetSpatialRef(api().OGR_FD_GetGeomFieldDefn(definition, *geometry))));
  }
  const bool has_ids = api().OGR_L_GetFIDColumn(source.layer)[0] != '\0';

  std::string bytes;
  source.rewind();
  for (OwnedFeature feature = source.next(); feature; feature = source.next()) {
    const std::string place = "feature " + std::to_string(layer.size());
    if (const std::string error = session.take_error(); !error.empty()) {
      throw InvalidArgument(std::string(place).append(": GDAL: ").append(error));
    }
    Attributes attributes{.is_record = !geometry};
    if (has_ids) attributes.id = Field::integer("id", api().OGR_F_GetFID(feature.get()));
    for (int i = 0; i < std::ssize(columns); ++i) {
      Field& field = attributes.fields.emplace_back(read_field(feature.get(), i, columns[i]));
      if (!is_utf8(field.text)) field.text = decoder.decode(field.text, place);
    }
    ParsedGeometry parsed;
    if (OGRGeometryH shape = geometry ? api().OGR_F_GetGeomFieldRef(feature.get(), *geometry) : nullptr) {
      bytes.resize(static_cast<std::size_t>(std::max(api().OGR_G_WkbSize(shape), 0)));
      if (!bytes.empty()) api().OGR_G_ExportToIsoWkb(shape, wkbNDR, reinterpret_cast<unsigned char*>(bytes.data()));
      try {
        parsed = parse_wkb(bytes);
      } catch (const InvalidArgument& error) {
        throw Fault(cause_of(error, place + ": "));
      }
    }
    if (is_shapefile && !parsed.feature.polygons.empty()) {  // GDAL's grouping of the rings is a guess; ours is exact
      Rings rings;
      for (Rings& polygon : parsed.feature.polygons) std::ranges::move(polygon, std::back_inserter(rings));
      parsed.feature.polygons = group_rings(std::move(rings), layer);
    }
    layer.add(std::move(parsed), std::move(attributes));
  }
}

std::string sheet_as_csv(const OpenLayer& sheet) {
  const std::vector<Column> columns = columns_of(sheet.layer);
  std::string text;
  sheet.rewind();
  for (OwnedFeature row = sheet.next(); row; row = sheet.next()) {
    for (int i = 0; i < std::ssize(columns); ++i) {
      text.append(i == 0 ? "" : ",").append(detail::csv_field(read_field(row.get(), i, columns[i]).text));
    }
    text += '\n';
  }
  return text;
}

}  // namespace geomlib::io::gdal
