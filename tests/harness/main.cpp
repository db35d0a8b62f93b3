// Runs the tests, with properties seeded unless RC_PARAMS says otherwise.
#include <gmock/gmock.h>

#include <cstdlib>

#include "support/platform/stack.h"

int main(int argc, char** argv) {
  setenv("RC_PARAMS", "seed=1", 0);
  testing::InitGoogleMock(&argc, argv);
  int status = 0;
  cool::with_room_for_nesting([&] { status = RUN_ALL_TESTS(); });
  return status;
}
