// The one primitive beneath all async operations.
#pragma once

#include "call/plan.h"

namespace gio {

// What the function in the ready-callback slot is called with.
enum class Ending {
  // (source, result), as in C.
  kCallBack,
  // (error) or (undefined, outputs) of the finish function, so the result is never wrapped.
  kFinish
};

// Keeps the inputs and the process alive until the ready callback has run.
napi_value StartOperation(const Plan& plan, napi_callback_info info, Ending ending);

}  // namespace gio
