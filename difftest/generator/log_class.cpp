#include "difftest/generator/log_class.h"

#include <algorithm>

#include "difftest/generator/text.h"

namespace cool::difftest {
namespace {

constexpr std::uint64_t least_size_with_log = 40;

// Each of these prints its argument and returns it.
constexpr std::string_view log_int = R"(  int(i : Int) : Int {{ out_int(i); out_string("\n"); i; }};
)";
constexpr std::string_view log_string =
    R"(  string(s : String) : String {{ out_string(s); out_string("\n"); s; }};
)";
constexpr std::string_view log_bool =
    R"(  bool(b : Bool) : Bool {{ out_string(if b then "true\n" else "false\n" fi); b; }};
)";
constexpr std::string_view log_object_by_class = R"(  object(o : Object) : Object {{
    if isvoid o then self.string("void") else
      case o of
        i : Int => self.int(i); s : String => self.string(s); b : Bool => self.bool(b);
        other : Object => self.string(other@Object.type_name());
      esac
    fi;
    o;
  }};
)";
constexpr std::string_view log_object_by_voidness =
    R"(  object(o : Object) : Object {{ self.bool(isvoid o); o; }};
)";
constexpr std::string_view pass_object_on = R"(  object(o : Object) : Object { o };
)";

// These keep a portable program's divisions positive, and its integers from overflowing.
constexpr std::string_view absolute_value = R"(  size(i : Int) : Int { if i < 0 then ~i else i fi };
)";
constexpr std::string_view remainder_of_1000 =
    R"(  small(i : Int) : Int { if i < 0 then ~1 - small(~1 - i) else i - i / 1000 * 1000 fi };
)";

constexpr std::string_view make_garbage = R"(  next : Log;
  item : Object;
  link(i : Object, rest : Log) : Log {{ item <- i; next <- rest; self; }};
  weigh() : Int {
    case item of i : Int => i; s : String => s.length(); esac + if isvoid next then 0 else next.weigh() fi
  };
  churn(turns : Int) : Int {
    let kept : Log <- link(0, next), s : String <- "0123456789" in {
      while 0 < (turns <- turns - 1) loop {
        s <- if 500 < s.length() then s.substr(turns - turns / 7 * 7, 9) else s.concat(s) fi;
        if s.length() < 40 then kept <- (new Log).link(if turns < 6 then turns else s fi, kept) else 0 fi;
      } pool;
      kept.weigh();
    }
  };
)";

std::string log_class_with(std::string_view members) {
  return cat({"class Log inherits IO {\n", members, "};\n"});
}

}  // namespace

LogClass::LogClass(const GenerateOptions& options) {
  using F = LanguageFeature;
  if (options.size < least_size_with_log ||
      !options.features.includes({F::Methods, F::New, F::Strings, F::If, F::Inheritance}))
    return;

  // A method comes before those that it calls. Of those with one name, the first allowed counts.
  for (const Member& member : {Member{"object", log_object_by_class},
                               {"object", log_object_by_voidness},
                               {"object", pass_object_on},
                               {"int", log_int},
                               {"string", log_string},
                               {"bool", log_bool},
                               {"size", absolute_value},
                               {"small", remainder_of_1000},
                               {"churn", make_garbage}}) {
    if (!has(member.name) && options.allows(log_class_with(member.text)))
      members_.push_back(member);
  }
}

bool LogClass::has(std::string_view method) const {
  return std::ranges::count(members_, method, &Member::name) > 0;
}

std::string LogClass::text_for(const std::string& program) const {
  std::string used;
  for (const Member& member : members_) {
    if (program.find(cat({"(new Log).", member.name, "("})) != Text::npos ||
        used.find(cat({"self.", member.name, "("})) != Text::npos)
      used += member.text;
  }
  return used.empty() ? "" : log_class_with(used);
}

}  // namespace cool::difftest
