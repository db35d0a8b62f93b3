// The results of a campaign, for people and for CI.
#pragma once

#include "difftest/campaign/campaign.h"
#include "specs/status.h"

namespace cool::difftest {

// "1,000 programs: 998 agree, 1 inconclusive, 1 differs"
std::string tally(const Results& results);

// For the moment at which it is found.
std::string announce(const Finding& finding);

std::string describe_finding(const Finding& finding);
std::string summarise(const Results& results);
std::string junit_report(const Results& results);

// A campaign in which every trial was inconclusive is no success.
Status status_of(const Results& results);

// "seed 3, seed 8 and 12 more"
std::string list_origins(const std::vector<std::string>& origins);

}  // namespace cool::difftest
