#pragma once

#include <cstdint>
#include <iosfwd>
#include <string>
#include <string_view>

#include "geomlib/topological/embedded_planar_graph.hpp"

namespace geomlib {

/// What a cell is.
enum class CellKind : std::uint8_t { face, edge, vertex, none };

/// A face, edge or vertex of a subdivision: the answer to a query. Faces and edges do not include their boundaries.
///
///     Cell cell = locator->query(point);
///     if (Face found = cell.face()) use(found);
class Cell {
 public:
  /// The indices of cells are below this.
  static constexpr Index index_limit = Index{1} << 30;

  /// None.
  constexpr Cell() = default;
  /// A face.
  constexpr Cell(Face f) : Cell(CellKind::face, f.index()) {}
  /// An edge.
  constexpr Cell(Edge e) : Cell(CellKind::edge, e.index()) {}
  /// A vertex.
  constexpr Cell(Vertex v) : Cell(CellKind::vertex, v.index()) {}

  /// Face, edge, vertex or none.
  constexpr CellKind kind() const { return static_cast<CellKind>(bits_ >> 30); }
  /// The cell's number among those of its kind.
  constexpr Index index() const { return bits_ & (index_limit - 1); }
  /// False for none.
  constexpr explicit operator bool() const { return kind() != CellKind::none; }

  /// The face, or none if the cell is something else.
  constexpr Face face() const { return kind() == CellKind::face ? Face(index()) : Face(); }
  /// The edge, or none if the cell is something else.
  constexpr Edge edge() const { return kind() == CellKind::edge ? Edge(index()) : Edge(); }
  /// The vertex, or none if the cell is something else.
  constexpr Vertex vertex() const { return kind() == CellKind::vertex ? Vertex(index()) : Vertex(); }

  /// By kind, then by index.
  friend constexpr auto operator<=>(Cell, Cell) = default;

 private:
  constexpr Cell(CellKind kind, Index index) : bits_(static_cast<std::uint32_t>(kind) << 30 | index) {}
  std::uint32_t bits_ = no_index;
};

/// "face", "edge", "vertex" or "none".
std::string_view to_string(CellKind kind);
/// Such as "face 3".
std::string to_string(Cell cell);

/// Writes `to_string(cell)`. It takes a Face, an Edge or a Vertex too.
template <class Traits>
std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& out, Cell cell) {
  return out << to_string(cell);
}

}  // namespace geomlib
