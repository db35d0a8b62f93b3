// Reads the tree that Stanford's `parser` and `semant` write, by recursive descent. A list has no
// count: it goes on for as long as the next line is the `#LINE` of a node.
#include "courses/operators.h"
#include "courses/stanford/tokens.h"
#include "courses/stanford/tree.h"

namespace cool::stanford {
namespace {

class TreeReader {
 public:
  TreeReader(const std::string& name, std::string_view dump)
      : in_(name, dump, courses::DumpReader::Layout::Indented) {}

  courses::ReadTree read() {
    line();
    in_.expect("_program");
    do {
      read_class();
    } while (!in_.at_end());
    return std::move(result_);
  }

 private:
  enum class Presence { Required, Optional };  // an initializer may be `_no_expr`

  std::uint32_t line() {
    constexpr std::string_view form = "a node's line, as `#LINE`";
    const std::string_view text = in_.take(form);
    return in_.as_number(text.starts_with('#') ? text.substr(1) : "", form);
  }
  Span place() { return courses::on_line(tree_.sources.back(), line()); }
  Name object_name(Span at) { return {in_.name(TokenKind::ObjectName), at}; }
  Name type_name(Span at) { return {in_.name(TokenKind::TypeName), at}; }
  bool node_follows() const { return in_.peek().starts_with('#'); }

  void read_class() {
    const std::uint32_t number = line();
    in_.expect("_class");
    Class& C = tree_.classes.emplace_back();
    C.name = type_name({});
    C.parent_name = type_name({});
    const std::string file = unescaped(in_.take("the class's file"), in_);
    if (tree_.sources.empty() || tree_.sources.back()->name() != file)
      tree_.sources.push_back(make_numbered_source(file));
    C.span = C.name.span = C.parent_name->span = courses::on_line(tree_.sources.back(), number);
    in_.expect("(");
    while (node_follows()) C.features.push_back(feature());
    in_.expect(")");
  }

  Feature feature() {
    const Span at = place();
    if (in_.either("_attr", "_method")) {
      const Name name = object_name(at);
      Name type = type_name(at);
      return tree_.make_attribute(name, std::move(type), expression(Presence::Optional));
    }
    Method f{object_name(at), {}, {}, at};
    while (node_follows()) {
      const Span formal = place();
      in_.expect("_formal");
      f.formals.push_back({{object_name(formal)}, type_name(formal)});
    }
    f.result_name = type_name(at);
    f.body = expression();
    return f;
  }

  Expr* expression(Presence presence = Presence::Required) {
    in_.descend();
    const Span at = place();
    const std::string_view kind = in_.take("the kind of an expression");
    const bool is_missing = presence == Presence::Optional && kind == "_no_expr";
    Expr& e = is_missing ? tree_.make<Default>(at) : form(kind, at);

    constexpr std::string_view annotation = "the expression's type, as `: TYPE`";
    const std::string_view type = in_.take(annotation);
    if (!type.starts_with(": ")) in_.reject(annotation);
    if (type != ": _no_type") in_.as_name(type.substr(2), TokenKind::TypeName);
    if (is_written(e))
      result_.annotations.push_back({&e, std::string(type.substr(2)), in_.place()});
    return in_.ascend(e);
  }

  Expr& form(std::string_view kind, Span at) {
    for (const courses::OperatorForm& one : courses::operator_forms) {
      if (one.stanford == kind) return make_operator(tree_, one, at, [&] { return expression(); });
    }
    if (kind == "_object") return courses::make_variable(tree_, object_name(at), at);
    if (kind == "_int")
      return courses::make_integer(tree_, in_.as_digits(in_.take("an integer")), at);
    if (kind == "_bool") return node<BoolConst>(at);
    if (kind == "_string") return node<StringConst>(at);
    if (kind == "_new") return node<New>(at);
    if (kind == "_assign") return node<Assign>(at);
    if (kind == "_dispatch") return node<Dispatch>(at);
    if (kind == "_static_dispatch") return node<StaticDispatch>(at);
    if (kind == "_block") return node<Block>(at);
    if (kind == "_let") return node<Let>(at);
    if (kind == "_typcase") return node<Case>(at);
    in_.reject("the kind of an expression, such as `_plus`");
  }

  template <class Form>
  Expr& node(Span at) {
    Form& e = tree_.make<Form>(at);
    read_parts(e);
    return e;
  }

  void read_parts(BoolConst& e) { e.value = !in_.either("0", "1"); }
  void read_parts(New& e) { e.type_name = type_name(e.anchor); }
  void read_parts(StringConst& e) {
    e.value = in_.as_string_value(unescaped(in_.take("a string"), in_));
  }

  void read_parts(Assign& e) {
    e.id = {object_name(e.anchor)};
    e.value = expression();
  }

  void read_parts(Block& e) {
    do {
      e.body.push_back(expression());
    } while (node_follows());
  }

  void read_parts(Let& e) {
    e.id = {object_name(e.anchor)};
    e.type_name = type_name(e.anchor);
    e.init = expression(Presence::Optional);
    e.body = expression();
  }

  void read_parts(Case& e) {
    e.subject = expression();
    do {
      const Span at = place();
      in_.expect("_branch");
      e.branches.push_back({{object_name(at)}, type_name(at), expression()});
    } while (node_follows());
  }

  template <std::derived_from<Call> Form>
  void read_parts(Form& e) {
    e.receiver = expression();
    if constexpr (std::is_same_v<Form, StaticDispatch>) e.type_name = type_name(e.anchor);
    e.method_name = object_name(e.anchor);
    in_.expect("(");
    while (node_follows()) e.arguments.push_back(expression());
    in_.expect(")");
  }

  courses::DumpReader in_;
  courses::ReadTree result_;
  Tree& tree_ = result_.tree;
};

}  // namespace

courses::ReadTree read_tree(const std::string& name, std::string_view dump) {
  return TreeReader(name, dump).read();
}

}  // namespace cool::stanford
