#include <cstdio>
int main() {
  int limit = 0, count = 0;
  if (std::scanf("%d", &limit) != 1) return 1;
  for (int n = 2; n <= limit; ++n) {
    int d = 2;
    bool prime = true;
    while (prime && d * d <= n) {
      if (n - n / d * d == 0)
        prime = false;
      else
        ++d;
    }
    if (prime) ++count;
  }
  std::printf("%d\n", count);
}
