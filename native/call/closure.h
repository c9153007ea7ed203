// GClosures that call JavaScript functions.
#pragma once

#include "call/plan.h"

namespace gio {

// Gives a full reference. With a signal's plan, the function is a handler and does not get the
// emitter; without one, it gets every value, converted by its GType.
GClosure* NewClosure(const Napi::Value& function, Reference::Strength strength,
                     const Plan* signal = nullptr);

}  // namespace gio
