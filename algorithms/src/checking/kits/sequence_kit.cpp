#include <type_traits>

#include "checking/kits/positions.hpp"
#include "geomlib/algorithms/checking/container_kits.hpp"

namespace geomlib {
namespace checking {
namespace {

template <class Interface>
class SequenceTrial {
 public:
  explicit SequenceTrial(const Factory<Interface>& make) : sequence_(made(make)) {}

  void step(Dice& dice, Journal& journal) {
    const int choice = dice.between(0, 99);
    const int element = dice.between(0, 99);
    if (choice < 58 || model_.empty()) return insert(element, dice, journal);
    const auto at = model_.begin() + dice.between(0, size() - 1);
    const SequencePosition p = at->position;
    if (choice < 86) {
      journal("remove(", label_of(p), ")");
      require_result("remove", sequence_->remove(p), at->element);
      model_.erase(at);
      require_refusal<InvalidHandle>("removing it again", [&] { sequence_->remove(p); });
    } else if (choice < 99) {
      journal("replace(", label_of(p), ", ", element, ")");
      require_result("replace", sequence_->replace(p, element), std::exchange(at->element, element));
    } else {
      journal("clear()");
      sequence_->clear();
      model_.clear();
    }
  }

  void verify() const {
    const Interface& s = *sequence_;
    require_size(s, model_.size());
    for (int rank = 0; rank < size(); ++rank) {
      const auto [p, element] = model_[rank];
      require_listed(s, p);
      require(s.element(p) == element, label_of(p), " holds ", s.element(p), " instead of ", element);
      require_handle("after", label_of(p), s.after(p), position(rank + 1));
      require_handle("before", label_of(p), s.before(p), position(rank - 1));
      if constexpr (!circular) {
        require_handle("at_rank", text(rank), s.at_rank(rank), p);
        require(std::cmp_equal(s.rank_of(p), rank), "the rank of ", label_of(p), " is ", rank, ", not ", s.rank_of(p));
      }
    }
    if constexpr (circular) {
      model_.empty() ? require_handle("any", "", s.any(), {}) : require_listed(s, s.any());
    } else {
      require_handle("first", "", s.first(), position(0));
      require_handle("last", "", s.last(), position(size() - 1));
      require_refusal<InvalidArgument>("at_rank(size())", [&] { s.at_rank(s.size()); });
    }
  }

 private:
  static constexpr bool circular = std::is_same_v<Interface, CircularSequence<int>>;
  struct Item {
    SequencePosition position;
    int element;
  };

  int size() const { return static_cast<int>(model_.size()); }
  SequencePosition position(int rank) const {
    if (circular && size() > 0) rank = (rank + size()) % size();
    return rank >= 0 && rank < size() ? model_[rank].position : SequencePosition();
  }

  void insert(int element, Dice& dice, Journal& journal) {
    const int rank = dice.between(0, size());
    const bool before = dice.one_in(2);
    const SequencePosition neighbour = position(before ? rank : rank - 1);
    journal(before ? "insert_before(" : "insert_after(", label_of(neighbour), ", ", element, ")");
    const SequencePosition p =
        before ? sequence_->insert_before(neighbour, element) : sequence_->insert_after(neighbour, element);
    journal.result(label_of(p));
    model_.insert(model_.begin() + rank, {p, element});
  }

  std::unique_ptr<Interface> sequence_;
  std::vector<Item> model_;
};

}  // namespace
}  // namespace checking

Verdict certify_sequence(const Factory<Sequence<int>>& make, const KitOptions& options) {
  return checking::run_trials<checking::SequenceTrial<Sequence<int>>>(make, options);
}

Verdict certify_circular_sequence(const Factory<CircularSequence<int>>& make, const KitOptions& options) {
  return checking::run_trials<checking::SequenceTrial<CircularSequence<int>>>(make, options);
}

}  // namespace geomlib
