#include "rulebook/values/store.h"

#include <vector>

namespace cool::rulebook {
namespace {

// The parts of a store. Those of the current one are empty.
enum StorePart { DiffersAt, HoldsThere, Neighbour, StorePartCount };

std::uint64_t stores_made = 0;

bool is_current(const Value& S) { return S[Neighbour].is(Kind::Empty); }

void make_current(const Value& S) {
  std::vector<Value> path{S};
  while (!is_current(path.back())) path.push_back(path.back()[Neighbour]);
  for (; path.size() > 1; path.pop_back()) {
    const Value& current = path.back();
    const Value& next = path[path.size() - 2];
    current[DiffersAt] = std::move(next[DiffersAt]);
    current[HoldsThere] = std::exchange(current[DiffersAt][0], std::move(next[HoldsThere]));
    current[Neighbour] = next;
    next[Neighbour] = {};
  }
}

}  // namespace

Value empty_store() {
  Value S = Value::make(Kind::Store, StorePartCount);
  S.cell().number = ++stores_made;
  return S;
}

Value newloc() { return Value::make(Kind::Location, 1); }

Value fetch(const Value& S, const Value& l) {
  if (!S.is(Kind::Store) || !l.is(Kind::Location)) return Value::undefined();
  if (!is_current(S)) make_current(S);
  return l[0].is(Kind::Empty) ? Value::undefined() : l[0];
}

Value update(Value S, const Value& v, const Value& l) {
  if (l.is(Kind::List) && v.is(Kind::List) && l.size() == v.size()) {
    for (std::size_t i = 0; i < l.size(); ++i) S = update(std::move(S), v[i], l[i]);
    return S;
  }
  if (!S.is(Kind::Store) || !l.is(Kind::Location)) return Value::undefined();
  if (!is_current(S)) make_current(S);

  Value old = std::exchange(l[0], v);
  if (S.cell().references == 1) {  // nobody can tell that the old store is gone
    S.cell().number = ++stores_made;
    return S;
  }
  S[DiffersAt] = l;
  S[HoldsThere] = std::move(old);
  return S[Neighbour] = empty_store();
}

}  // namespace cool::rulebook
