#include <cstdio>
#include <deque>
#include <string>
#include <string_view>
#include <vector>
struct Binding;
struct Term;
struct Value {
  int number = 0;
  const Term* lambda = nullptr;
  const Binding* scope = nullptr;
};
struct Binding {
  std::string_view name;
  Value value;
  const Binding* outer;
};
std::deque<Binding> bindings;  // of one round
Binding* bind(std::string_view name, Value value, const Binding* outer) {
  return &bindings.emplace_back(Binding{name, value, outer});
}
struct Term {
  char kind;
  std::string_view name = {};
  int number = 0;
  std::vector<Term> parts = {};
  int part(std::size_t i, const Binding* scope) const { return parts[i].eval(scope).number; }
  Value eval(const Binding* scope) const {
    switch (kind) {
      case '0': return {number};
      case '+': return {part(0, scope) + part(1, scope)};
      case '-': return {part(0, scope) - part(1, scope)};
      case '*': return {part(0, scope) * part(1, scope)};
      case '<': return {part(0, scope) < part(1, scope) ? 1 : 0};
      case 'i': return parts[part(0, scope) == 0 ? 2 : 1].eval(scope);
      case 'f': return {0, this, scope};
      case 'l': {
        Binding* inner = bind(name, {}, scope);
        inner->value = parts[0].eval(inner);
        return parts[1].eval(inner);
      }
      case 'a': {
        const Value f = parts[0].eval(scope);
        return f.lambda->parts[0].eval(bind(f.lambda->name, parts[1].eval(scope), f.scope));
      }
      default:
        while (scope->name != name) scope = scope->outer;
        return scope->value;
    }
  }
};
struct Reader {
  std::string_view text;
  std::size_t at = 0;
  bool ends_word() const { return text[at] == ' ' || text[at] == '(' || text[at] == ')'; }
  std::string_view token() {
    while (text[at] == ' ') ++at;
    const std::size_t start = at;
    while (!ends_word()) ++at;
    if (at == start) ++at;
    return text.substr(start, at - start);
  }
  Term term(std::string_view first) {
    if (first[0] >= '0' && first[0] <= '9') return {'0', "", std::stoi(std::string(first))};
    if (first != "(") return {'v', first};
    const std::string_view head = token();
    const bool binds = head == "fun" || head == "let";
    const bool is_form = binds || head == "if" || head.find_first_of("+-*<") == 0;
    Term whole{is_form ? head[0] : 'a', binds ? token() : ""};
    if (!is_form) whole.parts.push_back(term(head));
    for (std::string_view word = token(); word != ")"; word = token())
      whole.parts.push_back(term(word));
    return whole;
  }
};
int main() {
  int round = 0, total = 0;
  if (std::scanf("%d", &round) != 1) return 1;
  for (; round > 0; --round) {
    Reader reader{
        "(let fib (fun n (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) "
        "(let twice (fun f (fun x (f (f x)))) "
        "(let squares (fun n (if n (+ (* n n) (squares (- n 1))) 0)) "
        "(+ (fib 10) ((twice (twice (fun k (+ k round)))) (squares 25))))))"};
    bindings.clear();
    total += reader.term(reader.token()).eval(bind("round", {round}, nullptr)).number;
  }
  std::printf("%d\n", total);
}
