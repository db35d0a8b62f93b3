#include <cstdio>
#include <memory>
struct Node {
  int key;
  std::unique_ptr<Node> left, right;
  explicit Node(int k) : key(k) {}
  void insert(int k) {
    if (k == key) return;
    std::unique_ptr<Node>& child = k < key ? left : right;
    if (child) return child->insert(k);
    child = std::make_unique<Node>(k);
  }
  bool has(int k) const {
    if (k < key) return left && left->has(k);
    if (key < k) return right && right->has(k);
    return true;
  }
};
int main() {
  int lookups = 0, seed = 1, found = 0;
  if (std::scanf("%d", &lookups) != 1) return 1;
  const auto draw = [&] { return seed = (seed * 75 + 74) % 65537; };
  Node root(32768);
  for (int i = 0; i < 20000; ++i) root.insert(draw());
  while (lookups-- > 0) found += root.has(draw()) ? 1 : 0;
  std::printf("%d\n", found);
}
