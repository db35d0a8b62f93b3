#include <algorithm>
#include <cstdio>
enum Tag { kVar, kNum, kAdd, kSub, kMax };
struct Expr {
  Tag tag = kVar;
  int value = 0;
  Expr *a = nullptr, *b = nullptr;
  virtual int eval(int x) { return x; }
};
struct Num : Expr {
  int eval(int) override { return value; }
};
struct Add : Expr {
  int eval(int x) override { return a->eval(x) + b->eval(x); }
};
struct Sub : Expr {
  int eval(int x) override { return a->eval(x) - b->eval(x); }
};
struct Max : Expr {
  int eval(int x) override { return std::max(a->eval(x), b->eval(x)); }
};
int seed = 1;
int pick(int n) { return (seed = (seed * 75 + 74) % 65537) % n; }
Expr* build(int depth) {
  if (depth == 0) {
    if (pick(2) == 0) return new Expr;
    Expr* n = new Num;
    n->tag = kNum, n->value = pick(10);
    return n;
  }
  const int kind = pick(3);
  Expr* e = kind == 0   ? static_cast<Expr*>(new Add)
            : kind == 1 ? static_cast<Expr*>(new Sub)
                        : new Max;
  e->tag = static_cast<Tag>(kAdd + kind), e->a = build(depth - 1), e->b = build(depth - 1);
  return e;
}
int weigh(Expr* e) {
  if (e->tag == kMax) return 3 + weigh(e->a) + weigh(e->b);
  if (e->tag >= kAdd) return 2 + weigh(e->a) + weigh(e->b);
  return e->tag;
}
int main() {
  int rounds = 0, total = 0;
  if (std::scanf("%d", &rounds) != 1) return 1;
  Expr* e = build(8);
  for (int i = 0; i < rounds; ++i) total += e->eval(i % 16) + weigh(e);
  std::printf("%d\n", total);
}
