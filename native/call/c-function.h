// A callback that C passes to JavaScript, such as the ready callback of a virtual method.
#pragma once

#include "call/plan.h"
#include "convert/bytes.h"

namespace gio {

// Wraps args[index] with its user data. `buffers` are copied to C before a ready callback runs.
// `call` lives for as long as the call that passed the callback.
Napi::Value WrapCFunction(const Param& param, const GIArgument* args, size_t index,
                          const std::vector<std::shared_ptr<Mirror>>& buffers,
                          const std::shared_ptr<void>& call);

}  // namespace gio
