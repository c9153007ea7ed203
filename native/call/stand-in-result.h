// What C gets from a function that gave no pointer, where C takes one for granted.
#pragma once

#include "call/plan.h"

namespace gio {

// Null if the result may be null, or if nothing can stand in for its type.
void* StandInResult(const Plan& plan);

}  // namespace gio
