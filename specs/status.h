// The exit statuses of every command.
#pragma once

namespace cool {

enum class Status {
  Success = 0,
  Rejected = 1,      // for cool-diff: a difference was found
  Usage = 2,         // or a file that cannot be read or written
  RuntimeError = 3,  // or `abort`
  Limit = 4,         // stack, heap or steps
  InternalFault = 70,
};

}  // namespace cool
