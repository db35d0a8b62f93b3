#include <cstdio>
struct Queen {
  int column;
  const Queen* above;
  bool attacks(int c, int distance) const {
    if (c == column || c == column - distance || c == column + distance) return true;
    return above != nullptr && above->attacks(c, distance + 1);
  }
};
int n = 0;
int ways(const Queen* last, int row) {
  if (row == n) return 1;
  int count = 0;
  for (int c = 0; c < n; ++c) {
    if (last != nullptr && last->attacks(c, 1)) continue;
    const Queen queen{c, last};
    count += ways(&queen, row + 1);
  }
  return count;
}
int main() {
  if (std::scanf("%d", &n) != 1) return 1;
  std::printf("%d\n", ways(nullptr, 0));
}
