#include "surface/gluing.hpp"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <utility>

#include "support/large_vector.hpp"
#include "surface/made_vertices.hpp"

namespace geomlib::detail {
namespace {

/// Makes the quotient of a flat arrangement. The darts with the inside of the outline on their left are the darts of
/// the glued surface, in which a dart on the outline has its twin on the other side. Then what the cutting made is
/// erased: the seams' edges, across which faces unite, and the vertices where an edge only bends or jumps.
class Gluer {
 public:
  Gluer(const Arrangement& flat, std::vector<bool> is_made, Embedding& embedding)
      : flat_(flat),
        embedding_(embedding),
        vertex_sets_(flat.vertex_bound()),
        face_sets_(flat.face_bound()),
        is_real_(flat.edge_bound(), true),
        is_made_(std::move(is_made)),
        is_glued_(flat.vertex_bound()) {
    inner_.reserve(2 * std::size_t{flat.edge_bound()});
    for (Index i = 0; i < 2 * flat.edge_bound(); ++i) inner_.emplace_back(i);
  }

  Gluing run(const SurfaceOutline& outline) && {
    if (!outline.corners.empty()) glue_sides(Perimeter(outline));
    number_faces(!outline.corners.empty());
    number_vertices();
    number_edges();
    place_erased_cells();
    return std::move(gluing_);
  }

 private:
  std::vector<Cell>& cells(CellKind kind) { return gluing_.cells[static_cast<std::size_t>(kind)]; }
  Cell& cell_of(Cell flat_cell) { return cells(flat_cell.kind())[flat_cell.index()]; }
  Vertex root(Vertex v) {
    return is_glued_[v.index()] ? Vertex(static_cast<Index>(vertex_sets_.find_set(v.index()))) : v;
  }
  bool is_real(Dart d) const { return inner_[d.index()] == d && is_real_[edge_of(d).index()]; }
  Dart opposite(Dart d) const { return inner_[twin(d).index()]; }

  /// The next real dart counterclockwise round the glued vertex.
  Dart next_real(Dart d) const {
    do {
      d = inner_[flat_.next_dart(d).index()];
      if (!d) throw InvalidArgument("the map touches an open side of the surface's outline");
    } while (!is_real(d));
    return d;
  }

  /// The inner darts of each side, in order.
  std::vector<std::vector<Dart>> darts_of_sides(const Perimeter& perimeter) const {
    std::vector<std::vector<Dart>> sides(perimeter.num_sides());
    for (const Dart d : flat_.darts(flat_.outer_face())) {
      const Index side = perimeter.side_of(flat_.point(flat_.head(d)));
      if (side == no_index) throw InvalidArgument("a path leaves the surface's outline");
      sides[side].push_back(twin(d));
    }
    for (Index side = 0; side < sides.size(); ++side) {
      const Sign onwards = exact_tester().compare_xy(perimeter.corner(side), perimeter.corner(side + 1));
      std::ranges::sort(sides[side], [&](Dart a, Dart b) {
        return exact_tester().compare_xy(flat_.point(flat_.tail(a)), flat_.point(flat_.tail(b))) == onwards;
      });
    }
    return sides;
  }

  void glue_sides(const Perimeter& perimeter) {
    const std::vector<std::vector<Dart>> sides = darts_of_sides(perimeter);
    const auto is_run_along = [&](Dart d) { return flat_.features(edge_of(d)).back() + 1 == flat_.num_features(); };
    for (Index side = 0; side < sides.size(); ++side) {
      const Index other = perimeter.glued_to(side);
      if (other != no_index && sides[other].size() != sides[side].size()) {
        throw InvalidArgument("a path leaves the surface's outline");
      }
      for (std::size_t i = 0; i < sides[side].size(); ++i) {
        const Dart d = sides[side][i], partner = other == no_index ? Dart() : sides[other][sides[other].size() - 1 - i];
        inner_[twin(d).index()] = partner;
        is_real_[edge_of(d).index()] = partner && (is_run_along(d) || is_run_along(partner));
        if (!partner) continue;
        is_glued_[flat_.tail(d).index()] = is_glued_[flat_.head(d).index()] = true;
        vertex_sets_.union_set(flat_.tail(d).index(), flat_.head(partner).index());
        if (!is_real(d)) face_sets_.union_set(flat_.left_face(d).index(), flat_.left_face(partner).index());
      }
    }
  }

  void number_faces(bool has_outline) {
    cells(CellKind::face).resize(flat_.face_bound());
    for (const Face f : flat_.faces()) {
      if (has_outline && f == flat_.outer_face()) continue;
      Cell& united = cell_of(Face(static_cast<Index>(face_sets_.find_set(f.index()))));
      if (!united) {
        united = Face(static_cast<Index>(gluing_.flat_faces.size()));
        gluing_.flat_faces.push_back(f);
      }
      cell_of(f) = united;
    }
    embedding_.num_faces = static_cast<Index>(gluing_.flat_faces.size());
  }

  void number_vertices() {
    std::vector<Index> degrees(flat_.vertex_bound());
    for (Index i = 0; i < inner_.size(); ++i) {
      if (is_real(Dart(i))) ++degrees[root(flat_.tail(Dart(i))).index()];
    }
    gluing_.flat_vertices.reserve(flat_.vertex_bound());
    cells(CellKind::vertex).resize(flat_.vertex_bound());
    for (const Vertex v : flat_.vertices()) {
      const Index degree = degrees[root(v).index()];
      if (cell_of(root(v)) || (is_made_[v.index()] && (degree == 0 || degree == 2))) continue;
      cell_of(root(v)) = Vertex(embedding_.num_vertices);
      gluing_.flat_vertices.push_back(v);
      if (degree == 0) embedding_.isolated.emplace_back(embedding_.num_vertices, face_at(v).index());
      ++embedding_.num_vertices;
    }
    for (const Vertex v : flat_.vertices()) {
      cell_of(v) = cell_of(root(v));
      if (!cell_of(v)) continue;
      // Of a vertex's places, its image has all its features, and the others have some of them.
      Vertex& best = gluing_.flat_vertices[cell_of(v).index()];
      if (best != v && count_features(v) > count_features(best)) best = v;
    }
  }

  std::ptrdiff_t count_features(Cell cell) const {
    return std::ranges::count_if(flat_.features(cell), [&](Index i) { return i + 2 < flat_.num_features(); });
  }

  /// A face of the surface that touches a flat vertex.
  Cell face_at(Vertex v) {
    for (const Dart d : flat_.darts(v)) {
      if (inner_[d.index()] == d) return cell_of(flat_.left_face(d));
    }
    return cell_of(flat_.surrounding_face(v));
  }

  void number_edges() {
    cells(CellKind::edge).resize(flat_.edge_bound());
    LargeVector<Dart> firsts;                   // for each dart of the surface, the flat dart that it starts with
    LargeVector<Index> started(inner_.size());  // the reverse
    for (std::vector<Index>* list : {&embedding_.tail, &embedding_.next_dart, &embedding_.left_face})
      list->reserve(inner_.size());
    firsts.reserve(inner_.size());
    gluing_.flat_darts.reserve(flat_.edge_bound());
    gluing_.first_flat_dart.reserve(flat_.edge_bound() + 1);
    for (Index i = 0; i < inner_.size(); ++i) {
      const Dart first(i);
      if (!is_real(first) || cell_of(edge_of(first)) || !cell_of(flat_.tail(first)).vertex()) continue;
      const Edge e(static_cast<Index>(firsts.size() / 2));
      Dart d = first;
      for (;; d = next_real(opposite(d))) {
        cell_of(edge_of(d)) = cell_of(edge_of(opposite(d))) = e;
        // Of the two sides of a seam, the image has all the features.
        const bool has_fewer =
            opposite(d) != twin(d) && count_features(edge_of(d)) < count_features(edge_of(opposite(d)));
        gluing_.flat_darts.push_back(has_fewer ? twin(opposite(d)) : d);
        if (cell_of(flat_.head(d)).vertex()) break;
        cell_of(root(flat_.head(d))) = e;
      }
      gluing_.first_flat_dart.push_back(static_cast<Index>(gluing_.flat_darts.size()));
      for (const Dart start : {first, opposite(d)}) {
        started[start.index()] = static_cast<Index>(firsts.size());
        firsts.push_back(start);
      }
    }
    for (const Dart d : firsts) {
      embedding_.tail.push_back(cell_of(flat_.tail(d)).index());
      embedding_.next_dart.push_back(started[next_real(d).index()]);
      embedding_.left_face.push_back(cell_of(flat_.left_face(d)).index());
    }
  }

  void place_erased_cells() {
    for (const Edge e : flat_.edges()) {
      if (cell_of(e)) continue;
      const Cell left = cell_of(flat_.left_face(forward_dart(e)));
      cell_of(e) = left ? left : cell_of(flat_.right_face(forward_dart(e)));
    }
    for (const Vertex v : flat_.vertices()) {
      if (!cell_of(v)) cell_of(v) = cell_of(root(v)) ? cell_of(root(v)) : face_at(v);
    }
  }

  const Arrangement& flat_;
  Embedding& embedding_;
  Gluing gluing_;
  boost::disjoint_sets_with_storage<> vertex_sets_, face_sets_;
  LargeVector<Dart> inner_;     // a dart itself, or for one outside the outline what it is glued to, if anything
  std::vector<bool> is_real_;   // for each flat edge, whether it is a part of an edge of the surface
  std::vector<bool> is_made_;   // for each flat vertex, whether the cutting may have made it
  std::vector<bool> is_glued_;  // and whether it is on a seam
};

}  // namespace

void add_seam_features(const SurfaceOutline& outline, FlatteningLog& log, Map& flat_map) {
  PointList round(outline.corners);
  if (!round.empty()) round.push_back(outline.corners.front());
  flat_map.push_back({.polylines = {std::move(round)}, .points = std::move(log.contacts)});
  flat_map.push_back({.polylines = std::move(log.along)});
}

Gluing glue(const Surface& surface, const Map& map, const Arrangement& flat, const SurfaceOutline& outline,
            const FlatteningLog& log, Embedding& embedding) {
  return Gluer(flat, find_made_vertices(surface, map, flat, !outline.corners.empty(), log.bends), embedding)
      .run(outline);
}

}  // namespace geomlib::detail
