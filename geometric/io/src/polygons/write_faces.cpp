#include "geomlib/io/write_faces.hpp"

#include <algorithm>
#include <ostream>
#include <span>
#include <unordered_map>

#include "geomlib/geometric/tester.hpp"
#include "geomlib/io/detail/text.hpp"

namespace geomlib {
namespace {

using FaceRing = std::vector<XY>;

/// The two edges at a simple cycle's leftmost vertex both go right, and it leaves by the lower one if it turns left.
bool is_counterclockwise(const InspectablePlanarSubdivision& s, std::span<const Dart> cycle) {
  const GeomTester2D& tester = exact_tester();
  const auto out = std::min_element(cycle.begin(), cycle.end(), [&](Dart a, Dart b) {
    return tester.compare_xy(s.point(s.tail(a)), s.point(s.tail(b))) == Sign::negative;
  });
  const Dart in = out == cycle.begin() ? cycle.back() : out[-1];
  return tester.compare_near(s.curve(edge_of(*out)), s.curve(edge_of(in)), s.point(s.tail(*out)), Direction::right) ==
         Sign::negative;
}

/// The closed ring of a cycle's rounded points.
FaceRing trace_cycle(const InspectablePlanarSubdivision& s, std::span<const Dart> cycle) {
  constexpr int steps = 32;
  FaceRing ring;
  for (const Dart dart : cycle) {
    const XY from = ring.emplace_back(s.point(s.tail(dart))->approximate());
    const AnyMonotoneCurve curve = s.curve(edge_of(dart));
    if (curve->as_linear() != nullptr) continue;
    // Both faces of the edge get the same points. They lie closer near its ends, where it may be upright.
    const XY to = s.point(s.head(dart))->approximate();
    const double left = std::min(from.x, to.x), right = std::max(from.x, to.x);
    for (int step = 1; step < steps && left < right; ++step) {
      const double t = static_cast<double>(from.x < to.x ? step : steps - step) / steps, w = t * t * (3 - 2 * t);
      const double x = left * (1 - w) + right * w;
      if (left < x && x < right) ring.push_back({x, curve->y_range(x).middle()});
    }
  }
  ring.push_back(ring.front());
  return ring;
}

/// The outer ring and then the holes; nothing if the face is unbounded.
std::vector<FaceRing> face_rings(const InspectablePlanarSubdivision& s, Face face) {
  if (face == s.outer_face()) return {};
  std::vector<FaceRing> rings(1);
  std::vector<Dart> path;
  std::unordered_map<Index, std::size_t> place_in_path;  // of the dart that leaves a vertex
  for (const Dart first : s.boundaries(face)) {
    for (const Dart dart : s.boundary_darts(first)) {
      if (s.head(dart) == s.infinite_vertex() || s.tail(dart) == s.infinite_vertex()) return {};
      place_in_path[s.tail(dart).index()] = path.size();
      path.push_back(dart);
      const auto closed = place_in_path.find(s.head(dart).index());
      if (closed == place_in_path.end()) continue;
      const std::span<const Dart> cycle = std::span(path).subspan(closed->second);
      if (s.right_face(dart) != face)
        (is_counterclockwise(s, cycle) ? rings[0] : rings.emplace_back()) = trace_cycle(s, cycle);
      for (const Dart done : cycle) place_in_path.erase(s.tail(done).index());
      path.resize(path.size() - cycle.size());
    }
  }
  return rings;
}

/// How a format writes lists and positions.
struct RingSyntax {
  const char *open, *close, *open_position, *between, *close_position;
};

std::string rings_text(const std::vector<FaceRing>& rings, const RingSyntax& syntax) {
  std::string text = syntax.open;
  for (const FaceRing& ring : rings) {
    text.append(&ring == rings.data() ? "" : ", ").append(syntax.open);
    for (const XY& xy : ring) {
      text.append(&xy == ring.data() ? "" : ", ").append(syntax.open_position).append(detail::number_text(xy.x));
      text.append(syntax.between).append(detail::number_text(xy.y)).append(syntax.close_position);
    }
    text += syntax.close;
  }
  return text + syntax.close;
}

}  // namespace

void write_faces_geojson(std::ostream& out, const InspectablePlanarSubdivision& subdivision,
                         const FaceProperties& properties) {
  out << R"({"type": "FeatureCollection", "features": [)";
  const char* before = "\n";
  for (const Face face : subdivision.faces()) {
    const std::vector<FaceRing> rings = face_rings(subdivision, face);
    if (rings.empty()) continue;
    std::string members;
    if (properties) {
      for (const auto& [name, value] : properties(face)) {
        members.append(members.empty() ? "" : ", ")
            .append(detail::json_string(name))
            .append(": ")
            .append(detail::json_string(value));
      }
    }
    out << std::exchange(before, ",\n") << R"({"type": "Feature", "id": )" << std::to_string(face.index())
        << R"(, "properties": {)" << members << R"(}, "geometry": {"type": "Polygon", "coordinates": )"
        << rings_text(rings, {"[", "]", "[", ", ", "]"}) << "}}";
  }
  out << "\n]}\n";
}

void write_faces_wkt(std::ostream& out, const InspectablePlanarSubdivision& subdivision) {
  for (const Face face : subdivision.faces()) {
    if (const std::string text = face_wkt(subdivision, face); !text.empty()) out << text << '\n';
  }
}

std::string face_wkt(const InspectablePlanarSubdivision& subdivision, Face face) {
  const std::vector<FaceRing> rings = face_rings(subdivision, face);
  return rings.empty() ? "" : "POLYGON " + rings_text(rings, {"(", ")", "", " ", ""});
}

}  // namespace geomlib
