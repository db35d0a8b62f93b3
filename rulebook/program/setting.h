// Where an expression stands by itself: in some class, and with some variables.
#pragma once

#include "rulebook/program/run.h"

namespace cool::rulebook {

struct Setting {
  Value C = class_of_expressions;
  Value O = {};
  std::vector<Value> variables = {};  // each as a `let`, whose body is of no account
};

// Each of `given` is `x : T` or `x : T <- e`, or several with commas. Nothing if it reports an
// error.
std::optional<Setting> read_setting(const Program& program, const Value& C,
                                    const std::vector<std::string>& given,
                                    Diagnostics& diagnostics);

// Makes `so` a new object of the class, and gives each variable its first value.
std::optional<RunError> enter(const Setting& setting, const Program& program, State& state,
                              const RunOptions& options);

}  // namespace cool::rulebook
