// Reads Virginia's .cl-ast and .cl-type files, by recursive descent. Each list starts with its
// length. Nothing is allocated from that count, so a huge one just runs into the end of the dump.
#include "courses/operators.h"
#include "courses/virginia/formats.h"

namespace cool::virginia {
namespace {

class AstReader {
 public:
  AstReader(const std::string& name, std::string_view dump, Types types)
      : in_(name, dump, courses::DumpReader::Layout::Flat), has_types_(types == Types::Included) {
    tree_.sources.push_back(make_numbered_source(name));
  }

  courses::ReadTree read() {
    if (has_types_) skip_maps();
    repeat("classes", 1, [&] { read_class(); });
    in_.expect_end();
    return std::move(result_);
  }

 private:
  template <class Read>
  void repeat(const std::string& items, std::uint32_t least, Read read_one) {
    std::uint32_t count = in_.number("the number of " + items);
    if (count < least) in_.reject("the number of " + items + ", which is at least 1");
    while (count-- > 0) read_one();
  }

  Span place() { return courses::on_line(tree_.sources.back(), in_.number("a line number")); }
  Name name(TokenKind kind) {
    const Span at = place();
    return {in_.name(kind), at};
  }
  Name object_name() { return name(TokenKind::ObjectName); }
  Name type_name() { return name(TokenKind::TypeName); }

  void skip_maps() {
    in_.expect("class_map");
    repeat("classes", 1, [&] {
      in_.name(TokenKind::TypeName);
      repeat("attributes", 0, [&] {
        const bool has_initializer = in_.either("initializer", "no_initializer");
        in_.name(TokenKind::ObjectName);
        in_.name(TokenKind::TypeName);
        if (has_initializer) expression();
      });
    });
    in_.expect("implementation_map");
    may_be_internal_ = true;
    repeat("classes", 1, [&] {
      in_.name(TokenKind::TypeName);
      repeat("methods", 0, [&] {
        in_.name(TokenKind::ObjectName);
        repeat("formals", 0, [&] { in_.name(TokenKind::ObjectName); });
        in_.name(TokenKind::TypeName);  // the class that defines it
        expression();
      });
    });
    may_be_internal_ = false;
    in_.expect("parent_map");
    repeat("classes", 1, [&] {
      in_.name(TokenKind::TypeName);
      in_.name(TokenKind::TypeName);  // its parent
    });
    result_.annotations.clear();
  }

  void read_class() {
    Class& C = tree_.classes.emplace_back();
    C.name = type_name();
    C.span = C.name.span;
    if (in_.either("inherits", "no_inherits")) C.parent_name = type_name();
    repeat("features", 0, [&] { C.features.push_back(feature()); });
  }

  Feature feature() {
    if (in_.accept("method")) {
      Method f{object_name(), {}, {}, {}};
      f.span = f.name.span;
      repeat("formals", 0, [&] { f.formals.push_back({{object_name()}, type_name()}); });
      f.result_name = type_name();
      f.body = expression();
      return f;
    }
    const bool has_initializer = in_.accept("attribute_init");
    constexpr std::string_view kinds = "`method`, `attribute_init` or `attribute_no_init`";
    if (!has_initializer && in_.take(kinds) != "attribute_no_init") in_.reject(kinds);
    const Name attribute = object_name();
    Name type = type_name();
    return tree_.make_attribute(attribute, std::move(type),
                                has_initializer ? expression() : nullptr);
  }

  Expr* expression() {
    in_.descend();
    const Span at = place();
    const std::string type = has_types_ ? in_.name(TokenKind::TypeName) : "";
    const std::string where = has_types_ ? in_.place() : "";
    Expr& e = form(in_.take("the kind of an expression"), at);
    if (has_types_) result_.annotations.push_back({&e, type, where});
    return in_.ascend(e);
  }

  Expr& form(std::string_view kind, Span at) {
    for (const courses::OperatorForm& one : courses::operator_forms) {
      if (one.virginia == kind) return make_operator(tree_, one, at, [&] { return expression(); });
    }
    if (kind == "identifier") return courses::make_variable(tree_, object_name(), at);
    if (kind == "integer") return integer(at);
    if (kind == "true" || kind == "false") return boolean(kind == "true", at);
    if (kind == "string") return node<StringConst>(at);
    if (kind == "new") return node<New>(at);
    if (kind == "assign") return node<Assign>(at);
    if (kind == "dynamic_dispatch") return node<Dispatch>(at);
    if (kind == "static_dispatch") return node<StaticDispatch>(at);
    if (kind == "self_dispatch") return self_dispatch(at);
    if (kind == "block") return node<Block>(at);
    if (kind == "case") return node<Case>(at);
    if (kind == "let") return let(at);
    if (kind != "internal" || !may_be_internal_)
      in_.reject("the kind of an expression, such as `plus`");
    in_.take("the name of a built-in method");
    return tree_.make<Primitive>(at);
  }

  Expr& integer(Span at) {
    const std::string digits = in_.as_digits(in_.take("an integer"));
    if (!integer_value(digits)) in_.reject("an integer up to 2147483647");
    return courses::make_integer(tree_, digits, at);
  }

  Expr& boolean(bool value, Span at) {
    auto& e = tree_.make<BoolConst>(at);
    e.value = value;
    return e;
  }

  Expr& self_dispatch(Span at) {
    auto& e = tree_.make<Dispatch>(at);
    e.implicit_self = true;
    read_parts(e);
    return e;
  }

  template <class Form>
  Expr& node(Span at) {
    Form& e = tree_.make<Form>(at);
    read_parts(e);
    return e;
  }

  void read_parts(StringConst& e) { e.value = in_.string_line(); }
  void read_parts(New& e) { e.type_name = type_name(); }

  void read_parts(Assign& e) {
    e.id = {object_name()};
    e.value = expression();
  }

  void read_parts(Block& e) {
    repeat("expressions", 1, [&] { e.body.push_back(expression()); });
  }

  void read_parts(Dispatch& e) {
    e.receiver = e.implicit_self ? &tree_.make<Self>(e.anchor) : expression();
    read_call(e);
  }

  void read_parts(StaticDispatch& e) {
    e.receiver = expression();
    e.type_name = type_name();
    read_call(e);
  }

  void read_call(Call& e) {
    e.method_name = object_name();
    repeat("arguments", 0, [&] { e.arguments.push_back(expression()); });
  }

  void read_parts(Case& e) {
    e.subject = expression();
    repeat("branches", 1, [&] {
      e.branches.push_back({{object_name()}, type_name(), expression()});
    });
  }

  // The dump has one `let` with a list of bindings. Our tree nests one `Let` for each binding.
  Expr& let(Span at) {
    std::vector<Let*> lets;
    repeat("bindings", 1, [&] {
      Let& e = tree_.make<Let>(at);
      e.follows_comma = !lets.empty();
      if (e.follows_comma) in_.descend();
      lets.push_back(&e);
      const bool has_initializer = in_.either("let_binding_init", "let_binding_no_init");
      e.id = {object_name()};
      e.type_name = type_name();
      e.init = has_initializer ? expression() : &tree_.make<Default>(e.id.span);
    });
    lets.back()->body = expression();
    for (std::size_t i = lets.size() - 1; i > 0; --i) lets[i - 1]->body = in_.ascend(*lets[i]);
    return *lets.front();
  }

  courses::DumpReader in_;
  bool has_types_;
  bool may_be_internal_ = false;
  courses::ReadTree result_;
  Tree& tree_ = result_.tree;
};

}  // namespace

Tree read_tree(const std::string& name, std::string_view dump) {
  return AstReader(name, dump, Types::Omitted).read().tree;
}

courses::ReadTree read_typed(const std::string& name, std::string_view dump) {
  return AstReader(name, dump, Types::Included).read();
}

}  // namespace cool::virginia
