// What assembles here, but not on spim or not with the same meaning.
#pragma once

#include "runtime/spim/program/program.h"

namespace cool::spim {

class Warnings {
 public:
  Warnings(Program& program, Version version) : program_(program), version_(version) {}

  Version version() const { return version_; }

  // Past a limit, warnings are dropped.
  void add(Place place, std::string_view text);
  void spim_rejects(Place place, std::string_view what);
  // Silent if the program is meant for spim 6.5.
  void spim_8_rejects(Place place, std::string_view what);

 private:
  Program& program_;
  Version version_;
  std::size_t count_ = 0;
};

}  // namespace cool::spim
