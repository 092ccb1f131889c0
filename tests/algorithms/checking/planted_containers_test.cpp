// Each class wraps a good container and plants one fault in it. With no fault it passes.
#include "geomlib/algorithms/checking/container_kits.hpp"
#include "geomlib/combinatorial/linked_circular_sequence.hpp"
#include "geomlib/combinatorial/linked_sequence.hpp"
#include "geomlib/combinatorial/linked_tree.hpp"
#include "geomlib/combinatorial/tree_dictionary.hpp"
#include "planted.hpp"

using namespace geomlib;

namespace {

template <class Interface, class Good, class Position>
struct ElementWrapper : Interface {
  std::size_t size() const override { return good.size(); }
  Index position_bound() const override { return good.position_bound(); }
  Position position_at(Index index) const override { return good.position_at(index); }
  const int& element(Position p) const override { return good.element(p); }
  int& mutable_element(Position p) override { return good.mutable_element(p); }
  void clear() override { good.clear(); }
  Good good;
};

struct FaultySequence final : ElementWrapper<Sequence<int>, LinkedSequence<int>, SequencePosition> {
  enum Fault { none, stale_last, shifts_elements, appends_when_long } fault = none;
  SequencePosition first() const override { return good.first(); }
  SequencePosition last() const override { return fault == stale_last && size() > 0 ? appended : good.last(); }
  SequencePosition after(SequencePosition p) const override { return good.after(p); }
  SequencePosition before(SequencePosition p) const override { return good.before(p); }
  SequencePosition insert_before(SequencePosition next, int element) override {
    if (fault == appends_when_long && size() == 8) next = {};
    const SequencePosition p = good.insert_before(next, element);
    return next ? p : appended = p;
  }
  int remove(SequencePosition p) override {
    if (fault != shifts_elements || !position_at(p.index()) || !after(p)) return good.remove(p);
    swap_elements(p, after(p));
    return good.remove(after(p));
  }
  SequencePosition appended;
};

struct FaultyCycle final : ElementWrapper<CircularSequence<int>, LinkedCircularSequence<int>, SequencePosition> {
  enum Fault { none, lone_has_no_neighbour } fault = none;
  SequencePosition any() const override { return good.any(); }
  SequencePosition after(SequencePosition p) const override { return good.after(p); }
  SequencePosition before(SequencePosition p) const override {
    return fault != none && size() == 1 ? SequencePosition() : good.before(p);
  }
  SequencePosition insert_before(SequencePosition p, int element) override { return good.insert_before(p, element); }
  int remove(SequencePosition p) override { return good.remove(p); }
};

template <class Interface, class Good>
struct TreeWrapper : ElementWrapper<Interface, Good, TreeNode> {
  TreeNode root() const override { return this->good.root(); }
  TreeNode parent(TreeNode n) const override { return this->good.parent(n); }
  TreeNode insert_root(int element) override { return this->good.insert_root(element); }
  void remove_subtree(TreeNode n) override { this->good.remove_subtree(n); }
};

struct FaultyTree final : TreeWrapper<Tree<int>, LinkedTree<int>> {
  enum Fault { none, always_last, cut_drops } fault = none;
  TreeNode first_child(TreeNode n) const override { return good.first_child(n); }
  TreeNode next_sibling(TreeNode n) const override { return good.next_sibling(n); }
  TreeNode insert_child(TreeNode n, int element) override { return good.insert_child(n, element); }
  TreeNode insert_before(TreeNode n, int element) override {
    return fault == always_last ? insert_child(parent(n), element) : good.insert_before(n, element);
  }
  void cut(TreeNode n, Tree& into) override {
    if (fault == cut_drops && first_child(n)) remove_subtree(first_child(n));
    Tree::cut(n, into);
  }
};

struct FaultyBinaryTree final : TreeWrapper<BinaryTree<int>, LinkedBinaryTree<int>> {
  enum Fault { none, overwrites, link_prefers_left } fault = none;
  TreeNode child(TreeNode n, Child which) const override { return good.child(n, which); }
  TreeNode insert_child(TreeNode n, Child which, int element) override {
    if (fault == overwrites && child(n, which)) remove_subtree(child(n, which));
    return good.insert_child(n, which, element);
  }
  TreeNode link(TreeNode n, Child which, BinaryTree& other) override {
    return BinaryTree::link(n, fault == link_prefers_left && is_leaf(n) ? Child::left : which, other);
  }
};

struct FaultyKeyed final : OrderedDictionary<int, int>, PriorityQueue<int, int> {
  enum Fault { none, finds_newest, bound_overflows, stale_min } fault = none;
  std::size_t size() const override { return good.size(); }
  const int& key(Entry e) const override { return good.key(e); }
  const int& value(Entry e) const override { return good.value(e); }
  Entry first() const override { return good.first(); }
  Entry last() const override { return good.last(); }
  Entry after(Entry e) const override { return good.after(e); }
  Entry before(Entry e) const override { return good.before(e); }
  Entry min() const override { return fault == stale_min && size() > 0 ? known_min : first(); }
  Entry find(const int& key) const override {
    Entry e = good.find(key);
    while (fault == finds_newest && e && find_next(e)) e = find_next(e);
    return e;
  }
  Entry find_next(Entry e) const override { return good.find_next(e); }
  Entry lower_bound(const int& key) const override { return good.lower_bound(key); }
  Entry upper_bound(const int& key) const override {
    return fault == bound_overflows ? lower_bound(static_cast<int>(key + 1LL)) : good.upper_bound(key);
  }
  Entry insert(int key, int value) override { return refreshed(good.insert(key, value)); }
  std::pair<int, int> remove(Entry e) override { return refreshed(good.remove(e)); }
  int replace_key(Entry e, int key) override { return good.replace_key(e, key); }
  int& mutable_value(Entry e) override { return good.mutable_value(e); }
  void clear() override { good.clear(); }

  template <class Result>
  Result refreshed(Result result) {
    known_min = first();
    return result;
  }
  TreeDictionary<int, int> good;
  Entry known_min;
};

}  // namespace

TEST_CASE("the sequence kits reject planted faults, with small cases") {
  CHECK(certify_sequence(with_fault<FaultySequence>(FaultySequence::none), {.rounds = 10}));
  check_rejected(certify_sequence(with_fault<FaultySequence>(FaultySequence::stale_last)), "last()", 5);
  check_rejected(certify_sequence(with_fault<FaultySequence>(FaultySequence::shifts_elements)), "remove(", 5);
  check_rejected(certify_sequence(with_fault<FaultySequence>(FaultySequence::appends_when_long)), "instead of");
  CHECK(certify_circular_sequence(with_fault<FaultyCycle>(FaultyCycle::none), {.rounds = 10}));
  check_rejected(certify_circular_sequence(with_fault<FaultyCycle>(FaultyCycle::lone_has_no_neighbour)), "before(", 2);
  check_rejected(certify_sequence([] { return nullptr; }), "the factory gave nothing");
}

TEST_CASE("the tree kits reject planted faults") {
  CHECK(certify_tree(with_fault<FaultyTree>(FaultyTree::none), {.rounds = 10}));
  check_rejected(certify_tree(with_fault<FaultyTree>(FaultyTree::always_last)), "insert_before(");
  check_rejected(certify_tree(with_fault<FaultyTree>(FaultyTree::cut_drops)), "cut(");
  CHECK(certify_binary_tree(with_fault<FaultyBinaryTree>(FaultyBinaryTree::none), {.rounds = 10}));
  check_rejected(certify_binary_tree(with_fault<FaultyBinaryTree>(FaultyBinaryTree::overwrites)), "not refused");
  check_rejected(certify_binary_tree(with_fault<FaultyBinaryTree>(FaultyBinaryTree::link_prefers_left)), "link(");
}

TEST_CASE("the key-based kits reject planted faults") {
  CHECK(certify_ordered_dictionary(with_fault<FaultyKeyed>(FaultyKeyed::none), {.rounds = 10}));
  CHECK(certify_priority_queue(with_fault<FaultyKeyed>(FaultyKeyed::none), {.rounds = 10}));
  check_rejected(certify_dictionary(with_fault<FaultyKeyed>(FaultyKeyed::finds_newest)), "find(", 4);
  check_rejected(certify_ordered_dictionary(with_fault<FaultyKeyed>(FaultyKeyed::bound_overflows)), "2147483647", 2);
  check_rejected(certify_priority_queue(with_fault<FaultyKeyed>(FaultyKeyed::stale_min)), "replace_key(", 5);
}
