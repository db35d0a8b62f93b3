#include <cstdio>
#include <memory>
struct Node;
using List = std::shared_ptr<const Node>;
struct Node {
  int head;
  List tail;
};
List cons(int head, List tail) { return std::make_shared<const Node>(Node{head, std::move(tail)}); }
List merge(const List& a, const List& b) {
  if (!a || !b) return a ? a : b;
  return a->head <= b->head ? cons(a->head, merge(a->tail, b)) : cons(b->head, merge(a, b->tail));
}
List sort(const List& list) {
  if (!list->tail) return list;
  List a, b;
  for (const Node* at = list.get(); at != nullptr; at = at->tail.get()) {
    b = cons(at->head, std::move(b));
    a.swap(b);
  }
  return merge(sort(a), sort(b));
}
int main() {
  int rounds = 0, seed = 1, total = 0;
  if (std::scanf("%d", &rounds) != 1) return 1;
  while (rounds-- > 0) {
    List list;
    for (int i = 0; i < 1000; ++i) list = cons(seed = (seed * 75 + 74) % 65537, std::move(list));
    total += sort(list)->tail->head;
  }
  std::printf("%d\n", total);
}
